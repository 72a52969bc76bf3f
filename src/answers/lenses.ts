import { labelLanguages } from '../catalog/languages.ts';
import { Names } from '../catalog/names.ts';
import type { Graph } from '../graph/graph.ts';
import type { Facts } from '../facts/facts.ts';
import { readFacts } from '../facts/read-facts.ts';
import { findRoles } from '../facts/find-roles.ts';
import type { Roles } from '../facts/roles.ts';
import { resolveSettings } from '../measure/resolve.ts';
import type { ResolvedSettings } from '../measure/settings.ts';
import type { Lens } from './source.ts';

/** What a lens comes to on one graph. Each answer is kept until a lens asks for another. */
export interface Lenses {
  roles(lens: Pick<Lens, 'settings'>): Roles;
  facts(lens: Pick<Lens, 'settings'>): Facts;
  names(lens: Lens): Names;
  languages(lens: Pick<Lens, 'settings'>): string[];
  settings(lens: Pick<Lens, 'settings'>): Omit<ResolvedSettings, 'k'>;
}

function keepLast<Input, Output>(
  keyOf: (input: Input) => unknown,
  make: (input: Input) => Output,
): (input: Input) => Output {
  let last: { key: string; output: Output } | undefined;
  return (input) => {
    const key = JSON.stringify(keyOf(input));
    if (last?.key !== key) last = { key, output: make(input) };
    return last.output;
  };
}

export function lensesOn(graph: Graph, prefixes: Record<string, string>): Lenses {
  const roles: Lenses['roles'] = (lens) => findRoles(graph, lens.settings.roles);
  const facts: Lenses['facts'] = (lens) => readFacts(graph, roles(lens), lens.settings.sameAs);
  return {
    roles,
    facts,
    names: keepLast(
      (lens) => [lens.settings.roles, lens.settings.sameAs, lens.languages],
      (lens) => new Names(facts(lens), { languages: lens.languages, prefixes }),
    ),
    languages: keepLast(
      (lens) => [lens.settings.roles, lens.settings.sameAs],
      (lens) => labelLanguages(facts(lens).graph, roles(lens)),
    ),
    settings: keepLast(
      (lens) => ({ ...lens.settings, k: 0 }),
      (lens) => resolveSettings(graph, lens.settings),
    ),
  };
}

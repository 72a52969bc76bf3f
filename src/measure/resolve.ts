import type { Graph } from '../graph/graph.ts';
import { findRoles } from '../facts/find-roles.ts';
import { detectRoles, isIgnoredByDefault, type Roles } from '../facts/roles.ts';
import { findUses, type Use } from '../facts/uses.ts';
import type { Iri } from '../graph/term.ts';
import { STEPS, type ResolvedSettings, type Settings } from './settings.ts';

/** The automatic measure reads names and descriptions, so it goes by the property's `use`. */
export const isIgnored = (
  property: Iri,
  { ignore, ignoreDefaults, keep }: Settings,
  roles: Roles,
  use?: Use,
): boolean =>
  ignore.includes(property) ||
  (ignoreDefaults &&
    !keep.includes(property) &&
    (use ? use === 'noise' : isIgnoredByDefault(property, roles)));

/** Fills in what depends on the graph, apart from the radius, which can only be chosen once the rest is known. */
export function resolveSettings(
  graph: Graph,
  settings: Settings,
  roles: Roles = (settings.measure === 'profile' ? findRoles : detectRoles)(graph, settings.roles),
): Omit<ResolvedSettings, 'k'> {
  const { k: _k, ignoreDefaults: _ignoreDefaults, keep: _keep, ...asGiven } = settings;
  const uses = settings.measure === 'profile' ? findUses(graph, roles) : undefined;
  return {
    ...asGiven,
    steps: STEPS.filter((step) => settings.steps.includes(step)),
    ignore: [...graph.propertyCounts().keys()]
      .filter((property) => isIgnored(graph.term(property), settings, roles, uses?.get(property)))
      .map((property) => graph.term(property)),
    roles,
  };
}

import type { Graph } from '../graph/graph.ts';
import { detectRoles, isIgnoredByDefault, type Roles } from '../facts/roles.ts';
import type { Iri } from '../graph/term.ts';
import { STEPS, type ResolvedSettings, type Settings } from './settings.ts';

export const isIgnored = (property: Iri, { ignore, ignoreDefaults, keep }: Settings, roles: Roles): boolean =>
  ignore.includes(property) ||
  (ignoreDefaults && !keep.includes(property) && isIgnoredByDefault(property, roles));

/** Fills in what depends on the graph, apart from the radius, which can only be chosen once the rest is known. */
export function resolveSettings(
  graph: Graph,
  settings: Settings,
  roles: Roles = detectRoles(graph, settings.roles),
): Omit<ResolvedSettings, 'k'> {
  const { k: _k, ignoreDefaults: _ignoreDefaults, keep: _keep, ...asGiven } = settings;
  return {
    ...asGiven,
    steps: STEPS.filter((step) => settings.steps.includes(step)),
    ignore: [...graph.propertyCounts().keys()]
      .map((property) => graph.term(property))
      .filter((property) => isIgnored(property, settings, roles)),
    roles,
  };
}

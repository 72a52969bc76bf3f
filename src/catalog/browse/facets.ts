import type { Direction } from '../../graph/links.ts';
import { isIgnoredByDefault } from '../../facts/roles.ts';
import { Best } from '../best.ts';
import type { Reading } from '../reading.ts';
import type { Facet } from '../types.ts';
import { countClasses, directCounts, largest } from './classes.ts';
import { countValues, type FacetScope } from './count-values.ts';

const MAX_FACETS = 12;
const MAX_VALUES = 30;

/** Ways to narrow the members: their classes, then the properties that divide them best. */
export function facetsOf(reading: Reading, scope: FacetScope): Facet[] {
  const properties = (['out', 'in'] as const)
    .flatMap((direction) => propertyFacets(reading, scope, direction))
    .sort((a, b) => b.worth - a.worth)
    .slice(0, MAX_FACETS)
    .map(({ describe }) => describe());
  return [classFacet(reading, scope), ...properties].filter(({ values }) => values.length > 0);
}

function classFacet({ graph, names }: Reading, { members, total, only }: FacetScope): Facet {
  const { facts } = names;
  const classes =
    only?.filter((node) => facts.isClass(node)) ?? largest(directCounts(facts, members), MAX_VALUES);
  const values = countClasses(facts, classes.slice(0, MAX_VALUES), members)
    .filter(({ count }) => only || count < total)
    .map(({ kind, count }) => ({ filter: { value: graph.term(kind) }, node: names.node(kind), count }));
  return { values };
}

function propertyFacets(
  reading: Reading,
  scope: FacetScope,
  direction: Direction,
): { worth: number; describe: () => Facet }[] {
  const { graph, roles, names } = reading;
  const tallies = new Map<number, Best>();
  for (const property of graph.propertyCounts().keys()) {
    const iri = graph.term(property);
    if (!isIgnoredByDefault(iri, roles) && !roles.type.includes(iri))
      tallies.set(property, new Best(MAX_VALUES));
  }
  const least = scope.only || scope.total <= 2 ? 1 : 2;
  countValues(names.facts, scope, direction, (property, value, count) => {
    if (count >= least && (scope.only || count < scope.total)) tallies.get(property)?.offer(value, count);
  });
  return [...tallies]
    .map(([property, tally]) => ({ property, ranked: tally.ranked() }))
    .filter(({ ranked }) => ranked.length > 0)
    .map(({ property, ranked }) => ({
      // Roots favour many fair-sized values over one huge one. Links in are harder to read as a filter.
      worth: ranked.reduce((sum, { score }) => sum + Math.sqrt(score), 0) / (direction === 'in' ? 2 : 1),
      describe: () => ({
        property: names.reversible(property),
        values: ranked.map(({ item, score }) => ({
          filter: { property: graph.term(property), direction, value: graph.term(item) },
          node: names.node(item),
          count: score,
        })),
      }),
    }));
}

import { forEachPassing, type Filter } from '../../facts/filters.ts';
import { asidesOf } from '../asides.ts';
import { isOwnText, pathWords } from '../paths.ts';
import type { Reading } from '../reading.ts';
import type { Facet } from '../types.ts';
import { countClasses, directCounts, largest } from './classes.ts';
import { findFacetPaths, MAX_VALUES, type FacetPath, type FacetScope } from './facet-paths.ts';
import { listOf } from './members.ts';

const MAX_FACETS = 12;

/** Ways to narrow the members: their classes, then the paths that divide them best. */
export function facetsOf(reading: Reading, scope: FacetScope): Facet[] {
  const { names } = reading;
  const asides = asidesOf(names.facts);
  const main = scope.members.map((isMember, node) => isMember & ~asides[node]);
  const total = listOf(main).length;
  // Connectors suggest no facets of their own, unless they are all that there is.
  const leading = total > 0 ? { ...scope, members: main, total } : scope;
  const ranked = findFacetPaths(names.facts, leading)
    .map((path) => ({ path, worth: worthOf(reading, path) }))
    .sort((a, b) => b.worth - a.worth);
  const count = counterOf(reading, scope);
  const facets: Facet[] = [];
  const behind = new Set<string>();
  for (const { path } of ranked) {
    if (facets.length === MAX_FACETS) break;
    // A time span's label, first day and last day all read "date", and one of them will do.
    const words = path.steps.length > 1 ? pathWords(names, path.steps) : undefined;
    if (words !== undefined && behind.size === behind.add(words).size && !scope.only) continue;
    const facet = pathFacet(reading, path, words, count);
    facet.values = facet.values.filter(
      (value) => value.count > 0 && (scope.only || value.count < scope.total),
    );
    // Data often states a link both ways, as `broader` and `narrower`, and the link in then only repeats the other.
    const isMirror = path.steps[0].direction === 'in' && facets.some((other) => offersSame(other, facet));
    if (facet.values.length > 0 && (scope.only || !isMirror)) facets.push(facet);
  }
  return [classFacet(reading, scope), ...facets].filter(({ values }) => values.length > 0);
}

const offersSame = (one: Facet, other: Facet): boolean =>
  one.values.length === other.values.length &&
  one.values.every(
    ({ node, count }, at) => node.term === other.values[at].node.term && count === other.values[at].count,
  );

/** Roots favour many fair-sized values over one huge one. Links in are harder to read, and a label is easier. */
function worthOf({ names }: Reading, { steps, values }: FacetPath): number {
  const spread = values.ranked().reduce((sum, { score }) => sum + Math.sqrt(score), 0);
  return spread * (steps[0].direction === 'in' ? 0.5 : 1) * (isOwnText(names, steps.at(-1)!) ? 1.5 : 1);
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

function pathFacet(
  { graph, names }: Reading,
  { steps, values }: FacetPath,
  words: string | undefined,
  count: (filter: Filter) => number,
): Facet {
  const [first, ...onward] = steps.map(({ property, direction }) => ({
    property: graph.term(property),
    direction,
  }));
  const property = names.reversible(steps[0].property);
  return {
    property: words ? { ...property, label: words, inverse: words } : property,
    values: values
      .items()
      .map((value) => {
        const filter = { ...first, ...(onward.length > 0 && { onward }), value: graph.term(value) };
        return { filter, node: names.node(value), count: count(filter) };
      })
      .sort((a, b) => b.count - a.count),
  };
}

/** Counts by applying the filter, so that a facet promises exactly what choosing it leaves. */
function counterOf({ graph, names }: Reading, { members }: FacetScope): (filter: Filter) => number {
  const countedIn = new Uint32Array(graph.nodeCount);
  let round = 0;
  return (filter) => {
    let count = 0;
    round++;
    forEachPassing(names.facts, filter, (node) => {
      if (countedIn[node] !== round) count += members[node];
      countedIn[node] = round;
    });
    return count;
  };
}

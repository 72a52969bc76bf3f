import type { Graph } from '../../graph/graph.ts';
import { follow, type Direction } from '../../graph/links.ts';
import { VOCABULARIES, type Fact, type Job, type Route, type Vocabulary } from './vocabularies.ts';

export type PageClass = keyof Vocabulary['classes'];

/** A route whose properties the graph holds, as node ids. */
export interface Path extends Omit<Route, 'hops'> {
  hops: { property: number; direction: Direction }[];
}

/** The vocabularies, cut down to what one graph uses. */
export interface PageTerms {
  classes: Map<number, PageClass>;
  occupations: number[];
  paths: Partial<Record<Job | Fact, Path[]>>;
}

const resolved = new WeakMap<Graph, PageTerms>();

export function pageTermsOf(graph: Graph): PageTerms {
  const kept = resolved.get(graph);
  if (kept) return kept;
  const terms: PageTerms = { classes: new Map(), occupations: [], paths: {} };
  for (const { classes, occupation, routes } of VOCABULARIES) {
    if (occupation) terms.occupations.push(...graph.findAll([occupation]));
    for (const [name, iris] of Object.entries(classes) as [PageClass, string[]][]) {
      for (const kind of graph.findAll(iris)) terms.classes.set(kind, name);
    }
    for (const [name, list] of Object.entries(routes) as [Job | Fact, Route[]][]) {
      for (const route of list) {
        const ids = graph.findAll(route.hops.map(({ property }) => property));
        if (ids.length < route.hops.length) continue;
        const hops = route.hops.map(({ direction }, place) => ({ property: ids[place], direction }));
        (terms.paths[name] ??= []).push({ ...route, hops });
      }
    }
  }
  resolved.set(graph, terms);
  return terms;
}

export const reversed = (path: Path): Path => ({
  ...path,
  hops: path.hops
    .toReversed()
    .map(({ property, direction }) => ({ property, direction: direction === 'out' ? 'in' : 'out' })),
});

export const walk = (graph: Graph, start: number, { hops }: Path): number[] =>
  hops.reduce(
    (nodes, { property, direction }) =>
      nodes.flatMap((node) => [...follow(graph[direction], node, property)]),
    [start],
  );

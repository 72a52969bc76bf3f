import type { Reading } from '../../../catalog/reading.ts';
import { buildGraph } from '../../../graph/builder.ts';
import type { Graph } from '../../../graph/graph.ts';
import { degree, follow } from '../../../graph/links.ts';
import type { Term, Triple } from '../../../graph/term.ts';
import { Measure } from '../../../measure/walk/measure.ts';
import type { Pair } from '../../../measure/walk/step-rules.ts';
import type { Policy } from '../policy.ts';
import { ASSUMED_TRIPLES, featureId, UNCOUNTED, type Feature } from './counts.ts';
import { readingOf } from './labels.ts';
import { triplesIn, type LinkList } from './link-list.ts';

/** What was fetched around one entity. */
export interface FetchedNeighbourhood {
  root: Term;
  lists: Set<LinkList>;
  /** Something is missing for good, such as a hub's members or what lies behind an IRI that no query can name. */
  cut: boolean;
  /** Something is missing because the budget ran out. */
  unfinished: boolean;
  /** The endpoint's counts of its features, under the rarity setting. */
  uses: Map<string, number>;
  hubs: Set<Term>;
  /** The nodes whose own links were fetched. */
  expanded: Set<Term>;
  tripleCount?: number;
}

export const isMarked = ({ cut, unfinished }: FetchedNeighbourhood): boolean => cut || unfinished;

export const triplesOf = (parts: readonly FetchedNeighbourhood[]): Triple[] =>
  triplesIn(parts.flatMap((part) => [...part.lists]));

/** A small graph of fetched triples, on which the measure gives the scores that it would on the whole. */
export interface Fragment extends Reading {
  measure: Measure;
  id(term: Term): number;
}

export const featureAt = (graph: Graph, node: number, pair?: Pair): Feature => ({
  node: graph.term(node),
  pair: pair && { property: graph.term(pair.property), direction: pair.direction },
});

/** All the links of a blank node are at hand. */
function usesOfBlank(graph: Graph, node: number, pair?: Pair): number {
  if (pair) return follow(pair.direction === 'out' ? graph.in : graph.out, node, pair.property).length;
  const targets = graph.out.nodes.subarray(graph.out.offsets[node], graph.out.offsets[node + 1]);
  return degree(graph.in, node) + targets.filter((target) => target !== node).length;
}

export function buildFragment(
  policy: Policy,
  parts: FetchedNeighbourhood[],
  labels: Triple[] = [],
): Fragment {
  const roots = parts.map((part) => part.root);
  const graph = buildGraph([...triplesOf(parts), ...labels], roots);
  const uses = new Map(parts.flatMap((part) => [...part.uses]));
  const hubs = new Set(graph.findAll([...new Set(parts.flatMap((part) => [...part.hubs]))]));
  const counted = parts.find((part) => part.tripleCount !== undefined)?.tripleCount ?? UNCOUNTED;
  const triples = counted === UNCOUNTED ? ASSUMED_TRIPLES : counted;
  const measure = Measure.of(graph, policy.resolve(graph), {
    triples,
    isHub: (node) => hubs.has(node),
    uses(node, pair) {
      if (graph.isBlank(node)) return usesOfBlank(graph, node, pair);
      const count = uses.size > 0 ? uses.get(featureId(featureAt(graph, node, pair))) : undefined;
      // Without rarity the counts only order equal reasons, and what is at hand will do.
      return Math.min(count || degree(graph.in, node), triples, 2 ** 32 - 1);
    },
  });
  return { ...readingOf(graph, policy), measure, id: (term) => graph.find(term)! };
}

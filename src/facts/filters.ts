import type { Graph } from '../graph/graph.ts';
import { degree, follow, type Direction } from '../graph/links.ts';
import type { Iri, Term } from '../graph/term.ts';
import type { Facts } from './facts.ts';
import { detectRoles } from './roles.ts';

const SEPARATORS = [0x23, 0x2f]; // '#' and '/'

/** An entity passes when it has `value` for the property; without a property, when `value` is one of its classes. */
export interface Filter {
  property?: Iri;
  direction?: Direction;
  /** Where the property leads to a connector, the further links from there to the value. */
  onward?: { property: Iri; direction: Direction }[];
  value: Term;
}

/** 1 for each node that passes all the filters. A class includes the members of its subclasses. */
export function filterMask(facts: Facts, filters: readonly Filter[]): Uint8Array {
  const { graph } = facts;
  let mask = new Uint8Array(graph.nodeCount).fill(1);
  for (const filter of filters) {
    const before = mask;
    const after = new Uint8Array(graph.nodeCount);
    forEachPassing(facts, filter, (node) => (after[node] = before[node]));
    mask = after;
  }
  return mask;
}

/** Visits the nodes that pass, some more than once. */
export function forEachPassing(facts: Facts, filter: Filter, visit: (node: number) => void): void {
  const { graph, stated } = facts;
  const named = graph.find(filter.value);
  if (named === undefined) return;
  const value = facts.representative(named);
  if (filter.property === undefined) return facts.forEachMember(value, visit);
  const property = graph.find(filter.property);
  if (property === undefined) return;
  let ends = [value];
  for (const step of filter.onward?.toReversed() ?? []) {
    const by = graph.find(step.property);
    if (by === undefined) return;
    const before = ends.flatMap((end) => [...follow(graph[opposite(step.direction)], end, by)]);
    ends = [...new Set(before)].filter((node) => facts.connectors[node]);
  }
  const side = opposite(filter.direction ?? 'out');
  for (const end of ends) follow(graph[side], end, property).forEach(visit);
  if (filter.onward) return;

  // Links in circulation name only the first property of a path of two, and mean the triples as they are stated.
  const back = stated[side];
  const labels = detectedLabels(facts);
  if (stated !== graph) follow(back, value, property).forEach(visit);
  for (let i = back.offsets[value]; i < back.offsets[value + 1]; i++) {
    const node = back.nodes[i];
    if ((stated.isBlank(node) || liesUnderOwner(stated, node)) && !stated.hasAny(stated.out, node, labels))
      follow(back, node, property).forEach(visit);
  }
}

export const opposite = (direction: Direction): Direction => (direction === 'in' ? 'out' : 'in');

const labelsOf = new WeakMap<Facts, number[]>();

/** Without those that `findRoles` adds, which must not change what a link matches. */
function detectedLabels(facts: Facts): number[] {
  if (!labelsOf.has(facts)) {
    const detected = facts.graph.findAll(detectRoles(facts.stated).label);
    labelsOf.set(
      facts,
      facts.labels.filter((label) => detected.includes(label)),
    );
  }
  return labelsOf.get(facts)!;
}

/** Whether the node lies under the IRI of the only node that links to it, as `object/7/production` does. */
function liesUnderOwner(graph: Graph, node: number): boolean {
  if (degree(graph.in, node) !== 1 || graph.isLiteral(node)) return false;
  const owner = graph.in.nodes[graph.in.offsets[node]];
  const { termBytes, termOffsets } = graph.data;
  const length = termOffsets[owner + 1] - termOffsets[owner];
  const start = termOffsets[node];
  if (start + length >= termOffsets[node + 1] || !SEPARATORS.includes(termBytes[start + length]))
    return false;
  return termBytes
    .subarray(start, start + length)
    .every((byte, at) => byte === termBytes[termOffsets[owner] + at]);
}

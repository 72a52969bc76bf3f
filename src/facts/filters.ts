import { follow, type Direction } from '../graph/links.ts';
import type { Iri, Term } from '../graph/term.ts';
import type { Facts } from './facts.ts';

/** An entity passes when it has `value` for the property; without a property, when `value` is one of its classes. */
export interface Filter {
  property?: Iri;
  direction?: Direction;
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

function forEachPassing(facts: Facts, filter: Filter, visit: (node: number) => void): void {
  const { graph } = facts;
  const named = graph.find(filter.value);
  if (named === undefined) return;
  const value = facts.representative(named);
  if (filter.property === undefined) return facts.forEachMember(value, visit);
  const property = graph.find(filter.property);
  if (property === undefined) return;
  const back = filter.direction === 'in' ? graph.out : graph.in;
  follow(back, value, property).forEach(visit);
  // A film has its actor also when a node for the performance lies between them.
  for (let i = back.offsets[value]; i < back.offsets[value + 1]; i++) {
    if (facts.isBetween(back.nodes[i])) follow(back, back.nodes[i], property).forEach(visit);
  }
}

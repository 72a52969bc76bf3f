import type { Graph } from '../graph/graph.ts';
import { follow, type Direction } from '../graph/links.ts';
import type { Iri, Term } from '../graph/term.ts';
import type { Roles } from './roles.ts';
import { Schema } from './schema.ts';

/** An entity passes when it has `value` for the property; without a property, when `value` is one of its classes. */
export interface Filter {
  property?: Iri;
  direction?: Direction;
  value: Term;
}

/** 1 for each node that passes all the filters. A class includes the members of its subclasses. */
export function filterMask(graph: Graph, roles: Roles, filters: readonly Filter[]): Uint8Array {
  const schema = new Schema(graph, roles);
  let mask = new Uint8Array(graph.nodeCount).fill(1);
  for (const filter of filters) {
    const before = mask;
    const after = new Uint8Array(graph.nodeCount);
    forEachPassing(schema, filter, (node) => (after[node] = before[node]));
    mask = after;
  }
  return mask;
}

function forEachPassing(schema: Schema, filter: Filter, visit: (node: number) => void): void {
  const { graph } = schema;
  const value = graph.find(filter.value);
  if (value === undefined) return;
  if (filter.property === undefined) return schema.forEachMember(value, visit);
  const property = graph.find(filter.property);
  if (property === undefined) return;
  const back = filter.direction === 'in' ? graph.out : graph.in;
  follow(back, value, property).forEach(visit);
  // A film has its actor also when a node for the performance lies between them.
  for (let i = back.offsets[value]; i < back.offsets[value + 1]; i++) {
    if (schema.isBetween(back.nodes[i])) follow(back, back.nodes[i], property).forEach(visit);
  }
}

import { degree } from '../../graph/links.ts';
import type { Schema } from '../schema.ts';

/** How rewarding an entity is to open: it has a name, much is said about it, and others mention it. */
export function interestOf(schema: Schema, node: number): number {
  const { graph } = schema;
  const links = Math.log1p(degree(graph.out, node)) + Math.log1p(Math.min(degree(graph.in, node), 100)) / 2;
  return links + (schema.hasLabel(node) ? 10 : 0);
}

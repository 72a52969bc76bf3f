import { degree, follow } from '../../graph/links.ts';
import type { Schema } from '../schema.ts';

/** How rewarding an entity is to open: it has a name of its own, much is said about it, and others mention it. */
export function interestOf(schema: Schema, node: number): number {
  const { graph } = schema;
  const mentions = degree(graph.in, node);
  const links =
    Math.log1p(degree(graph.out, node)) +
    Math.log1p(Math.min(mentions, 100)) / 2 +
    Math.log1p(mentions) / 100;
  for (const property of schema.labels) {
    const label = follow(graph.out, node, property).at(0);
    // A name that many share, such as "Untitled", tells little.
    if (label !== undefined) return links + (degree(graph.in, label) > 6 ? 5 : 10);
  }
  return links;
}

import type { NodeRef } from '../../../catalog/refs.ts';
import type { Comparison, FeatureRow, Hop, Side } from '../../../sources/answers.ts';
import { ROOTS, type Root } from './scene.ts';

/** A node of the picture: the features of one side that end on the same node by way of the same nodes. */
export interface Mark {
  id: string;
  side: Side;
  node: NodeRef;
  label: string;
  /** The heaviest first. */
  features: FeatureRow[];
  weight: number;
  contribution: number;
  /** The radius within which it lies, from both roots if it is shared. */
  distance: number;
}

/** Names a path by its nodes alone. */
export const routeOf = (path: readonly Hop[]): string => JSON.stringify(path.map((hop) => hop.node.term));

/** The heaviest first. */
export function marksOf(comparison: Comparison, side: Side): Mark[] {
  const marks = new Map<string, Mark>();
  for (const row of comparison.features[side].rows) {
    // Each of the two can be a feature of the other.
    const itself = ROOTS.find((root) => comparison[root].term === row.node.term);
    const key = ROOTS.map((root) => routeOf(row[root]?.path ?? [])).join();
    const mark = marks.get(key) ?? {
      id: `feature-${row.id}`,
      side,
      node: row.node,
      label: itself ? `${itself.toUpperCase()}: ${row.node.label}` : row.node.label,
      features: [],
      weight: 0,
      contribution: 0,
      distance: Math.max(row.a?.distance ?? 0, row.b?.distance ?? 0),
    };
    mark.features.push(row);
    mark.weight += row.weight;
    mark.contribution += row.contribution;
    marks.set(key, mark);
  }
  return [...marks.values()].sort((one, other) => other.weight - one.weight);
}

/** The routes of all the nodes that lie between a root and the mark. */
export function routesBefore(mark: Mark, root: Root): string[] {
  const path = mark.features[0][root]?.path ?? [];
  return path.slice(1).map((_, index) => routeOf(path.slice(0, index + 1)));
}

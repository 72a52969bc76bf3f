import type { NodeRef } from '../../../catalog/refs.ts';
import type { Comparison, FeatureRow, Hop, Side } from '../../../answers/answers.ts';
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
  /** The radius within which it lies, from both roots if it is shared. The automatic measure has no radius, and gives 1. */
  distance: number;
  /** From 0, for the most telling mark of its side. */
  place: number;
  /** From each root, a name for the way to every node of its path, itself last. Empty if that root does not reach it. */
  routes: Record<Root, string[]>;
}

function routesOf(path: readonly Hop[] = []): string[] {
  let route = '';
  return path.map(({ node }) => (route += JSON.stringify(node.term)));
}

/** The most telling first. */
export function marksOf(comparison: Comparison, side: Side): Mark[] {
  const isWalk = comparison.measure === 'walk';
  const marks = new Map<string, Mark>();
  for (const row of comparison.features[side].rows) {
    // Each of the two can be a feature of the other.
    const itself = ROOTS.find((root) => comparison[root].term === row.node.term);
    const routes = { a: routesOf(row.a?.path), b: routesOf(row.b?.path) };
    const key = [routes.a.at(-1), routes.b.at(-1)].join();
    const label = row.node.label + (row.behind ? ` +${row.behind.count}` : '');
    const mark = marks.get(key) ?? {
      id: `feature-${row.id}`,
      side,
      node: row.node,
      label: itself ? `${itself.toUpperCase()}: ${label}` : label,
      routes,
      features: [],
      weight: 0,
      contribution: 0,
      distance: isWalk ? Math.max(row.a?.distance ?? 0, row.b?.distance ?? 0) : 1,
      place: 0,
    };
    mark.features.push(row);
    mark.weight += row.weight;
    mark.contribution += row.contribution;
    marks.set(key, mark);
  }
  const ordered = [...marks.values()];
  // A profile's rows come in their order, in which a heavy text can follow a light fact.
  if (isWalk) ordered.sort((one, other) => other.weight - one.weight);
  return ordered.map((mark, place) => ({ ...mark, place }));
}

import { degree, follow } from '../../graph/links.ts';
import { asidesOf } from '../asides.ts';
import { Best } from '../best.ts';
import type { Facts } from '../../facts/facts.ts';

const OWN_NAME = 10;
/** A name that more nodes than this share, such as "Untitled", tells little. */
const MAX_NAMESAKES = 6;

/** The entities most rewarding to open: they have a name of their own, much is said of them, and others mention them. */
export function mostRewarding(
  facts: Facts,
  nodes: Iterable<number>,
  limit: number,
  accepts: (node: number) => boolean = () => true,
): number[] {
  if (limit === 0) return [];
  const { graph } = facts;
  const asides = asidesOf(facts);
  const best = new Best(limit);
  for (const node of nodes) {
    const mentions = degree(graph.in, node);
    // Past a hundred mentions a node is a hub, and further ones only break ties.
    const links =
      Math.log((1 + degree(graph.out, node)) * Math.sqrt(1 + Math.min(mentions, 100))) + mentions / 1e7;
    if (best.admits(links + OWN_NAME) && accepts(node))
      best.offer(node, links + (asides[node] ? -OWN_NAME : nameWorth(facts, node)));
  }
  return best.items();
}

function nameWorth({ graph, labels, nameParts }: Facts, node: number): number {
  for (const property of labels) {
    const label = follow(graph.out, node, property).at(0);
    if (label !== undefined && graph.isLiteral(label))
      return degree(graph.in, label) > MAX_NAMESAKES && !nameParts.includes(property)
        ? OWN_NAME / 2
        : OWN_NAME;
  }
  return 0;
}

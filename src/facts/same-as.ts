import type { Graph } from '../graph/graph.ts';
import { degree, follow } from '../graph/links.ts';
import { relink } from '../graph/relink.ts';
import { unencodedIri } from '../graph/term.ts';
import { OWL_SAME_AS } from './roles.ts';

export interface Joined {
  /** The same terms, with every link moved to its group's representative. */
  graph: Graph;
  /** Each node's representative; absent when nothing is joined. */
  representatives?: Uint32Array;
}

/**
 * Makes one node of each group that `owl:sameAs` connects. The member with the most facts stands for it. The sameAs
 * links are dropped, or else each leads from the representative to one of its twins.
 */
export function joinSameAs(graph: Graph, links: 'dropped' | 'to twins'): Joined {
  const sameAs = graph.find(OWL_SAME_AS);
  if (sameAs === undefined || !graph.propertyCounts().has(sameAs)) return { graph };
  const representatives = findRepresentatives(graph, sameAs);
  const { offsets, properties, nodes } = graph.out;
  const joined = relink(graph, (add) => {
    for (let node = 0; node < graph.nodeCount; node++) {
      const representative = representatives[node];
      if (links === 'to twins' && representative !== node) add(representative, sameAs, node);
      for (let i = offsets[node]; i < offsets[node + 1]; i++) {
        if (properties[i] !== sameAs || graph.isLiteral(nodes[i]))
          add(representative, properties[i], representatives[nodes[i]]);
      }
    }
  });
  return { graph: joined, representatives };
}

function findRepresentatives(graph: Graph, sameAs: number): Uint32Array {
  const parents = new Uint32Array(graph.nodeCount).map((_, node) => node);
  const rootOf = (node: number): number => {
    while (parents[node] !== node) node = parents[node] = parents[parents[node]];
    return node;
  };
  const facts = (node: number): number =>
    graph.isBlank(node) ? -1 : degree(graph.out, node) - follow(graph.out, node, sameAs).length;
  const join = (one: number, other: number): void => {
    const [a, b] = [rootOf(one), rootOf(other)];
    if ((facts(a) - facts(b) || b - a) > 0) parents[b] = a;
    else parents[a] = b;
  };
  // A valid file of links can name an IRI with a space only as `%20`.
  const joinUnencoded = (node: number): void => {
    const term = facts(node) === 0 ? graph.term(node) : '';
    if (term.includes('%')) join(node, graph.find(unencodedIri(term)) ?? node);
  };
  const { offsets, properties, nodes } = graph.out;
  for (let node = 0; node < graph.nodeCount; node++) {
    for (let i = offsets[node]; i < offsets[node + 1]; i++) {
      if (properties[i] !== sameAs || graph.isLiteral(nodes[i])) continue;
      join(node, nodes[i]);
      joinUnencoded(node);
      joinUnencoded(nodes[i]);
    }
  }
  return parents.map((_, node) => rootOf(node));
}

import { Graph } from '../graph/graph.ts';
import { IntList } from '../graph/int-list.ts';
import { degree, follow, indexLinks } from '../graph/links.ts';
import { OWL_SAME_AS } from './roles.ts';

export interface Joined {
  /** The same terms, with every link moved to its group's representative and the sameAs links gone. */
  graph: Graph;
  /** Each node's representative; absent when nothing is joined. */
  representatives?: Uint32Array;
}

const cache = new WeakMap<Graph, Joined>();

/** Makes one node of each group that `owl:sameAs` connects. The member with the most facts stands for it. */
export function joinSameAs(graph: Graph): Joined {
  const sameAs = graph.find(OWL_SAME_AS);
  if (sameAs === undefined || !graph.propertyCounts().has(sameAs)) return { graph };
  if (!cache.has(graph)) cache.set(graph, moveLinks(graph, sameAs, findRepresentatives(graph, sameAs)));
  return cache.get(graph)!;
}

function findRepresentatives(graph: Graph, sameAs: number): Uint32Array {
  const parents = new Uint32Array(graph.nodeCount).map((_, node) => node);
  const rootOf = (node: number): number => {
    while (parents[node] !== node) node = parents[node] = parents[parents[node]];
    return node;
  };
  const facts = (node: number): number =>
    graph.isBlank(node) ? -1 : degree(graph.out, node) - follow(graph.out, node, sameAs).length;
  const { offsets, properties, nodes } = graph.out;
  for (let node = 0; node < graph.nodeCount; node++) {
    for (let i = offsets[node]; i < offsets[node + 1]; i++) {
      if (properties[i] !== sameAs || graph.isLiteral(nodes[i])) continue;
      const [a, b] = [rootOf(node), rootOf(nodes[i])];
      if ((facts(a) - facts(b) || b - a) > 0) parents[b] = a;
      else parents[a] = b;
    }
  }
  return parents.map((_, node) => rootOf(node));
}

function moveLinks(graph: Graph, sameAs: number, representatives: Uint32Array): Joined {
  const [subjects, properties, objects] = [0, 1, 2].map(() => new IntList(graph.tripleCount));
  const { out } = graph;
  for (let node = 0; node < graph.nodeCount; node++) {
    for (let i = out.offsets[node]; i < out.offsets[node + 1]; i++) {
      if (out.properties[i] === sameAs && !graph.isLiteral(out.nodes[i])) continue;
      subjects.push(representatives[node]);
      properties.push(out.properties[i]);
      objects.push(representatives[out.nodes[i]]);
    }
  }
  const columns = { subjects: subjects.view(), properties: properties.view(), objects: objects.view() };
  return { graph: new Graph({ ...graph.data, ...indexLinks(graph.nodeCount, columns) }), representatives };
}

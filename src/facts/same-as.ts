import type { Graph } from '../graph/graph.ts';
import { degree, follow } from '../graph/links.ts';
import { relink } from '../graph/relink.ts';
import { unencodedIri } from '../graph/term.ts';
import { OWL_SAME_AS } from './roles.ts';

export interface SameAsLink {
  subject: number;
  object: number;
}

export interface Joined {
  /** The same terms, with every link moved to its group's representative. */
  graph: Graph;
  /** Each node's representative; absent when nothing is joined. */
  representatives?: Uint32Array;
}

/**
 * Makes one node of each group that `owl:sameAs` connects. The member with the most facts stands for it. The sameAs
 * links are dropped, or else each leads from the representative to one of its twins. The `refused`
 * links join nothing.
 */
export function joinSameAs(
  graph: Graph,
  links: 'dropped' | 'to twins',
  refused: readonly SameAsLink[] = [],
): Joined {
  const sameAs = graph.find(OWL_SAME_AS);
  if (sameAs === undefined || !graph.propertyCounts().has(sameAs)) return { graph };
  const representatives = findRepresentatives(graph, sameAs, refused);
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

/** The `owl:sameAs` links between two nodes, in the order of their terms. */
export function* sameAsLinks(graph: Graph): Generator<SameAsLink> {
  const sameAs = graph.find(OWL_SAME_AS);
  const { offsets, properties, nodes } = graph.out;
  for (let subject = 0; sameAs !== undefined && subject < graph.nodeCount; subject++) {
    for (let i = offsets[subject]; i < offsets[subject + 1]; i++)
      if (properties[i] === sameAs && !graph.isLiteral(nodes[i]) && nodes[i] !== subject)
        yield { subject, object: nodes[i] };
  }
}

/** Disjoint sets of nodes. */
export class UnionFind {
  readonly parents: Uint32Array;

  constructor(size: number) {
    this.parents = new Uint32Array(size).map((_, node) => node);
  }

  rootOf(node: number): number {
    const { parents } = this;
    while (parents[node] !== node) node = parents[node] = parents[parents[node]];
    return node;
  }
}

function findRepresentatives(graph: Graph, sameAs: number, refused: readonly SameAsLink[]): Uint32Array {
  const groups = new UnionFind(graph.nodeCount);
  const keyOf = ({ subject, object }: SameAsLink): number => subject * graph.nodeCount + object;
  const skipped = new Set(refused.map(keyOf));
  const facts = (node: number): number =>
    graph.isBlank(node) ? -1 : degree(graph.out, node) - follow(graph.out, node, sameAs).length;
  const join = (one: number, other: number): void => {
    const [a, b] = [groups.rootOf(one), groups.rootOf(other)];
    if ((facts(a) - facts(b) || b - a) > 0) groups.parents[b] = a;
    else groups.parents[a] = b;
  };
  // A valid file of links can name an IRI with a space only as `%20`.
  const joinUnencoded = (node: number): void => {
    const term = facts(node) === 0 ? graph.term(node) : '';
    if (term.includes('%')) join(node, graph.find(unencodedIri(term)) ?? node);
  };
  for (const link of sameAsLinks(graph)) {
    if (skipped.has(keyOf(link))) continue;
    join(link.subject, link.object);
    joinUnencoded(link.subject);
    joinUnencoded(link.object);
  }
  return groups.parents.map((_, node) => groups.rootOf(node));
}

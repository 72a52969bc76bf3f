import type { Graph } from '../graph/graph.ts';
import { follow } from '../graph/links.ts';
import { OWL, RDF } from '../graph/namespaces.ts';
import { Collections } from './collections.ts';
import { followAll } from './facts.ts';
import { HubFinder, type Hub } from './same-as-hubs.ts';
import { sameAsLinks, UnionFind, type SameAsLink } from './same-as.ts';

/** An `owl:sameAs` link that joins nothing: for what one of its ends is, or for what `owl:differentFrom` says. */
export type RefusedLink = SameAsLink & ({ because: Hub; hub: number } | { because: 'different' });

const known = new WeakMap<Graph, RefusedLink[]>();

/** The links that would make one entity of different things. No setting bears on them, so the load report can name them. */
export function refusedSameAs(graph: Graph): RefusedLink[] {
  if (!known.has(graph)) {
    const hubs = findHubs(graph);
    const keepsApart = differences(graph);
    const refused: RefusedLink[] = [];
    for (const link of sameAsLinks(graph)) {
      const { subject, object } = link;
      const hub = hubs.get(object)?.others.has(subject)
        ? object
        : hubs.get(subject)?.others.has(object)
          ? subject
          : undefined;
      if (hub !== undefined) refused.push({ ...link, because: hubs.get(hub)!.hub, hub });
      else if (keepsApart?.(link)) refused.push({ ...link, because: 'different' });
    }
    known.set(graph, refused);
  }
  return known.get(graph)!;
}

function findHubs(graph: Graph): Map<number, { hub: Hub; others: Set<number> }> {
  const hubs = new Map<number, { hub: Hub; others: Set<number> }>();
  const [isLinked, hasSeveral] = [new Uint8Array(graph.nodeCount), new Uint8Array(graph.nodeCount)];
  for (const { subject, object } of sameAsLinks(graph)) {
    hasSeveral[subject] = isLinked[subject];
    hasSeveral[object] = isLinked[object];
    isLinked[subject] = isLinked[object] = 1;
  }
  const finder = new HubFinder(graph);
  for (let node = isLinked.indexOf(1), next; node >= 0; node = next) {
    next = isLinked.indexOf(1, node + 1);
    if (!hasSeveral[node] && !finder.isClass(node)) continue;
    const found = finder.wronglyTied(node, next < 0 ? undefined : next);
    if (found) hubs.set(node, { hub: found.hub, others: new Set(found.others) });
  }
  return hubs;
}

/** Is given the links one by one, and says of each whether it would join two that are stated to differ. */
function differences(graph: Graph): ((link: SameAsLink) => boolean) | undefined {
  /** For each group's root, the numbers of the sets that have a member in it. */
  const memberships = new Map<number, Set<number>>();
  [...differentSets(graph)].forEach((nodes, set) => {
    for (const node of nodes) memberships.set(node, (memberships.get(node) ?? new Set<number>()).add(set));
  });
  if (memberships.size === 0) return undefined;
  const groups = new UnionFind(graph.nodeCount);
  const sizeOf = (root: number): number => memberships.get(root)?.size ?? 0;
  return ({ subject, object }) => {
    const [small, large] = [subject, object]
      .map((node) => groups.rootOf(node))
      .sort((x, y) => sizeOf(x) - sizeOf(y));
    if (small === large) return false;
    const sets = [...(memberships.get(small) ?? [])];
    if (sets.some((set) => memberships.get(large)!.has(set))) return true;
    for (const set of sets) memberships.get(large)!.add(set);
    groups.parents[small] = large;
    return false;
  };
}

/** Sets of nodes that all differ: the two ends of an `owl:differentFrom`, and the members of an `owl:AllDifferent`. */
export function* differentSets(graph: Graph): Generator<number[]> {
  const differentFrom = graph.find(`${OWL}differentFrom`);
  for (let node = 0; differentFrom !== undefined && node < graph.nodeCount; node++)
    for (const other of follow(graph.out, node, differentFrom)) yield [node, other];
  const [type, allDifferent] = graph.findAll([`${RDF}type`, `${OWL}AllDifferent`]);
  if (allDifferent === undefined) return;
  const [collections, members] = [
    new Collections(graph),
    graph.findAll([`${OWL}members`, `${OWL}distinctMembers`]),
  ];
  for (const set of follow(graph.in, allDifferent, type))
    for (const list of followAll(graph.out, set, members)) yield collections.members(list) ?? [];
}

import { degree } from '../graph/links.ts';
import type { Graph } from '../graph/graph.ts';
import type { Use } from './uses.ts';

/** A blank node that more nodes than this link to is a thing that they share. */
const MOST_OWNERS = 3;
/** A node that ties more than this many others together is no single event or relation. */
export const MOST_TIES = 16;
/** The share of a kind's members that must look like connectors. The rest are taken for flaws in the data. */
const MOST = 0.8;

/** What finding the connectors needs of the facts. */
interface Known {
  graph: Graph;
  kinds: Int32Array;
  uses: ReadonlyMap<number, Use>;
  hasLabel(node: number): boolean;
  isClass(node: number): boolean;
}

interface Tally {
  members: number;
  shaped: number;
  named: number;
  names: Set<number>;
}

/**
 * 1 for each connector: a node that is only part of a path, such as an address, a nomination or a birth. With an
 * IRI it is one when its whole kind looks so: no names of their own, and either one owner each or a few single links.
 */
export function findConnectors(facts: Known): Uint8Array {
  const { graph, kinds } = facts;
  const connectors = new Uint8Array(graph.nodeCount);
  const [isName, isLink] = [new Uint8Array(graph.nodeCount), new Uint8Array(graph.nodeCount)];
  for (const [property, use] of facts.uses) {
    isName[property] = Number(use === 'name' || use === 'name part');
    isLink[property] = Number(!['type', 'noise', 'one way'].includes(use));
  }
  const tallies = new Map<number, Tally>();
  const { out } = graph;
  const [targets, owners] = [new Set<number>(), new Set<number>()];
  for (let node = 0; node < graph.nodeCount; node++) {
    if (degree(out, node) === 0) continue;
    let [name, links, properties] = [-1, 0, 0];
    targets.clear();
    owners.clear();
    const isSmall = degree(graph.in, node) <= MOST_TIES;
    for (let i = out.offsets[node]; i < out.offsets[node + 1]; i++) {
      if (!graph.isLiteral(out.nodes[i]) && isLink[out.properties[i]]) {
        if (links++ === 0 || out.properties[i] !== out.properties[i - 1]) properties++;
        if (isSmall && links <= MOST_TIES) targets.add(out.nodes[i]);
      } else if (name < 0 && isName[out.properties[i]]) name = out.nodes[i];
    }
    let strangers = 0;
    for (let i = graph.in.offsets[node]; isSmall && i < graph.in.offsets[node + 1]; i++) {
      if (!isLink[graph.in.properties[i]]) continue;
      owners.add(graph.in.nodes[i]);
      if (!targets.has(graph.in.nodes[i])) strangers++;
    }
    if (graph.isBlank(node)) {
      connectors[node] = Number(isSmall && (name < 0 ? owners.size <= MOST_OWNERS : owners.size === 1));
      continue;
    }
    const isRelation =
      strangers === 0 &&
      properties >= 2 &&
      links <= Math.min(MOST_TIES, properties + 1) &&
      [...targets].some((target) => facts.hasLabel(target));
    connectors[node] = Number(isSmall && (owners.size === 1 || isRelation) && !facts.isClass(node));
    const tally = tallies.get(kinds[node]) ?? { members: 0, shaped: 0, named: 0, names: new Set() };
    tallies.set(kinds[node], tally);
    tally.members++;
    tally.shaped += connectors[node];
    if (name >= 0 && connectors[node]) [tally.named, tally.names] = [tally.named + 1, tally.names.add(name)];
  }
  for (let node = 0; node < graph.nodeCount; node++) {
    if (!connectors[node] || graph.isBlank(node)) continue;
    const { members, shaped, named, names } = tallies.get(kinds[node])!;
    // A label that many repeat, such as "1889" on a time span, is a value and not a name.
    const hasNames = 2 * named > shaped && 2 * names.size > named;
    if (hasNames || shaped < MOST * members) connectors[node] = 0;
  }
  return connectors;
}

import { degree } from '../graph/links.ts';
import type { Graph } from '../graph/graph.ts';
import { localName } from '../graph/term.ts';
import { plainName } from './bookkeeping.ts';
import { decoded, splitWords } from './iri-names.ts';
import type { Use } from './uses.ts';

/** A blank node that more nodes than this link to is a thing that they share. */
const MOST_OWNERS = 3;
/** A node that ties more than this many others together is no single event or relation. */
export const MOST_TIES = 16;
/** The share of a kind's members that must look like connectors. The rest are taken for flaws in the data. */
const MOST = 0.8;
/** So many IRIs of a kind are read, to see whether they are names. */
const IRIS_READ = 40;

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
  /** The first few shaped members without a label. */
  unlabelled: number[];
}

/**
 * 1 for each connector: a node that is only part of a path, such as an address, a nomination or a birth. With an
 * IRI it is one when its whole kind looks so: no names of their own, in a label or in the IRI, and either one
 * owner each or a few single links.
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
  for (let node = 0; node < graph.nodeCount; node++) {
    if (degree(out, node) === 0) continue;
    let name = -1;
    let links = 0;
    let properties = 0;
    const targets: number[] = [];
    const owners: number[] = [];
    const isSmall = degree(graph.in, node) <= MOST_TIES;
    for (let i = out.offsets[node]; i < out.offsets[node + 1]; i++) {
      if (!graph.isLiteral(out.nodes[i]) && isLink[out.properties[i]]) {
        if (links++ === 0 || out.properties[i] !== out.properties[i - 1]) properties++;
        if (isSmall && links <= MOST_TIES) targets.push(out.nodes[i]);
      } else if (name < 0 && isName[out.properties[i]]) name = out.nodes[i];
    }
    let strangers = 0;
    for (let i = graph.in.offsets[node]; isSmall && i < graph.in.offsets[node + 1]; i++) {
      if (!isLink[graph.in.properties[i]]) continue;
      if (!owners.includes(graph.in.nodes[i])) owners.push(graph.in.nodes[i]);
      if (!targets.includes(graph.in.nodes[i])) strangers++;
    }
    if (graph.isBlank(node)) {
      connectors[node] = Number(isSmall && (name < 0 ? owners.length <= MOST_OWNERS : owners.length === 1));
      continue;
    }
    const isRelation =
      strangers === 0 &&
      properties >= 2 &&
      links <= Math.min(MOST_TIES, properties + 1) &&
      targets.some((target) => facts.hasLabel(target));
    connectors[node] = Number(isSmall && (owners.length === 1 || isRelation) && !facts.isClass(node));
    if (!tallies.has(kinds[node]))
      tallies.set(kinds[node], { members: 0, shaped: 0, named: 0, names: new Set(), unlabelled: [] });
    const tally = tallies.get(kinds[node])!;
    tally.members++;
    tally.shaped += connectors[node];
    if (name >= 0 && connectors[node]) [tally.named, tally.names] = [tally.named + 1, tally.names.add(name)];
    if (name < 0 && connectors[node] && tally.unlabelled.length < IRIS_READ) tally.unlabelled.push(node);
  }
  const connecting = new Set([...tallies.keys()].filter((kind) => areConnectors(graph, tallies.get(kind)!)));
  for (let node = 0; node < graph.nodeCount; node++)
    if (connectors[node] && !graph.isBlank(node) && !connecting.has(kinds[node])) connectors[node] = 0;
  return connectors;
}

function areConnectors(graph: Graph, { members, shaped, named, names, unlabelled }: Tally): boolean {
  // A label that many repeat, such as "1889" on a time span, is a value and not a name.
  if (shaped < MOST * members || (2 * named > shaped && 2 * names.size > named)) return false;
  const inIris = new Set(unlabelled.flatMap((node) => ownNameIn(graph, node) ?? []));
  return 2 * named > shaped || 2 * inIris.size <= unlabelled.length;
}

/**
 * The words of a node's IRI that are its own. `IanMcKellen` has some. `nom12` and `7/birth` are numbered, and
 * `annAddress` only repeats its owner and its property.
 */
function ownNameIn(graph: Graph, node: number): string | undefined {
  const iri = graph.term(node);
  const words = splitWords(decoded(localName(iri))).map((word) => word.toLowerCase());
  if (words.some((word) => /\d/.test(word) && !/^\(?(1\d|20)\d\d\)?$/.test(word))) return undefined;
  const around = [graph.out, graph.in].flatMap(({ offsets, properties, nodes }) =>
    [properties, nodes].flatMap((ids) =>
      Array.from(ids.subarray(offsets[node], offsets[node + 1]).subarray(0, MOST_TIES), (id) =>
        graph.term(id),
      ),
    ),
  );
  if (around.some((owner) => iri.startsWith(`${owner}/`) || iri.startsWith(`${owner}#`))) return undefined;
  const said = around.map(plainName).join(' ');
  const own = words.filter((word) => /\p{L}{3}/u.test(word) && !said.includes(word.replace(/-/g, '')));
  return own.length > 0 ? words.join(' ') : undefined;
}

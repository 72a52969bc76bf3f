/** The links of node `n` are the entries `offsets[n]` up to `offsets[n + 1]`, sorted by property, then node. */
export interface Links {
  offsets: Uint32Array<ArrayBuffer>;
  properties: Uint32Array<ArrayBuffer>;
  nodes: Uint32Array<ArrayBuffer>;
}

export type Direction = 'out' | 'in';

/** Three columns of equal length, a triple in each row. */
export interface Columns {
  subjects: Uint32Array;
  properties: Uint32Array;
  objects: Uint32Array;
}

/** A node with more links than this has them sorted by the engine, and not by insertion. */
const FEW_LINKS = 40;

/** Indexes triples both ways and drops repeats. */
export function indexLinks(
  nodeCount: number,
  { subjects, properties, objects }: Columns,
): Record<Direction, Links> {
  return {
    out: withoutRepeats(groupBy(nodeCount, subjects, properties, objects)),
    in: withoutRepeats(groupBy(nodeCount, objects, properties, subjects)),
  };
}

/** One counting sort. Each node's links are then sorted where they lie, which needs no more jumps through memory. */
function groupBy(nodeCount: number, from: Uint32Array, by: Uint32Array, to: Uint32Array): Links {
  const offsets = new Uint32Array(nodeCount + 1);
  for (let row = 0; row < from.length; row++) offsets[from[row]]++;
  for (let node = 0; node < nodeCount; node++) offsets[node + 1] += offsets[node];
  const links = { offsets, properties: new Uint32Array(from.length), nodes: new Uint32Array(from.length) };
  for (let row = from.length - 1; row >= 0; row--) {
    const at = --offsets[from[row]];
    links.properties[at] = by[row];
    links.nodes[at] = to[row];
  }
  for (let node = 0; node < nodeCount; node++)
    (degree(links, node) > FEW_LINKS ? sortMany : sortFew)(links, offsets[node], offsets[node + 1]);
  return links;
}

function sortFew({ properties, nodes }: Links, start: number, end: number): void {
  for (let i = start + 1; i < end; i++) {
    const property = properties[i];
    const node = nodes[i];
    let at = i;
    for (; at > start && (properties[at - 1] - property || nodes[at - 1] - node) > 0; at--) {
      properties[at] = properties[at - 1];
      nodes[at] = nodes[at - 1];
    }
    properties[at] = property;
    nodes[at] = node;
  }
}

/** Each link is sorted as one number of 64 bits, with its property in the upper half. */
function sortMany({ properties, nodes }: Links, start: number, end: number): void {
  const halves = new Uint32Array(2 * (end - start));
  for (let i = start, at = 0; i < end; i++) {
    halves[at++] = nodes[i];
    halves[at++] = properties[i];
  }
  new BigUint64Array(halves.buffer).sort();
  for (let i = start, at = 0; i < end; i++) {
    nodes[i] = halves[at++];
    properties[i] = halves[at++];
  }
}

function withoutRepeats(links: Links): Links {
  const { offsets, properties, nodes } = links;
  let kept = 0;
  for (let node = 1, i = 0; node < offsets.length; node++) {
    for (const first = kept; i < offsets[node]; i++) {
      if (kept > first && nodes[i] === nodes[kept - 1] && properties[i] === properties[kept - 1]) continue;
      properties[kept] = properties[i];
      nodes[kept++] = nodes[i];
    }
    offsets[node] = kept;
  }
  return kept === nodes.length
    ? links
    : { offsets, properties: properties.slice(0, kept), nodes: nodes.slice(0, kept) };
}

/** The first index in `start..end` of a sorted array whose value is at least `value`. */
export function lowerBound(values: Uint32Array, value: number, start: number, end: number): number {
  while (start < end) {
    const middle = (start + end) >>> 1;
    if (values[middle] < value) start = middle + 1;
    else end = middle;
  }
  return start;
}

/** Where the run of equal properties that begins at `start` ends. A hub's may be very long, and is not read whole. */
export function runEnd(properties: Uint32Array, start: number, last: number): number {
  let end = start + 1;
  for (; end < last && properties[end] === properties[start]; end++)
    if (end - start > 16) return lowerBound(properties, properties[start] + 1, end, last);
  return end;
}

/** The nodes that `node` reaches by one property, in order and without a copy. */
export function follow(links: Links, node: number, property: number): Uint32Array {
  const end = links.offsets[node + 1];
  const start = lowerBound(links.properties, property, links.offsets[node], end);
  return links.nodes.subarray(start, lowerBound(links.properties, property + 1, start, end));
}

export const degree = (links: Links, node: number): number => links.offsets[node + 1] - links.offsets[node];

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

/** Indexes triples both ways and drops repeats. Counting sorts keep it linear, whatever the hubs. */
export function indexLinks(
  nodeCount: number,
  { subjects, properties, objects }: Columns,
): Record<Direction, Links> {
  const all = new Uint32Array(subjects.length).map((_, row) => row);
  const sorted = sortBy(sortBy(sortBy(all, objects, nodeCount), properties, nodeCount), subjects, nodeCount);
  let count = 0;
  let last = -1;
  for (let i = 0; i < sorted.length; i++) {
    const row = sorted[i];
    const repeats =
      last >= 0 &&
      objects[row] === objects[last] &&
      properties[row] === properties[last] &&
      subjects[row] === subjects[last];
    if (!repeats) sorted[count++] = last = row;
  }
  const bySubject = sorted.subarray(0, count);
  const byObject = sortBy(sortBy(bySubject, properties, nodeCount), objects, nodeCount);
  const gather = (rows: Uint32Array, from: Uint32Array, to: Uint32Array): Links => {
    const links = {
      offsets: startsOf(rows, from, nodeCount),
      properties: new Uint32Array(count),
      nodes: new Uint32Array(count),
    };
    for (let i = 0; i < count; i++) {
      links.properties[i] = properties[rows[i]];
      links.nodes[i] = to[rows[i]];
    }
    return links;
  };
  return { out: gather(bySubject, subjects, objects), in: gather(byObject, objects, subjects) };
}

function startsOf(rows: Uint32Array, keys: Uint32Array, keyCount: number): Uint32Array<ArrayBuffer> {
  const starts = new Uint32Array(keyCount + 1);
  for (let i = 0; i < rows.length; i++) starts[keys[rows[i]] + 1]++;
  for (let key = 0; key < keyCount; key++) starts[key + 1] += starts[key];
  return starts;
}

function sortBy(rows: Uint32Array, keys: Uint32Array, keyCount: number): Uint32Array {
  const next = startsOf(rows, keys, keyCount);
  const sorted = new Uint32Array(rows.length);
  for (let i = 0; i < rows.length; i++) sorted[next[keys[rows[i]]]++] = rows[i];
  return sorted;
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

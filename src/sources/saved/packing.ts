import type { GraphData } from '../../graph/graph.ts';

/** A graph's arrays end to end, in the order of `arraysOf`, with the size of each in bytes. */
export interface PackedGraph {
  content: Blob;
  sizes: number[];
}

const arraysOf = ({
  termBytes,
  termOffsets,
  ...links
}: GraphData): (Uint8Array<ArrayBuffer> | Uint32Array<ArrayBuffer>)[] => [
  termBytes,
  termOffsets,
  ...[links.out, links.in].flatMap(({ offsets, properties, nodes }) => [offsets, properties, nodes]),
];

export function packGraph(data: GraphData): PackedGraph {
  const arrays = arraysOf(data);
  return { content: new Blob(arrays), sizes: arrays.map((array) => array.byteLength) };
}

export async function unpackGraph({ content, sizes }: PackedGraph): Promise<GraphData> {
  let at = 0;
  const buffers = await Promise.all(sizes.map((size) => content.slice(at, (at += size)).arrayBuffer()));
  if (buffers.length !== 8 || at !== content.size) throw new Error('its arrays are not all there');
  const [termOffsets, ...links] = buffers.slice(1).map((buffer) => new Uint32Array(buffer));
  const [out, inward] = [0, 3].map((i) => ({
    offsets: links[i],
    properties: links[i + 1],
    nodes: links[i + 2],
  }));
  return { termBytes: new Uint8Array(buffers[0]), termOffsets, out, in: inward };
}

/** The same for the same triples under the same name, so that opening a file twice saves it once. */
export function datasetId(data: GraphData, name: string): string {
  let low = 0x811c9dc5;
  let high = 0x9e3779b9;
  const { termBytes, termOffsets, out } = data;
  for (const array of [
    new TextEncoder().encode(name),
    termBytes,
    termOffsets,
    out.offsets,
    out.properties,
    out.nodes,
  ]) {
    for (let i = 0; i < array.length; i++) {
      low = Math.imul(low ^ array[i], 0x01000193);
      high = Math.imul(high ^ (high >>> 13) ^ array[i], 0x5bd1e995);
    }
  }
  return [high, low].map((half) => (half >>> 0).toString(36).padStart(7, '0')).join('');
}

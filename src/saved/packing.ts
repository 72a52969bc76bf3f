import { arraysOf, type GraphData } from '../graph/graph.ts';

/** A graph as it is saved: its arrays end to end, in the order of `arraysOf`, with the size of each in bytes. */
export interface PackedGraph {
  content: Blob;
  sizes: number[];
}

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

import { arraysOf, type GraphData } from '../graph/graph.ts';

/** A graph as it is saved: its arrays end to end, in the order of `arraysOf`, with the size of each in bytes. */
export interface PackedGraph {
  /** Since version 3, it is a buffer where the browser would not store a Blob. */
  content: Blob | ArrayBuffer;
  sizes: number[];
  /** Since version 2, where there are several files: their names. Each node's file is then a ninth array. */
  files?: string[];
  /** Since version 3, where there are annotations. */
  reifiers?: GraphData['reifiers'];
}

export function packGraph(data: GraphData): PackedGraph & { content: Blob } {
  const { provenance, reifiers } = data;
  const arrays = [...arraysOf(data), ...(provenance ? [provenance.fileOf] : [])];
  const sizes = arrays.map((array) => array.byteLength);
  return {
    content: new Blob(arrays),
    sizes,
    ...(provenance && { files: provenance.files }),
    ...(reifiers && { reifiers }),
  };
}

export async function unpackGraph({
  content: stored,
  sizes,
  files,
  reifiers,
}: PackedGraph): Promise<GraphData> {
  const content = stored instanceof Blob ? stored : new Blob([stored]);
  let at = 0;
  const buffers = await Promise.all(sizes.map((size) => content.slice(at, (at += size)).arrayBuffer()));
  if (buffers.length !== (files ? 9 : 8) || at !== content.size)
    throw new Error('its arrays are not all there');
  const [termOffsets, ...links] = buffers.slice(1).map((buffer) => new Uint32Array(buffer));
  const [out, inward] = [0, 3].map((i) => ({
    offsets: links[i],
    properties: links[i + 1],
    nodes: links[i + 2],
  }));
  const data = {
    termBytes: new Uint8Array(buffers[0]),
    termOffsets,
    out,
    in: inward,
    ...(reifiers && { reifiers }),
  };
  return files ? { ...data, provenance: { files, fileOf: links[6] } } : data;
}

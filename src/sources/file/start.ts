import { Graph, type GraphData } from '../../graph/graph.ts';
import { Engine } from '../../ranking/engine.ts';
import { loadKernel } from '../../ranking/walk/load-kernel.ts';
import type { Source } from '../../answers/source.ts';
import { createFileSource, type FileMethods } from './file-source.ts';

/** The file source with its WASM kernel. This stands apart because only a bundle can import the kernel. */
export async function startFileSource(
  data: GraphData,
  prefixes: Record<string, string>,
): Promise<Source & FileMethods> {
  const graph = new Graph(data);
  return createFileSource(graph, prefixes, new Engine(graph, await loadKernel()));
}

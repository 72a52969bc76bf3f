import { Graph, type GraphData } from '../../../graph/graph.ts';
import { Engine } from '../../../ranking/engine.ts';
import { loadKernel } from '../../../ranking/walk/load-kernel.ts';
import { createFileSource } from '../file-source.ts';

/** A file source with the WASM kernel, as its worker has it. */
export async function startFileSource(data: GraphData, prefixes: Record<string, string>) {
  const graph = new Graph(data);
  return createFileSource(graph, prefixes, new Engine(graph, await loadKernel()));
}

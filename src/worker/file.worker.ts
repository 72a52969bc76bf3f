import { expose } from 'comlink';
import { Graph, type GraphData } from '../graph/graph.ts';
import { Engine } from '../ranking/engine.ts';
import { loadKernel } from '../ranking/walk/load-kernel.ts';
import { createFileSource } from '../sources/file/file-source.ts';
import { serve } from './bridge.ts';

const kernel = loadKernel();
let source: ReturnType<typeof createFileSource>;

const api = {
  ...serve(() => ({ ...source })),
  async start(data: GraphData, prefixes: Record<string, string>): Promise<void> {
    const graph = new Graph(data);
    source = createFileSource(graph, prefixes, new Engine(graph, await kernel));
  },
};

export type FileWorker = typeof api;

expose(api);

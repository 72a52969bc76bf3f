import { expose } from 'comlink';
import { Graph, type GraphData } from '../graph/graph.ts';
import { Engine } from '../ranking/engine.ts';
import { loadKernel } from '../ranking/walk/load-kernel.ts';
import type { Finding } from '../read/report.ts';
import { createFileSource } from '../sources/file/file-source.ts';
import { serve } from './bridge.ts';
import { sameAsNotes } from './same-as-notes.ts';

const kernel = loadKernel();
let source: ReturnType<typeof createFileSource>;

const api = {
  ...serve(() => ({ ...source })),
  /** Gives what the load report should add about the graph as a whole. */
  async start(data: GraphData, prefixes: Record<string, string>): Promise<Finding[]> {
    const graph = new Graph(data);
    source = createFileSource(graph, prefixes, new Engine(graph, await kernel));
    return sameAsNotes(graph);
  },
};

export type FileWorker = typeof api;

expose(api);

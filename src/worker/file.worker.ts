import { expose } from 'comlink';
import type { GraphData } from '../graph/graph.ts';
import { startFileSource } from '../sources/file/start.ts';
import { serve } from './bridge.ts';

let source: Awaited<ReturnType<typeof startFileSource>>;

const api = {
  ...serve(() => ({ ...source })),
  async start(data: GraphData, prefixes: Record<string, string>): Promise<void> {
    source = await startFileSource(data, prefixes);
  },
};

export type FileWorker = typeof api;

expose(api);

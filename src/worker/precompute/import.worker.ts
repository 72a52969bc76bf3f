import { expose } from 'comlink';
import startOxigraph from 'oxigraph/web.js';
import wasmUrl from 'oxigraph/web_bg.wasm?url';
import type { GraphData } from '../../graph/graph.ts';
import type { PrecomputedLists } from '../../precompute/lists.ts';
import { readLists } from '../../precompute/read-lists.ts';

const api = {
  async read(data: GraphData, file: Blob): Promise<PrecomputedLists> {
    await startOxigraph({ module_or_path: wasmUrl });
    return readLists(data, file);
  },
};

export type ImportWorker = typeof api;

expose(api);

import { expose } from 'comlink';
import startOxigraph from 'oxigraph/web.js';
import wasmUrl from 'oxigraph/web_bg.wasm?url';
import type { GraphData } from '../../graph/graph.ts';
import { fillStore, type FilledStore } from '../../sparql/fill.ts';
import { MAX_ROWS, runQuery, type QueryResult } from '../../sparql/query.ts';

export interface QueryAnswer {
  result: QueryResult;
  /** The time that the query took in the worker. */
  milliseconds: number;
  /** See `FilledStore`. */
  respelt: number;
}

let filled: FilledStore;

const api = {
  async fill(data: GraphData, onProgress: (fraction: number) => void): Promise<void> {
    await startOxigraph({ module_or_path: wasmUrl });
    filled = fillStore(data, onProgress);
  },
  query(text: string, prefixes: Record<string, string>): QueryAnswer {
    const start = performance.now();
    const result = runQuery(filled, text, MAX_ROWS, prefixes);
    return { result, milliseconds: performance.now() - start, respelt: filled.respelt };
  },
};

export type StoreWorker = typeof api;

expose(api);

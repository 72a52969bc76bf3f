import { expose, transfer } from 'comlink';
import { initSync } from 'oxigraph/web.js';
import wasmUrl from 'oxigraph/web_bg.wasm?url';
import { buffersOf } from '../../graph/graph.ts';
import { load, type Loaded, type LoadRequest } from './load.ts';
import { MissingContext } from '../../read/refusal.ts';
import type { Progress } from '../../graph/progress.ts';
import { parsePool } from './parse-pool.ts';

const PROGRESS_INTERVAL = 100;

let saving: Promise<string | undefined> | undefined;

async function compileOxigraph(): Promise<WebAssembly.Module> {
  const response = await fetch(wasmUrl).catch(() => undefined);
  if (!response?.ok)
    throw new Error("Akin's RDF parser could not be fetched. Check the connection, and reload the page.");
  return WebAssembly.compile(await response.arrayBuffer());
}

const api = {
  async load(
    request: LoadRequest,
    listener: (progress: Progress) => void,
  ): Promise<Loaded | { missingContext: string; message: string }> {
    const module = await compileOxigraph();
    initSync({ module });
    const pool = new AbortController();
    let reported = -Infinity;
    const onProgress = (progress: Progress): void => {
      if (performance.now() - reported < PROGRESS_INTERVAL && progress.fraction !== 1) return;
      reported = performance.now();
      listener(progress);
    };
    try {
      const result = await load(request, { onProgress, elsewhere: parsePool(module, pool.signal) });
      saving = result.saving;
      return transfer(result.loaded, buffersOf(result.loaded.data));
    } catch (error) {
      // Only the message of an error crosses to the page.
      if (error instanceof Error && error.cause instanceof MissingContext) {
        return { missingContext: error.cause.url, message: error.message };
      }
      throw error;
    } finally {
      pool.abort();
    }
  },
  saved: async (): Promise<string | undefined> => saving,
};

export type LoadWorker = typeof api;

expose(api);

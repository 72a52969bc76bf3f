import { expose, transfer } from 'comlink';
import { initSync } from 'oxigraph/web.js';
import { buffersOf } from '../../graph/graph.ts';
import { load, type Loaded, type LoadRequest } from './load.ts';
import { MissingContext } from '../../read/refusal.ts';
import type { Progress } from '../../graph/progress.ts';
import { parsePool, type RunParser } from './parse-pool.ts';

const PROGRESS_INTERVAL = 100;

let saving: Promise<string | undefined> | undefined;

const api = {
  async load(
    request: LoadRequest,
    oxigraph: WebAssembly.Module,
    listener: (progress: Progress) => void,
    runParser: RunParser,
  ): Promise<Loaded | { missingContext: string; message: string }> {
    initSync({ module: oxigraph });
    let reported = -Infinity;
    const onProgress = (progress: Progress): void => {
      if (performance.now() - reported < PROGRESS_INTERVAL && progress.fraction !== 1) return;
      reported = performance.now();
      listener(progress);
    };
    try {
      const result = await load(request, { onProgress, elsewhere: parsePool(runParser) });
      saving = result.saving;
      return transfer(result.loaded, buffersOf(result.loaded.data));
    } catch (error) {
      // Only the message of an error crosses to the page.
      if (error instanceof Error && error.cause instanceof MissingContext) {
        return { missingContext: error.cause.url, message: error.message };
      }
      throw error;
    }
  },
  saved: async (): Promise<string | undefined> => saving,
};

export type LoadWorker = typeof api;

expose(api);

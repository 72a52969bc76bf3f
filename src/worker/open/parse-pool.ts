import { transfer } from 'comlink';
import type { ParseElsewhere } from '../../read/pipeline.ts';
import { spawn, type Spawned } from '../spawn.ts';
import type { ParseWorker } from './parse.worker.ts';

/** With more, they would wait for the load worker, which unpacks, scans and indexes. */
const MOST_WORKERS = 3;
/** A worker that is silent for this long is given up, so that a load never waits for it for good. */
const PATIENCE_MS = 10_000;

/** Workers that parse batches for the load worker. They start on first use, and end when `signal` aborts. */
export function parsePool(oxigraph: WebAssembly.Module, signal: AbortSignal): ParseElsewhere | undefined {
  const size = Math.min(navigator.hardwareConcurrency, MOST_WORKERS);
  if (size < 2) return undefined;
  const workers: Spawned<ParseWorker>[] = [];
  let turn = 0;
  const start = (): Spawned<ParseWorker> => {
    const worker = spawn<ParseWorker>(
      new Worker(new URL('./parse.worker.ts', import.meta.url), { type: 'module' }),
      signal,
    );
    worker.remote.start(oxigraph).catch(worker.close);
    return worker;
  };
  return async (batch, syntax) => {
    let worker: Spawned<ParseWorker> | undefined;
    const timer = setTimeout(() => worker?.close(), PATIENCE_MS);
    try {
      worker = workers[turn++ % size] ??= start();
      return await worker.guard(
        worker.remote.parse(typeof batch === 'string' ? batch : transfer(batch, [batch.buffer]), syntax),
      );
    } catch {
      // The load worker then parses the batch itself, and reports the failure if it is the batch's.
      worker?.close();
      return undefined;
    } finally {
      clearTimeout(timer);
    }
  };
}

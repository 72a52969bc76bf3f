import { proxy, transfer } from 'comlink';
import { buffersOf } from '../../graph/graph.ts';
import type { Call } from '../../graph/progress.ts';
import type { FileDataset } from '../dataset.ts';
import { spawn, type Spawned } from '../spawn.ts';
import type { QueryAnswer, StoreWorker } from './store.worker.ts';

export type { QueryAnswer };

const stores = new WeakMap<FileDataset, Spawned<StoreWorker>>();

async function fill(store: Spawned<StoreWorker>, dataset: FileDataset, { onProgress }: Call): Promise<void> {
  const message = 'Filling the SPARQL store…';
  onProgress?.({ message });
  let filling = true;
  const report = (fraction: number): void => {
    // Progress travels on a channel of its own, and so can arrive late.
    if (filling) onProgress?.({ message, fraction });
  };
  try {
    const data = await dataset.source.graphData({}, { signal: store.ended });
    await store.guard(store.remote.fill(transfer(data, buffersOf(data)), proxy(report)));
  } catch (error) {
    store.close();
    throw error;
  } finally {
    filling = false;
  }
}

/**
 * Runs a query, one at a time, on an Oxigraph store in a worker of its own. The first query fills the store, which then
 * lives as long as the dataset. Aborting ends the worker, and the next query fills a new one.
 */
export async function queryDataset(
  dataset: FileDataset,
  text: string,
  call: Call,
  prefixes: Record<string, string> = {},
): Promise<QueryAnswer> {
  call.signal.throwIfAborted();
  const kept = stores.get(dataset);
  const store =
    kept && !kept.ended.aborted
      ? kept
      : spawn<StoreWorker>(
          new Worker(new URL('./store.worker.ts', import.meta.url), { type: 'module' }),
          dataset.ended,
        );
  call.signal.addEventListener('abort', store.close);
  try {
    if (store !== kept) await fill(store, dataset, call);
    stores.set(dataset, store);
    call.onProgress?.({ message: 'Running the query…' });
    return await store.guard(store.remote.query(text, prefixes));
  } catch (error) {
    if (!(error instanceof Error) || !['RuntimeError', 'RangeError'].includes(error.name)) throw error;
    store.close();
    throw new Error(
      `The SPARQL store stopped (${error.message}), most likely for lack of memory or because the query nests too deeply. The dataset is still open.`,
      { cause: error },
    );
  } finally {
    call.signal.removeEventListener('abort', store.close);
  }
}

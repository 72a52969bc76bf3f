import { transfer } from 'comlink';
import { buffersOf } from '../../graph/graph.ts';
import type { Term } from '../../graph/term.ts';
import { buffersOf as profileBuffers } from '../../measure/profile/portable.ts';
import type { Settings } from '../../measure/settings.ts';
import {
  areOutdated,
  emptyLists,
  mergeLists,
  MOST_ROWS,
  type PrecomputedLists,
} from '../../precompute/lists.ts';
import type { SizedSettings } from '../../measure/settings.ts';
import type { Call } from '../../graph/progress.ts';
import type { FileDataset } from '../dataset.ts';
import { workersFitting } from '../room.ts';
import { spawn } from '../spawn.ts';
import type { ImportWorker } from './import.worker.ts';
import type { PrecomputeWorker } from './precompute.worker.ts';

export interface ListsSummary {
  settings: SizedSettings;
  limit: number;
  entities: number;
  outdated: boolean;
}

export interface PrecomputeProgress {
  done: number;
  total: number;
  workers: number;
  /** From 0 to 1, while the profiles are made that all workers will share. */
  prepared?: number;
  /** Unknown until the first lists are in. */
  millisecondsLeft?: number;
}

/** Lists for the members of some classes, where none means every entity; or the dataset's present lists, made anew. */
export type PrecomputeRequest = { limit: number } & (
  { settings: Settings; classes: Term[] } | { renew: true }
);

const MOST_WORKERS = 8;
const BATCH_MS = 200;

/** One for each core, as far as memory allows. */
const workerCount = (bytesEach: number, entities: number): number =>
  Math.max(
    1,
    Math.min(
      navigator.hardwareConcurrency,
      MOST_WORKERS,
      workersFitting(bytesEach),
      Math.ceil(entities / 200),
    ),
  );

/** Finds the top-L of many entities in workers of their own, and hands the lists to the dataset. */
export async function precompute(
  dataset: FileDataset,
  { limit, ...request }: PrecomputeRequest,
  signal: AbortSignal,
  onProgress: (progress: PrecomputeProgress) => void,
): Promise<ListsSummary> {
  const { settings, entities } = await ('renew' in request
    ? dataset.source.planRenewal({}, { signal })
    : dataset.source.planLists(request, { signal }));
  const total = entities.length;
  if (total * limit > MOST_ROWS) {
    throw new Error(
      `${total} lists of ${limit} rows are more than a browser can hold. Choose some classes, or a shorter list.`,
    );
  }
  const lists = emptyLists(settings, limit, entities);
  const bytesEach = await dataset.source.prepareLists(
    { settings, entities, limit },
    { signal, onProgress: ({ fraction }) => onProgress({ done: 0, total, workers: 1, prepared: fraction }) },
  );
  const workers = workerCount(bytesEach, total);
  const over = new AbortController();
  const stop = AbortSignal.any([signal, dataset.ended, over.signal]);
  let [taken, done, began] = [0, 0, Infinity];

  const work = async (): Promise<void> => {
    const data = await dataset.source.graphData({}, { signal: stop });
    const profiles = await dataset.source.profileData({ settings }, { signal: stop });
    const { remote, guard } = spawn<PrecomputeWorker>(
      new Worker(new URL('./precompute.worker.ts', import.meta.url), { type: 'module' }),
      stop,
    );
    await guard(
      remote.start(
        transfer(data, buffersOf(data)),
        settings,
        profiles && transfer(profiles, profileBuffers(profiles)),
      ),
    );
    began = Math.min(began, performance.now());
    for (let size = 4; taken < total;) {
      const batch = entities.slice(taken, (taken += size));
      const start = performance.now();
      mergeLists(lists, await guard(remote.lists(settings, batch, limit)));
      const now = performance.now();
      size = Math.ceil(size * Math.min(4, BATCH_MS / (now - start)));
      done += batch.length;
      onProgress({ done, total, workers, millisecondsLeft: ((now - began) / done) * (total - done) });
    }
  };
  onProgress({ done, total, workers });
  try {
    await Promise.all(Array.from({ length: workers }, work));
  } finally {
    over.abort();
  }
  return adopt(dataset, lists, { signal });
}

/** Reads exported lists and hands them to the dataset, or throws the reason why they do not fit it. */
export async function importLists(dataset: FileDataset, file: Blob, call: Call): Promise<ListsSummary> {
  const data = await dataset.source.graphData({}, call);
  const { remote, guard, close } = spawn<ImportWorker>(
    new Worker(new URL('./import.worker.ts', import.meta.url), { type: 'module' }),
    AbortSignal.any([call.signal, dataset.ended]),
  );
  return adopt(dataset, await guard(remote.read(transfer(data, buffersOf(data)), file)).finally(close), call);
}

async function adopt(dataset: FileDataset, lists: PrecomputedLists, { signal }: Call): Promise<ListsSummary> {
  const summary = {
    settings: lists.settings,
    limit: lists.limit,
    entities: lists.entities.length,
    outdated: areOutdated(lists),
  };
  const buffers = [lists.others, lists.scores, lists.otherKinds].map(
    (column) => column.buffer as ArrayBuffer,
  );
  await dataset.source.adoptLists(transfer({ lists }, buffers), { signal });
  return summary;
}

import { useSyncExternalStore } from 'react';
import type { Progress } from '../../graph/progress.ts';
import type { Dataset } from '../../worker/dataset.ts';
import type { QueryAnswer } from '../../worker/sparql/query-dataset.ts';
import { changeSignal } from '../state/change-signal.ts';

/** A dataset's query. It is kept outside the screen, so that it goes on while the user looks at another tab. */
export interface Run {
  /** Absent until the user edits or runs the first example. */
  text?: string;
  answer?: QueryAnswer;
  page: number;
  status:
    | { is: 'idle' | 'stopped' }
    | { is: 'running'; stop(): void; progress?: Progress }
    | { is: 'failed'; error: unknown };
}

const NONE: Run = { page: 0, status: { is: 'idle' } };
const runs = new WeakMap<Dataset, Run>();

export const runChanged = changeSignal();
export const runOf = (dataset: Dataset): Run => runs.get(dataset) ?? NONE;

export function updateRun(dataset: Dataset, patch: Partial<Run>): void {
  runs.set(dataset, { ...runOf(dataset), ...patch });
  runChanged.notify();
}

export const useIsQuerying = (dataset: Dataset): boolean =>
  useSyncExternalStore(runChanged.subscribe, () => runOf(dataset).status.is === 'running');

import { useSyncExternalStore } from 'react';
import type { Progress } from '../../graph/progress.ts';
import type { FileDataset } from '../../worker/dataset.ts';
import { queryDataset } from '../../worker/sparql/query-dataset.ts';
import { useLoaded } from '../open/use-loader.ts';
import { keepQuery, keptQuery } from './kept-query.ts';
import { runChanged, runOf, updateRun, type Run } from './runs.ts';

interface QueryRun extends Run {
  change(patch: Pick<Partial<Run>, 'text' | 'page'>): void;
  run(text: string): Promise<void>;
}

export function useQueryRun(dataset: FileDataset): QueryRun {
  const { id = '', prefixes } = useLoaded() ?? {};
  const current = useSyncExternalStore(runChanged.subscribe, () => runOf(dataset));
  const change = (patch: Partial<Run>): void => {
    if (patch.text !== undefined) keepQuery(id, patch.text);
    updateRun(dataset, patch);
  };

  async function run(text: string): Promise<void> {
    if (runOf(dataset).status.is === 'running') return;
    const running = new AbortController();
    const { signal } = running;
    const stop = (): void => running.abort();
    change({ text, answer: undefined, page: 0, status: { is: 'running', stop } });
    try {
      const onProgress = (progress: Progress): void => change({ status: { is: 'running', stop, progress } });
      const answer = await queryDataset(dataset, text, { signal, onProgress }, prefixes);
      change({ answer, status: { is: 'idle' } });
    } catch (error) {
      change({ status: signal.aborted ? { is: 'stopped' } : { is: 'failed', error } });
    }
  }

  return { ...current, text: current.text ?? keptQuery(id), change, run };
}

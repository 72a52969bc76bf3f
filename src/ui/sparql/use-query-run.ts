import { useEffect, useRef, useState } from 'react';
import type { Progress } from '../../graph/progress.ts';
import type { FileDataset } from '../../worker/dataset.ts';
import { queryDataset, type QueryAnswer } from '../../worker/sparql/query-dataset.ts';
import { useLoaded } from '../open/use-loader.ts';
import { keepQuery, keptQuery } from './kept-query.ts';

/** What waits for the user who follows a result's link and comes back. */
interface Draft {
  /** Absent until the user edits or runs the first example. */
  text?: string;
  answer?: QueryAnswer;
  page: number;
}

type Status =
  { is: 'idle' | 'stopped' } | { is: 'running'; progress?: Progress } | { is: 'failed'; error: unknown };

interface QueryRun extends Draft {
  status: Status;
  change(patch: Partial<Draft>): void;
  run(text: string): Promise<void>;
  stop(): void;
}

const drafts = new WeakMap<FileDataset, Draft>();

export function useQueryRun(dataset: FileDataset): QueryRun {
  const { id = '', prefixes } = useLoaded() ?? {};
  const [draft, setDraft] = useState<Draft>(() => drafts.get(dataset) ?? { text: keptQuery(id), page: 0 });
  const [status, setStatus] = useState<Status>({ is: 'idle' });
  const running = useRef<AbortController>(undefined);
  const change = (patch: Partial<Draft>): void => {
    if (patch.text !== undefined) keepQuery(id, patch.text);
    setDraft((old) => ({ ...old, ...patch }));
  };
  useEffect(() => void drafts.set(dataset, draft), [dataset, draft]);
  // Nobody could stop a query that went on behind another screen.
  useEffect(() => () => running.current?.abort(), []);

  async function run(text: string): Promise<void> {
    if (running.current) return;
    running.current = new AbortController();
    const { signal } = running.current;
    change({ text, answer: undefined, page: 0 });
    setStatus({ is: 'running' });
    try {
      const onProgress = (progress: Progress): void => setStatus({ is: 'running', progress });
      change({ answer: await queryDataset(dataset, text, { signal, onProgress }, prefixes) });
      setStatus({ is: 'idle' });
    } catch (error) {
      setStatus(signal.aborted ? { is: 'stopped' } : { is: 'failed', error });
    }
    running.current = undefined;
  }

  return { ...draft, status, change, run, stop: () => running.current?.abort() };
}

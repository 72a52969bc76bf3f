import { hashKey, skipToken, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { Answer, Ask, Lens, Question, Questions, Source } from '../../answers/source.ts';
import type { Progress } from '../../graph/progress.ts';
import type { Dataset } from '../../worker/dataset.ts';
import { useDataset } from './dataset.ts';
import { useLens } from './lens.ts';
import { pause } from './pause.ts';
import { queryClient } from './query-client.ts';

/** A question's own fields, and any part of the lens that should differ from the user's. */
export type Request<Q extends Question> = Questions[Q]['ask'] & Partial<Lens>;

export interface Asked<T> {
  /** The answer; until it comes, the best so far, or else the answer to the previous request. */
  data: T | undefined;
  /** `data` answers the previous request. */
  stale: boolean;
  /** Neither the whole answer nor an error has come yet. */
  busy: boolean;
  progress: Progress<T> | undefined;
  error: Error | null;
  retry(): void;
}

/** From this many rows on, receiving an answer keeps the page busy for long. */
const LONG_ANSWER = 1000;

/** The answers that hold scores. */
const WEIGHED: readonly Question[] = ['similar', 'compare', 'bestMatches', 'matrix', 'subgraphs'];

/** Any other is asked without the importances, so that steering neither fetches nor draws it again. */
const trimmed = <Q extends Question>(question: Q, ask: Ask<Q>): Ask<Q> =>
  WEIGHED.includes(question) ? ask : { ...ask, settings: { ...ask.settings, importance: [] } };

const answerKey = (dataset: Dataset, question: Question, ask: object | null): unknown[] => [
  dataset.key,
  question,
  ask,
];

function answerer<Q extends Question>(dataset: Dataset, question: Q, ask: Ask<Q>) {
  const source: Source = dataset.source;
  const progressKey = [...answerKey(dataset, question, ask), 'progress'];
  return async ({ signal }: { signal: AbortSignal }): Promise<Answer<Q>> => {
    let partial: Answer<Q> | undefined;
    queryClient.setQueryData(progressKey, null);
    const onProgress = (progress: Progress<Answer<Q>>): void => {
      partial = progress.partial ?? partial;
      queryClient.setQueryData(progressKey, { ...progress, partial });
    };
    const answer = await source[question](ask, { signal, onProgress });
    // Drawing it gets a task of its own, so that the two do not add up to one freeze.
    if ('limit' in ask && Number(ask.limit) >= LONG_ANSWER) await pause();
    return answer;
  };
}

/** Asks once, outside rendering, through the same cache as `useAsk`. `signal` cancels it, unless the page awaits it too. */
export function fetchAnswer<Q extends Question>(
  dataset: Dataset,
  question: Q,
  request: Ask<Q>,
  signal?: AbortSignal,
): Promise<Answer<Q>> {
  signal?.throwIfAborted();
  const ask = trimmed(question, request);
  const queryKey = answerKey(dataset, question, ask);
  const cancel = (): void => void queryClient.cancelQueries({ queryKey, exact: true, type: 'inactive' });
  signal?.addEventListener('abort', cancel);
  return queryClient
    .fetchQuery({ queryKey, queryFn: answerer(dataset, question, ask) })
    .finally(() => signal?.removeEventListener('abort', cancel));
}

/**
 * Asks the open source, and cancels when the request changes. `null` asks nothing. If it must `wait`, it is busy
 * without asking.
 */
export function useAsk<Q extends Question>(
  question: Q,
  request: Request<Q> | null,
  { wait = false } = {},
): Asked<Answer<Q>> {
  const dataset = useDataset();
  const lens = useLens();
  const ask = request && trimmed(question, { ...lens, ...request });
  const queryKey = answerKey(dataset, question, ask);
  const query = useQuery({
    queryKey,
    queryFn: ask ? answerer(dataset, question, ask) : skipToken,
    enabled: !wait,
  });
  const reported = useQuery<Progress<Answer<Q>> | null>({
    queryKey: [...queryKey, 'progress'],
    queryFn: skipToken,
  });

  const busy = ask !== null && (query.isPending || query.isFetching);
  const progress = (busy && reported.data) || undefined;
  const fresh = query.data ?? progress?.partial;

  const [last, setLast] = useState<{ dataset: string; request: string; data: Answer<Q> }>();
  if (fresh !== undefined && fresh !== last?.data)
    setLast({ dataset: dataset.key, request: hashKey(queryKey), data: fresh });
  const previous = busy && last?.dataset === dataset.key ? last : undefined;

  return {
    data: fresh ?? previous?.data,
    stale: fresh === undefined && previous !== undefined && previous.request !== hashKey(queryKey),
    busy,
    progress,
    error: busy ? null : query.error,
    retry: () => void query.refetch(),
  };
}

import { hashKey, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { MatchRow } from '../../answers/matches.ts';
import type { PairList, PairRow } from '../../answers/pairs.ts';
import type { Progress } from '../../graph/progress.ts';
import type { FileDataset } from '../../worker/dataset.ts';
import { queryClient, useLens, useView } from '../state/index.ts';

/** All rows are in the page, and a browser cannot lay out many more. */
export const MOST_PAIRS = 50_000;

/** By the chance of being the same, a row has a `match`, and its score is that chance. */
export interface Row extends PairRow {
  match?: Pick<MatchRow, 'suggested' | 'doubtful'>;
}

export interface Listing extends PairList {
  rows: Row[];
  /** While it stays the same, so does the place of each row. */
  order: string;
}

export interface PairSearch<List = Listing> {
  list?: List;
  busy: boolean;
  progress?: Progress;
  error: Error | null;
  cancel(): void;
  start(): void;
}

/** The most alike pairs, if the fragment asks for them. Neither busy, nor a list, nor an error means that it was cancelled. */
export function usePairs(dataset: FileDataset): PairSearch {
  const { by, across, oneToOne, kind, limit } = useView();
  const ask = { ...useLens(), across, oneToOne, kind, limit: Math.min(limit, MOST_PAIRS) };
  const queryKey = [dataset.key, 'pairs', ask];
  const [progress, onProgress] = useState<Progress>();
  const query = useQuery({
    queryKey,
    enabled: by === undefined,
    async queryFn({ signal }) {
      onProgress(undefined);
      return { ...(await dataset.source.pairs(ask, { signal, onProgress })), order: hashKey(queryKey) };
    },
    // Coming back to the window must not undo Cancel.
    refetchOnWindowFocus: false,
    refetchOnReconnect: false,
  });
  return {
    list: query.data,
    busy: query.isFetching,
    progress,
    error: query.isFetching ? null : query.error,
    cancel: () => void queryClient.cancelQueries({ queryKey }),
    start: () => void query.refetch(),
  };
}

import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { PairList } from '../../answers/pairs.ts';
import type { Progress } from '../../graph/progress.ts';
import type { FileDataset } from '../../worker/dataset.ts';
import { queryClient, useLens, useView } from '../state/index.ts';

/** All rows are in the page, and a browser cannot lay out many more. */
export const MOST_PAIRS = 50_000;

export interface PairSearch {
  list?: PairList;
  busy: boolean;
  progress?: Progress;
  error: Error | null;
  cancel(): void;
  start(): void;
}

/** The pairs that the fragment asks for. Neither busy, nor a list, nor an error means that it was cancelled. */
export function usePairs(dataset: FileDataset): PairSearch {
  const { across, oneToOne, kind, limit } = useView();
  const ask = { ...useLens(), across, oneToOne, kind, limit: Math.min(limit, MOST_PAIRS) };
  const queryKey = [dataset.key, 'pairs', ask];
  const [progress, onProgress] = useState<Progress>();
  const query = useQuery({
    queryKey,
    queryFn({ signal }) {
      onProgress(undefined);
      return dataset.source.pairs(ask, { signal, onProgress });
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

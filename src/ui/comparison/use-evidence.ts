import { skipToken, useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { MatchAsk, MatchEvidence, TermPair } from '../../answers/matches.ts';
import type { TableSize } from '../../answers/property-table.ts';
import { useDataset } from '../state/index.ts';

/** A search for what is the same. Its `key` stands for the `ask` in a query's key. */
export interface Matched {
  ask: MatchAsk;
  key: string;
}

/** What speaks for and against two entities being one. Without a search, it asks nothing. */
export function useEvidence(
  matched: Matched | undefined,
  pair: TermPair & { table?: Partial<TableSize> },
): UseQueryResult<MatchEvidence> {
  const dataset = useDataset();
  return useQuery({
    queryKey: [dataset.key, 'matchEvidence', matched?.key, pair],
    queryFn:
      matched && dataset.kind === 'file'
        ? ({ signal }) => dataset.source.matchEvidence({ ...matched.ask, ...pair }, { signal })
        : skipToken,
  });
}

import { keepPreviousData, skipToken, useQuery } from '@tanstack/react-query';
import type { ExplainedMatch } from '../../answers/matches.ts';
import type { ExplainedPair, PairRow } from '../../answers/pairs.ts';
import type { Lens } from '../../answers/source.ts';
import type { FileDataset } from '../../worker/dataset.ts';
import { termsOf } from './use-decisions.ts';
import type { Matches } from './use-matches.ts';

/** Reasons cost far more than scores, so they are asked for so many rows at a time. */
export const BATCH = 50;

export function useExplained(dataset: FileDataset, lens: Lens, rows: PairRow[]): ExplainedPair[] | undefined {
  const ask = { ...lens, pairs: rows.map(termsOf) };
  return useQuery({
    queryKey: [dataset.key, 'explainPairs', ask],
    queryFn: rows.length > 0 ? ({ signal }) => dataset.source.explainPairs(ask, { signal }) : skipToken,
  }).data;
}

/** The reasons from before a refit stay until the new ones come. */
export function useExplainedMatches(
  dataset: FileDataset,
  matches: Matches | undefined,
  rows: PairRow[],
): ExplainedMatch[] | undefined {
  const pairs = rows.map(termsOf);
  const { data } = useQuery({
    queryKey: [dataset.key, 'explainMatches', matches?.key, pairs],
    queryFn:
      matches && pairs.length > 0
        ? ({ signal }) => dataset.source.explainMatches({ ...matches.ask, pairs }, { signal })
        : skipToken,
    placeholderData: keepPreviousData,
  });
  return data;
}

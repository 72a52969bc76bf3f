import { skipToken, useQuery } from '@tanstack/react-query';
import type { ExplainedPair, PairRow } from '../../answers/pairs.ts';
import type { Lens } from '../../answers/source.ts';
import type { FileDataset } from '../../worker/dataset.ts';
import { termsOf } from './use-decisions.ts';

/** Reasons cost far more than scores, so they are asked for so many rows at a time. */
export const BATCH = 50;

export function useExplained(dataset: FileDataset, lens: Lens, rows: PairRow[]): ExplainedPair[] | undefined {
  const ask = { ...lens, pairs: rows.map(termsOf) };
  return useQuery({
    queryKey: [dataset.key, 'explainPairs', ask],
    queryFn: rows.length > 0 ? ({ signal }) => dataset.source.explainPairs(ask, { signal }) : skipToken,
  }).data;
}

import { hashKey, skipToken, useQuery } from '@tanstack/react-query';
import { useMemo, useState } from 'react';
import type { FileDataset } from '../../worker/dataset.ts';
import { useLens, useView } from '../state/index.ts';
import { termsOf, type Decisions } from './use-decisions.ts';
import { MOST_PAIRS, type Listing, type PairSearch } from './use-pairs.ts';

/**
 * The list under the fragment's filter on verdicts. The decided pairs are all that have the verdict, whether or not the
 * search lists them. The filter goes by the decisions as they were when it was set, so that no row leaves under the hand.
 */
export function useFiltered<Search extends PairSearch>(
  dataset: FileDataset,
  search: Search,
  decisions: Decisions,
): Search {
  const { verdict, limit } = useView();
  const lens = useLens();
  const order = hashKey([
    dataset.key,
    verdict,
    limit,
    lens,
    verdict === 'undecided' && search.list?.order,
    decisions.ready,
  ]);
  const [then, setThen] = useState({ order, verdicts: decisions.verdicts });
  if (then.order !== order) setThen({ order, verdicts: decisions.verdicts });
  const { verdicts } = then;

  async function findDecided({ signal }: { signal: AbortSignal }): Promise<Listing> {
    const all = [...verdicts.held.values()].filter((decision) => decision.verdict === verdict);
    const pairs = all.slice(0, Math.min(limit, MOST_PAIRS)).map(({ a, b }) => ({ a, b }));
    const rows = await dataset.source.explainPairs({ ...lens, pairs }, { signal });
    return { rows: rows.sort((x, y) => y.score - x.score), next: all.length - pairs.length, order };
  }
  const isDecided = verdict !== undefined && verdict !== 'undecided';
  const decided = useQuery({
    queryKey: [dataset.key, 'decided', then.order],
    queryFn: isDecided && decisions.ready && then.order === order ? findDecided : skipToken,
    gcTime: 0,
    refetchOnWindowFocus: false,
  });
  const { list } = search;
  const undecided = useMemo(
    () =>
      verdict === 'undecided' &&
      list && { ...list, order, rows: list.rows.filter((row) => !verdicts.of(termsOf(row))) },
    [verdict, list, order, verdicts],
  );
  if (!isDecided) return undecided ? { ...search, list: undecided } : search;
  return { ...search, list: decided.data, busy: decided.isPending, error: decided.error };
}

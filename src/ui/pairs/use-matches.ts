import { hashKey, skipToken, useQuery } from '@tanstack/react-query';
import { useMemo, useState } from 'react';
import type { MatchAsk, MatchList, MatchRow } from '../../answers/matches.ts';
import type { Call, Progress } from '../../graph/progress.ts';
import type { Term } from '../../graph/term.ts';
import type { Changes } from '../../saved/decisions.ts';
import type { FileDataset } from '../../worker/dataset.ts';
import { useLens, useView } from '../state/index.ts';
import { heldRows, keyOf } from './held-rows.ts';
import { termsOf, type Decisions } from './use-decisions.ts';
import { MOST_PAIRS, type Listing, type PairSearch, type Row } from './use-pairs.ts';
import type { Verdicts } from './verdicts.ts';

/** A review keeps so many questions open. */
const REVIEWED_AT_ONCE = 10;
/** A step that decides more pairs than this, or takes them back, sorts the list afresh. */
const LARGE_STEP = 500;

export interface Matches extends Listing, Omit<MatchList, 'rows'> {
  /** What it answers. Further questions go with the same, so that all on screen agrees. */
  ask: MatchAsk;
  /** Stands for `ask`, whose decisions are too many for a query's key. */
  key: string;
  /** How many decisions the `ask` has. */
  decided: number;
  /** The rows have kept their places, and are no longer in the order of their chances. */
  isUnsorted: boolean;
  /** The members of an entity's group, if it has one. */
  groupOf: ReadonlyMap<Term, MatchRow['a'][]>;
}

export interface MatchSearch extends PairSearch<Matches> {
  /** That of the matches that are wanted now. */
  key: string;
  /** Lets the rows take their true places. */
  sort(): void;
}

/** The members of the group that has both of a row's entities. */
export function groupOfRow({ groupOf }: Matches, { a, b }: Pick<Row, 'a' | 'b'>): Row['a'][] | undefined {
  return groupOf.get(a.term) === groupOf.get(b.term) ? groupOf.get(a.term) : undefined;
}

/** The step that accepts a group. */
export function groupAcceptance(matches: Matches, members: Row['a'][]): (now: Verdicts) => Changes {
  const listed = matches.rows.filter((row) => groupOfRow(matches, row) === members).map(termsOf);
  return (now) =>
    now.acceptingGroup(
      members.map(({ term }) => term),
      listed,
    );
}

let revisions = 0;

/** The chances of rows that are on screen, but no longer in the list. */
async function rate(
  dataset: FileDataset,
  ask: MatchAsk,
  rows: Row[],
  verdicts: Verdicts,
  call: Call,
): Promise<MatchRow[]> {
  const open = rows.filter((row) => !verdicts.isSettled(termsOf(row)));
  const found =
    open.length > 0 ? await dataset.source.explainMatches({ ...ask, pairs: open.map(termsOf) }, call) : [];
  const rated = new Map(open.map((row, at) => [row, found[at]]));
  return rows.map((row) => {
    const suggested = verdicts.of(termsOf(row)) === 'accepted';
    return { chance: Number(suggested), suggested, doubtful: false, ...rated.get(row), a: row.a, b: row.b };
  });
}

/** The pairs that are likely the same, if the fragment asks for them. Each decision refits them, and moves no row. */
export function useMatches(dataset: FileDataset, { verdicts, ready }: Decisions): MatchSearch {
  const { by, across, kind, limit, doubtful, corrections } = useView();
  const scope = { ...useLens(), across, kind, corrections };
  const [sorts, setSorts] = useState(0);
  const order = hashKey([dataset.key, scope, limit, doubtful, sorts]);
  const revision = useMemo(() => ({ verdicts, number: ++revisions }), [verdicts]).number;
  const key = hashKey([dataset.key, scope, revision]);
  const [last, setLast] = useState<Matches>();
  const shown = last?.order === order ? last : undefined;
  const [progress, onProgress] = useState<Progress>();
  const [cancelled, setCancelled] = useState<string>();
  if (cancelled !== undefined && cancelled !== order) setCancelled(undefined);

  async function find({ signal }: { signal: AbortSignal }): Promise<Matches> {
    onProgress(undefined);
    const call = { signal, onProgress };
    const settled = [...verdicts.held.values()].filter(({ verdict }) => verdict !== 'unsure');
    const isUnsure = (row: Pick<Row, 'a' | 'b'>): boolean => verdicts.of(termsOf(row)) === 'unsure';
    const ask = { ...scope, decisions: JSON.stringify(settled) };
    // A review does not ask again what the user could not answer.
    const questions = { ...ask, limit: REVIEWED_AT_ONCE + verdicts.held.size - settled.length };
    const list = await dataset.source.matches(
      { ...ask, limit: doubtful ? 1 : Math.min(limit, MOST_PAIRS) },
      call,
    );
    const fresh = doubtful
      ? (await dataset.source.doubtfulMatches(questions, call)).filter((row) => !isUnsure(row))
      : list.rows;
    const listed = new Set(fresh.map(keyOf));
    const decided = verdicts.held.size;
    const held = shown && Math.abs(decided - shown.decided) <= LARGE_STEP ? shown.rows : [];
    const unlisted = held.filter((row) => !listed.has(keyOf(row)));
    const dropped = await rate(dataset, ask, unlisted, verdicts, call);
    const rows = heldRows(
      held,
      fresh,
      dropped,
      doubtful ? REVIEWED_AT_ONCE + held.filter(isUnsure).length : undefined,
    );
    const groups = doubtful ? [] : list.groups.map(({ members }) => members);
    // A row that has only slipped past the limit keeps its group.
    const slipped = dropped.flatMap((row) => (row.suggested ? [groupOfRow(shown!, row) ?? []] : []));
    const all = [...new Set(slipped), ...groups];
    return {
      ...list,
      counts: {
        ...list.counts,
        open: list.counts.open - rows.filter((row) => row.match!.suggested && isUnsure(row)).length,
      },
      rows,
      next: list.counts.rows - list.rows.length,
      order,
      ask,
      key,
      decided,
      isUnsorted: !doubtful && rows.some((row, at) => !fresh[at] || keyOf(row) !== keyOf(fresh[at])),
      groupOf: new Map(all.flatMap((members) => members.map(({ term }) => [term, members]))),
    };
  }
  const isWanted = by === 'same' && cancelled !== order;
  const query = useQuery({
    // Cancel changes the key, which aborts the question.
    queryKey: [dataset.key, 'matches', order, revision, isWanted],
    queryFn: isWanted && ready ? find : skipToken,
    gcTime: 0,
    refetchOnWindowFocus: false,
    refetchOnReconnect: false,
  });
  if (query.data && query.data !== last) setLast(query.data);
  return {
    list: query.error ? undefined : (query.data ?? shown),
    busy: isWanted && query.isPending,
    key,
    progress,
    error: query.error,
    cancel: () => setCancelled(order),
    start: () => setCancelled(undefined),
    sort: () => setSorts((count) => count + 1),
  };
}

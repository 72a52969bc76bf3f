import { useIsMutating, useMutation, useQuery } from '@tanstack/react-query';
import { useCallback } from 'react';
import type { PairRow } from '../../answers/pairs.ts';
import {
  decisionKey,
  readDecisions,
  writeDecisions,
  type Changes,
  type Decision,
} from '../../saved/decisions.ts';
import type { FileDataset } from '../../worker/dataset.ts';
import { useLoaded } from '../open/use-loader.ts';
import { queryClient } from '../state/index.ts';

interface Review {
  /** Those on entities that the dataset holds. */
  decisions: ReadonlyMap<string, Decision>;
  /** What undoes each step, the latest last. */
  undos: Changes[];
  /** The browser has refused to read or to write them. */
  unsaved: boolean;
}

export interface Decisions {
  all: Decision[];
  verdictOf(row: PairRow): Decision['verdict'] | undefined;
  /** One step. Without a verdict, the pairs are undecided again. */
  decide(rows: PairRow[], verdict: Decision['verdict'] | undefined, by: Decision['by']): void;
  /** Takes back the last step, and gives a test for the rows that it changed. */
  undo(): (row: PairRow) => boolean;
  clear(): void;
  canUndo: boolean;
  ready: boolean;
  saving: boolean;
  unsaved: boolean;
}

const NOTHING: Review = { decisions: new Map(), undos: [], unsaved: false };
const WRITING = { mutationKey: ['decisions'], scope: { id: 'decisions' } };

export const termsOf = ({ a, b }: PairRow): Pick<Decision, 'a' | 'b'> => ({ a: a.term, b: b.term });

async function load({ source, ended }: FileDataset, id: string): Promise<Review> {
  const stored = await readDecisions(id).catch(() => undefined);
  if (!stored) return { ...NOTHING, unsaved: true };
  const terms = [...new Set([...stored.values()].flatMap(({ a, b }) => [a, b]))];
  const held = new Set(await source.held({ terms }, { signal: ended }));
  return { ...NOTHING, decisions: new Map([...stored].filter(([, { a, b }]) => held.has(a) && held.has(b))) };
}

function applied(decisions: Review['decisions'], changes: Changes): Review['decisions'] {
  const after = new Map(decisions);
  for (const [key, decision] of changes) {
    if (decision) after.set(key, decision);
    else after.delete(key);
  }
  return after;
}

/** The user's decisions on this dataset's pairs. The steps to undo last as long as the dataset is open. */
export function useDecisions(dataset: FileDataset): Decisions {
  const id = useLoaded()?.id ?? '';
  const queryKey = [dataset.key, 'decisions'];
  const { data = NOTHING, isPending } = useQuery({
    queryKey,
    queryFn: () => load(dataset, id),
    gcTime: Infinity,
  });
  // The cache is ahead of `data` when keys come faster than renders.
  const current = (): Review => queryClient.getQueryData<Review>(queryKey) ?? NOTHING;
  const { mutate: write } = useMutation({
    ...WRITING,
    mutationFn: writeDecisions,
    onError: () => void queryClient.setQueryData(queryKey, { ...current(), unsaved: true }),
  });
  const change = (changes: Changes, undos: Changes[]): void => {
    queryClient.setQueryData(queryKey, {
      ...current(),
      decisions: applied(current().decisions, changes),
      undos,
    });
    write(changes);
  };
  const step = (changes: Changes): void => {
    const { decisions, undos } = current();
    change(changes, [...undos, new Map([...changes.keys()].map((key) => [key, decisions.get(key)]))]);
  };
  const { decisions } = data;
  return {
    all: [...decisions.values()],
    verdictOf: useCallback((row) => decisions.get(decisionKey(termsOf(row), id))?.verdict, [decisions, id]),
    decide: (rows, verdict, by) =>
      step(
        new Map(
          rows.map(termsOf).map((pair) => [decisionKey(pair, id), verdict && { ...pair, verdict, by }]),
        ),
      ),
    undo() {
      const { undos } = current();
      const last = undos.at(-1);
      if (last) change(last, undos.slice(0, -1));
      return (row) => last?.has(decisionKey(termsOf(row), id)) ?? false;
    },
    clear: () => step(new Map([...decisions.keys()].map((key) => [key, undefined]))),
    canUndo: data.undos.length > 0,
    ready: !isPending,
    saving: useIsMutating(WRITING) > 0,
    unsaved: data.unsaved,
  };
}

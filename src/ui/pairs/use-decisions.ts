import { useEffect, useEffectEvent, useMemo, useState, useSyncExternalStore } from 'react';
import type { PairRow } from '../../answers/pairs.ts';
import type { Lens } from '../../answers/source.ts';
import type { Term } from '../../graph/term.ts';
import { decisionKey, type Changes, type Decision, type Entry } from '../../saved/decisions.ts';
import type { FileDataset } from '../../worker/dataset.ts';
import { askToKeep } from '../open/kept-storage.ts';
import { useLoaded } from '../open/use-loader.ts';
import { decisionStore, ifUnchanged, type Plan, type Step } from '../state/decision-store.ts';
import { useLens } from '../state/index.ts';
import { Verdicts, type Pair } from './verdicts.ts';

export interface Decisions {
  /** Those that are stored. A step that is being saved is not among them. */
  verdicts: Verdicts;
  /** The same once every step is stored, with what other tabs have decided. */
  latest(): Promise<Verdicts>;
  /** Without a verdict, the pair is undecided again. */
  decide(row: PairRow, verdict: Decision['verdict'] | undefined): void;
  /** One step, which is planned from the decisions as they are when it is stored. */
  change(plan: (now: Verdicts) => Changes): void;
  /** Takes back the last step, and gives a test for the rows that it changed. */
  undo(): Promise<(row: PairRow) => boolean>;
  clear(): void;
  canUndo: boolean;
  ready: boolean;
  saving: boolean;
  /** `verdicts` is behind the store. */
  busy: boolean;
  unsaved: boolean;
  error: Error | null;
}

const NONE = new Verdicts(new Map(), '', new Map());

export const termsOf = ({ a, b }: Pick<PairRow, 'a' | 'b'>): Pair => ({ a: a.term, b: b.term });

/** The steps to undo, the latest last. They outlast a visit to another tab. */
const undoable = new WeakMap<FileDataset, Promise<Step>[]>();

/** Adds to `known` the terms that it lacks. */
async function learn(
  dataset: FileDataset,
  lens: Lens,
  known: Map<Term, Term | undefined>,
  decisions: Iterable<Entry>,
): Promise<void> {
  const terms = [...new Set([...decisions].flatMap(({ a, b }) => [a, b].filter((term) => !known.has(term))))];
  if (terms.length === 0) return;
  const found = await dataset.source.representatives({ ...lens, terms }, { signal: dataset.ended });
  terms.forEach((term, at) => known.set(term, found[at]));
}

/** The user's decisions on this dataset's pairs. */
export function useDecisions(dataset: FileDataset): Decisions {
  const id = useLoaded()?.id ?? '';
  const lens = useLens();
  const store = decisionStore();
  const { decisions, saving, unsaved } = useSyncExternalStore(store.subscribe, () => store.state);
  useEffect(() => void store.read(), [store]);

  const { sameAs } = lens.settings;
  const known = useMemo(() => ({ sameAs, terms: new Map<Term, Term | undefined>() }), [sameAs]).terms;
  const verdictsOf = (all: ReadonlyMap<string, Entry>): Verdicts => new Verdicts(all, id, known);
  const resolve = async (all: ReadonlyMap<string, Entry>): Promise<Verdicts> => {
    await learn(dataset, lens, known, all.values());
    return verdictsOf(all);
  };
  const [shown, show] = useState<{ from: unknown[]; verdicts: Verdicts }>();
  const [error, setError] = useState<Error | null>(null);
  const update = useEffectEvent(resolve);
  useEffect(() => {
    let wanted = true;
    if (decisions)
      update(decisions).then((verdicts) => wanted && show({ from: [decisions, known], verdicts }), setError);
    return () => void (wanted = false);
  }, [decisions, known]);
  const verdicts = shown?.verdicts ?? NONE;

  const steps = undoable.get(dataset) ?? [];
  const step = (plan: Plan, keys?: string[]): void => {
    undoable.set(dataset, [...(undoable.get(dataset) ?? []), store.change(plan, keys)]);
    void askToKeep();
  };
  const undo: Decisions['undo'] = async () => {
    const last = await undoable.get(dataset)?.pop();
    if (!last) return () => false;
    const { before, after } = last;
    if (after.size === 0) return undo();
    await store.change(ifUnchanged({ before: after, after: before }), [...after.keys()]);
    return (row) => after.has(decisionKey(termsOf(row), id));
  };
  return {
    verdicts,
    latest: async () => resolve(await store.read()),
    decide(row, verdict) {
      const changes = verdicts.changes([termsOf(row)], verdict, 'pair');
      step(() => changes, [...changes.keys()]);
    },
    change: (plan) => step((all) => plan(verdictsOf(all))),
    undo,
    clear() {
      const before = new Map([...verdicts.held, ...verdicts.survivors]);
      step(ifUnchanged({ before, after: new Map([...before.keys()].map((key) => [key, undefined])) }));
    },
    canUndo: steps.length > 0,
    ready: shown !== undefined || error !== null,
    saving: saving > 0,
    busy: saving > 0 || (!error && (shown?.from[0] !== decisions || shown?.from[1] !== known)),
    unsaved,
    error,
  };
}

import { useEffect } from 'react';
import type { SimilarList } from '../../answers/answers.ts';
import type { Dataset } from '../../worker/dataset.ts';
import { ASKED_AT_FIRST } from '../comparison/use-exploration.ts';
import { rowMoves } from '../similar/moves.ts';
import {
  currentView,
  fetchAnswer,
  hrefFor,
  steeringOf,
  useDataset,
  type View,
  type ViewPatch,
} from '../state/index.ts';
import { intendedMoves, nextIntent } from '../state/intent.ts';
import { lensOf } from '../state/lens.ts';
import { onNavigation } from '../state/navigation.ts';
import { pause } from '../state/pause.ts';
import { parseView } from '../state/view.ts';

/** How many rows, round the selected one, are worked ahead for. */
const NEAREST_ROWS = 10;
/** The page is painted first. */
const PAUSE_MS = 200;
/** A pointer that stays less long on a control is only passing. */
const DWELL_MS = 50;
/** Where answers are slow, guessing would mostly waste the battery. */
const MOST_MS = 1000;
/** Longer lists are too heavy to fetch for each control that the pointer passes. */
const MOST_ROWS = 100;

/** Asks all that the Explore tab needs for a view. The comparison does not wait for the list to be drawn. */
async function fetchScreen(
  dataset: Dataset,
  view: View,
  signal: AbortSignal,
): Promise<SimilarList | undefined> {
  const { tab, entity, compare, limit, filters, effort, more, less } = view;
  if (tab !== 'explore' || entity === undefined) return undefined;
  const lens = lensOf(view);
  const steered = { ...lens, ...steeringOf(view) };
  const list = await fetchAnswer(dataset, 'similar', { ...steered, entity, limit, filters, effort }, signal);
  const terms = [...more, ...less];
  if (terms.length > 0) await fetchAnswer(dataset, 'names', { ...lens, terms }, signal);
  const b = compare ?? list.rows.at(0)?.entity.term;
  if (b) await fetchAnswer(dataset, 'compare', { ...steered, a: entity, b, rows: ASKED_AT_FIRST }, signal);
  await fetchAnswer(dataset, 'entity', { ...lens, entity }, signal);
  return list;
}

/** The likeliest first: comparing a row near the selected one, and exploring it. */
function nextMoves(view: View, { rows }: SimilarList): ViewPatch[] {
  const selected = Math.max(
    0,
    rows.findIndex(({ entity }) => entity.term === view.compare),
  );
  const distance = (at: number): number => Math.abs(at - selected - 0.25);
  return [...rows.keys()]
    .sort((x, y) => distance(x) - distance(y))
    .slice(0, NEAREST_ROWS)
    .flatMap((at) => rowMoves(view, rows[at]));
}

/** If the user goes there meanwhile, it is no guess any more, and `signal` does not cancel it. */
async function fetchGuess(dataset: Dataset, fragment: string, signal: AbortSignal): Promise<void> {
  const guess = new AbortController();
  const cancel = (): void => void (currentView().fragment === fragment || guess.abort());
  signal.addEventListener('abort', cancel);
  // A failure will show if the user does go there.
  await fetchScreen(dataset, parseView(fragment), guess.signal).catch(() => {});
  signal.removeEventListener('abort', cancel);
}

async function workAhead(dataset: Dataset, view: View, signal: AbortSignal): Promise<void> {
  const list = await fetchScreen(dataset, view, signal);
  if (!list) return;
  await pause(PAUSE_MS);
  const fragmentsOf = (moves: ViewPatch[]): string[] => moves.map((move) => hrefFor(move).slice(1));
  const tried = new Set([view.fragment]);
  const likely = fragmentsOf(nextMoves(view, list));
  const forLikely = AbortSignal.timeout(MOST_MS);
  while (!signal.aborted) {
    const intended = list.rows.length <= MOST_ROWS ? fragmentsOf(intendedMoves(view)) : [];
    const fragment = [...intended, ...(forLikely.aborted ? [] : likely)].find((each) => !tried.has(each));
    if (fragment === undefined) {
      await nextIntent();
      await pause(DWELL_MS);
      continue;
    }
    tried.add(fragment);
    const limit = intended.includes(fragment) ? AbortSignal.timeout(MOST_MS) : forLikely;
    await fetchGuess(dataset, fragment, AbortSignal.any([signal, limit]));
  }
}

/**
 * Has a file's answers ready before the page asks: those for this view, and then for the views one click away, one at
 * a time. Those of the control under the pointer or the focus go first. Any navigation cancels what it does not need.
 * An endpoint is someone else's server, and is never asked ahead.
 */
export function useWorkAhead(current: boolean): void {
  const dataset = useDataset();
  useEffect(() => {
    if (dataset.kind !== 'file' || !current) return undefined;
    let running = new AbortController();
    const restart = (): void => {
      running.abort();
      running = new AbortController();
      // The page asks too, and shows any failure.
      workAhead(dataset, currentView(), running.signal).catch(() => {});
    };
    restart();
    const unsubscribe = onNavigation(restart);
    return () => {
      unsubscribe();
      running.abort();
    };
  }, [dataset, current]);
}

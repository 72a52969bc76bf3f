import { useEffect } from 'react';
import type { SimilarList } from '../../answers/answers.ts';
import type { Term } from '../../graph/term.ts';
import type { Dataset } from '../../worker/dataset.ts';
import { ASKED_AT_FIRST } from '../comparison/use-exploration.ts';
import {
  currentView,
  fetchAnswer,
  steeringOf,
  useDataset,
  type View,
  type ViewPatch,
} from '../state/index.ts';
import { lensOf } from '../state/lens.ts';
import { onNavigation } from '../state/navigation.ts';
import { parseView, patchFragment } from '../state/view.ts';

/** How many rows, round the selected one, are worked ahead for. */
const NEAREST_ROWS = 10;
/** The page is painted first. */
const PAUSE_MS = 200;
/** Where answers are slow, guessing would mostly waste the battery. */
const MOST_MS = 1000;

/** Asks all that the Explore tab needs for a view. The comparison does not wait for the list to be drawn. */
async function fetchScreen(
  dataset: Dataset,
  view: View,
  signal: AbortSignal,
): Promise<SimilarList | undefined> {
  const { tab, entity, compare, limit, filters, effort } = view;
  if (tab !== 'explore' || entity === undefined) return undefined;
  const lens = lensOf(view);
  const steered = { ...lens, ...steeringOf(view) };
  const list = await fetchAnswer(dataset, 'similar', { ...steered, entity, limit, filters, effort }, signal);
  const b = compare ?? list.rows.at(0)?.entity.term;
  if (b) await fetchAnswer(dataset, 'compare', { ...steered, a: entity, b, rows: ASKED_AT_FIRST }, signal);
  await fetchAnswer(dataset, 'entity', { ...lens, entity }, signal);
  return list;
}

/** The likeliest first: comparing a row near the selected one, and exploring it. */
function nextMoves({ compare, filters }: View, { rows }: SimilarList): ViewPatch[] {
  const selected = Math.max(
    0,
    rows.findIndex(({ entity }) => entity.term === compare),
  );
  const distance = (at: number): number => Math.abs(at - selected - 0.25);
  return [...rows.keys()]
    .sort((x, y) => distance(x) - distance(y))
    .slice(0, NEAREST_ROWS)
    .flatMap((at): ViewPatch[] => {
      const term: Term = rows[at].entity.term;
      // The list of another kind's entity would have that whole kind read first.
      return rows[at].otherKind ? [{ compare: term }] : [{ compare: term }, { entity: term, filters }];
    });
}

async function workAhead(dataset: Dataset, view: View, signal: AbortSignal): Promise<void> {
  const list = await fetchScreen(dataset, view, signal);
  if (!list) return;
  await new Promise((resume) => setTimeout(resume, PAUSE_MS));
  const limited = AbortSignal.any([signal, AbortSignal.timeout(MOST_MS)]);
  for (const move of nextMoves(view, list))
    await fetchScreen(dataset, parseView(patchFragment(view, move)), limited);
}

/**
 * Has a file's answers ready before the page asks: those for this view, and then for the views one click away, one at
 * a time. Any navigation cancels what it does not need. An endpoint is someone else's server, and is never asked ahead.
 */
export function useWorkAhead(current: boolean): void {
  const dataset = useDataset();
  useEffect(() => {
    if (dataset.kind !== 'file' || !current) return undefined;
    let running = new AbortController();
    const restart = (): void => {
      running.abort();
      running = new AbortController();
      // A failure will show if the user does go there.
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

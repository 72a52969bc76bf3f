import { useMemo, useState } from 'react';
import type { PairList } from '../../answers/pairs.ts';
import { navigate, useView } from '../state/index.ts';
import { firstCut } from './spread.ts';

interface Cut {
  /** The pairs that it goes through. Those with a deprecated term follow the others whatever they score. */
  live?: PairList;
  cut: number;
  /** The place of the first row below it, or -1. */
  cutAt: number;
  choose(cut: number, done: boolean): void;
}

/** The cut through a list by likeness. */
export function useCut(list: PairList | undefined): Cut {
  const { cut: chosen } = useView();
  // Browsers limit how often the address may change, so it gets the cut only when the slider is let go.
  const [dragged, drag] = useState<number>();
  const live = useMemo(
    () => (list?.live === undefined ? list : { rows: list.rows.slice(0, list.live), next: 0 }),
    [list],
  );
  const suggested = useMemo(() => firstCut(live?.rows.map(({ score }) => score) ?? []), [live]);
  const cut = dragged ?? chosen ?? suggested;
  return {
    live,
    cut,
    cutAt: list?.rows.findIndex(({ score }, at) => score < cut || at === list.live) ?? -1,
    choose(to, done) {
      drag(done ? undefined : to);
      if (done) navigate({ cut: to }, { replace: true });
    },
  };
}

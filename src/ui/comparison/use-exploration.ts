import { useCallback, useMemo, useState } from 'react';
import type { Side } from '../../answers/answers.ts';
import type { Subject } from '../picture/layout/scene.ts';

/** Each "more" adds this many rows to the table and nodes to the picture. */
export const PAGE = 25;
/** The picture stops growing here, where it would take too long to draw. The table goes on. */
const MAX_DRAWN_PAGES = 3;
/** More than the picture has room for, so that it can prefer the nodes that lead to shared ones. */
const FIRST_ROWS = 60;

type Counts = Record<Side, number>;

interface State {
  scope: string;
  pages: Counts;
  pointed?: Subject;
  selected?: Subject;
}

export interface Exploration extends Pick<State, 'pointed' | 'selected'> {
  /** How many features to ask for, to list in the table, and to draw beyond those that fit. */
  asked: Counts;
  listed: Counts;
  extra: Counts;
  /** Whether a side has been opened, and whether the picture can take more of one. */
  opened: boolean;
  canDrawMore(side: Side): boolean;
  more(side: Side): void;
  fewer(): void;
  point(subject?: Subject): void;
  select(subject?: Subject): void;
}

const FOLDED: Counts = { shared: 0, a: 0, b: 0 };
const each = ({ shared, a, b }: Counts, map: (pages: number) => number): Counts => ({
  shared: map(shared),
  a: map(a),
  b: map(b),
});

const askedFor = (pages: Counts): Counts => each(pages, (count) => FIRST_ROWS + count * PAGE);
export const ASKED_AT_FIRST = askedFor(FOLDED);

/** What the user has opened, pointed at and selected in one comparison. It starts afresh when `scope` changes. */
export function useExploration(scope: string): Exploration {
  const [kept, setState] = useState<State>({ scope, pages: FOLDED });
  const state = kept.scope === scope ? kept : { scope, pages: FOLDED };
  if (state !== kept) setState(state);
  const { pages, pointed, selected } = state;
  const change = useCallback((patch: Partial<State>) => setState((old) => ({ ...old, ...patch })), []);
  return {
    pointed,
    selected,
    asked: askedFor(pages),
    listed: each(pages, (count) => (count + 1) * PAGE),
    extra: useMemo(() => each(pages, (count) => Math.min(count, MAX_DRAWN_PAGES) * PAGE), [pages]),
    opened: pages !== FOLDED,
    canDrawMore: (side) => pages[side] < MAX_DRAWN_PAGES,
    more: (side) =>
      change({ pages: { ...pages, [side]: pages[side] + 1 }, pointed: undefined, selected: undefined }),
    fewer: () => change({ pages: FOLDED, selected: undefined }),
    point: useCallback((subject?: Subject) => change({ pointed: subject }), [change]),
    select: useCallback((subject?: Subject) => change({ selected: subject }), [change]),
  };
}

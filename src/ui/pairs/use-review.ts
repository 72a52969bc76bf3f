import { useCallback, useEffect, useLayoutEffect, useRef, type KeyboardEvent, type RefObject } from 'react';
import type { PairRow } from '../../answers/pairs.ts';
import { navigate } from '../state/index.ts';
import type { RowAction } from './PairItem.tsx';
import type { Decisions } from './use-decisions.ts';

interface Review {
  list: RefObject<HTMLDivElement | null>;
  onAction(at: number, action: RowAction): void;
  onKeyDown(event: KeyboardEvent): void;
  onKeyUp(event: KeyboardEvent): void;
  undo(): void;
}

const MOVES: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, Home: -Infinity, End: Infinity };
const VERDICTS: Record<string, Exclude<RowAction, 'select'>> = { a: 'accepted', r: 'rejected' };

function placeOf(target: EventTarget | null): number | undefined {
  const at = (target as HTMLElement | null)?.closest<HTMLElement>('[data-at]')?.dataset.at;
  return at === undefined ? undefined : Number(at);
}

/** Going through the pairs, by pointer and by keyboard. The handlers are for the whole panel. */
export function useReview(
  rows: PairRow[],
  selected: number,
  decisions: Decisions,
  onPick: () => void,
): Review {
  const list = useRef<HTMLDivElement>(null);
  const buttonAt = (at: number): HTMLElement | null | undefined =>
    list.current?.querySelector<HTMLElement>(`[data-at="${at}"] button`);
  // Replacing the entry, or Back would lead through every pair.
  const select = (at: number): void =>
    navigate({ entity: rows[at].a.term, compare: rows[at].b.term }, { replace: true });
  const moveTo = (to: number, selects = true): void => {
    const at = Math.max(0, Math.min(rows.length - 1, to));
    buttonAt(at)?.focus();
    if (selects) select(at);
  };
  const undo = (): void => {
    const at = rows.findIndex(decisions.undo());
    if (at >= 0) moveTo(at);
  };

  // The rows keep one handler, so that they need not render again when a decision is made.
  const act = useRef<Review['onAction']>(undefined);
  useLayoutEffect(() => {
    act.current = (at, action) => {
      select(at);
      if (action === 'select') return onPick();
      decisions.decide([rows[at]], decisions.verdictOf(rows[at]) === action ? undefined : action, 'pair');
    };
  });

  // A new list takes the focus from nothing or from the tab's link, so that the keys work on arrival.
  useEffect(() => {
    const button = list.current?.querySelector<HTMLElement>('button[tabindex="0"]');
    if (!document.activeElement?.matches('body, nav a')) return;
    button?.focus({ preventScroll: true });
    if (button && placeOf(button)) button.scrollIntoView({ block: 'center' });
  }, [rows]);

  return {
    list,
    undo,
    onAction: useCallback((at, action) => act.current?.(at, action), []),
    onKeyDown(event) {
      const { key, target, repeat, altKey, ctrlKey, metaKey, shiftKey } = event;
      if (rows.length === 0 || altKey || (target as HTMLElement).closest('select, [role=menu]')) return;
      const [letter, focused] = [key.toLowerCase(), placeOf(target)];
      const at = focused ?? selected;
      if (letter === 'z' && !shiftKey) undo();
      else if (ctrlKey || metaKey) return;
      // Browsers limit how often the address may change, so a held key selects only when it is let go.
      else if (key in MOVES && focused !== undefined) moveTo(at + MOVES[key], !repeat);
      else if (letter in VERDICTS && at >= 0 && !repeat) {
        decisions.decide([rows[at]], VERDICTS[letter], 'pair');
        moveTo(at + 1);
      } else return;
      event.preventDefault();
    },
    onKeyUp({ key, target }) {
      const at = placeOf(target);
      if (key in MOVES && at !== undefined) select(at);
    },
  };
}

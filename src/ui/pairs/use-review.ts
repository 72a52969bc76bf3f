import { useCallback, useEffect, useEffectEvent, useLayoutEffect, useRef, type RefObject } from 'react';
import { navigate } from '../state/index.ts';
import type { RowAction } from './PairItem.tsx';
import { termsOf, type Decisions } from './use-decisions.ts';
import type { Listing } from './use-pairs.ts';

interface Review {
  panel: RefObject<HTMLDivElement | null>;
  list: RefObject<HTMLDivElement | null>;
  onAction(at: number, action: RowAction): void;
  undo(): void;
}

const MOVES: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, Home: -Infinity, End: Infinity };
const VERDICTS: Record<string, Exclude<RowAction, 'select'>> = { a: 'accepted', r: 'rejected', u: 'unsure' };
const TAKES_KEYS =
  'input:not([type=range], [type=checkbox], [type=radio]), textarea, select, dialog, [role=menu]';

function placeOf(target: EventTarget | null): number | undefined {
  const at = (target as HTMLElement | null)?.closest<HTMLElement>('[data-at]')?.dataset.at;
  return at === undefined ? undefined : Number(at);
}

/** Going through the pairs, by pointer and by keyboard. */
export function useReview(
  { rows, order }: Pick<Listing, 'rows' | 'order'>,
  selected: number,
  decisions: Decisions,
  onPick: () => void,
  acceptGroup: (at: number) => void,
): Review {
  const panel = useRef<HTMLDivElement>(null);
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
  const undo = (): void =>
    void decisions.undo().then((changed) => {
      const at = rows.findIndex(changed);
      // The user may have left the list meanwhile.
      if (at >= 0 && list.current) moveTo(at);
    });

  // The rows keep one handler, so that they need not render again when a decision is made.
  const act = useRef<Review['onAction']>(undefined);
  useLayoutEffect(() => {
    act.current = (at, action) => {
      select(at);
      if (action === 'select') return onPick();
      decisions.decide(rows[at], decisions.verdicts.of(termsOf(rows[at])) === action ? undefined : action);
    };
  });

  // A new list takes the focus from nothing or from the tab's link, so that the keys work on arrival.
  useEffect(() => {
    const button = list.current?.querySelector<HTMLElement>('button[tabindex="0"]');
    if (!document.activeElement?.matches('body, nav a')) return;
    button?.focus({ preventScroll: true });
    if (button && placeOf(button)) button.scrollIntoView({ block: 'center' });
  }, [order]);

  const onKeyDown = useEffectEvent((event: KeyboardEvent): void => {
    const { key, target, repeat, altKey, ctrlKey, metaKey, shiftKey } = event;
    if (altKey || !(target instanceof Element) || target.closest(TAKES_KEYS)) return;
    const [letter, focused] = [key.toLowerCase(), placeOf(target)];
    const at = focused ?? selected;
    // A button that has done its work is disabled, and the focus then falls to the body.
    const inPanel = target === document.body || panel.current?.contains(target);
    if (letter === 'z' && !shiftKey) undo();
    else if (ctrlKey || metaKey || !inPanel) return;
    // Browsers limit how often the address may change, so a held key selects only when it is let go.
    else if (key in MOVES && focused !== undefined) moveTo(at + MOVES[key], !repeat);
    else if (letter in VERDICTS && rows[at] && !repeat) {
      decisions.decide(rows[at], VERDICTS[letter]);
      moveTo(at + 1);
    } else if (letter === 'g' && rows[at] && !repeat) acceptGroup(at);
    else return;
    event.preventDefault();
  });
  const onKeyUp = useEffectEvent(({ key, target }: KeyboardEvent): void => {
    const at = placeOf(target);
    if (key in MOVES && at !== undefined) select(at);
  });
  useEffect(() => {
    const left = new AbortController();
    document.addEventListener('keydown', (event) => onKeyDown(event), { signal: left.signal });
    document.addEventListener('keyup', (event) => onKeyUp(event), { signal: left.signal });
    return () => left.abort();
  }, []);

  return { panel, list, undo, onAction: useCallback((at, action) => act.current?.(at, action), []) };
}

import { useEffect, useRef, type RefObject } from 'react';
import type { Term } from '../../graph/term.ts';

/** Where the cards are stacked, scrolls to what the user has just picked. The ref is for the comparison's card. */
export function useFollowing(entity: Term, compare: Term | undefined): RefObject<HTMLElement | null> {
  const card = useRef<HTMLElement>(null);
  const previous = useRef<Term>(undefined);
  useEffect(() => {
    // Someone who runs down the list by keyboard must keep it in sight.
    const byKeyboard = document.activeElement?.matches(':focus-visible');
    if (entity !== previous.current) requestAnimationFrame(() => scrollTo(0, 0));
    else if (compare !== undefined && !byKeyboard)
      requestAnimationFrame(() => card.current?.scrollIntoView({ block: 'nearest' }));
    previous.current = entity;
  }, [entity, compare]);
  return card;
}

import { useLayoutEffect, useRef, type RefObject } from 'react';
import type { Term } from '../../graph/term.ts';

/** Starts another entity's list at its top, and gives its first row the focus if that went with the old rows. */
export function useFreshStart(entity: Term | undefined): RefObject<HTMLDivElement | null> {
  const ref = useRef<HTMLDivElement>(null);
  const previous = useRef(entity);
  useLayoutEffect(() => {
    ref.current?.scrollTo(0, 0);
    if (previous.current !== undefined && document.activeElement === document.body)
      ref.current?.querySelector<HTMLElement>('[data-testid=similar] button')?.focus({ preventScroll: true });
    previous.current = entity;
  }, [entity]);
  return ref;
}

import { useLayoutEffect, useRef, type RefObject } from 'react';

/** Starts the list for another `subject` at its top, and gives its first row the focus if that went with the old rows. */
export function useFreshStart(subject: string | undefined, stale: boolean): RefObject<HTMLDivElement | null> {
  const ref = useRef<HTMLDivElement>(null);
  const previous = useRef(subject);
  useLayoutEffect(() => {
    if (stale || subject === previous.current) return;
    ref.current?.scrollTo(0, 0);
    if (previous.current !== undefined && document.activeElement === document.body)
      ref.current?.querySelector<HTMLElement>('[data-testid=similar] button')?.focus({ preventScroll: true });
    previous.current = subject;
  }, [subject, stale]);
  return ref;
}

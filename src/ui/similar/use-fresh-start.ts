import { useLayoutEffect, useRef, type RefObject } from 'react';

/** Starts the list for another `subject` at its top, and gives its first row the focus if that went with the old rows. */
export function useFreshStart(subject: string | undefined, stale: boolean): RefObject<HTMLDivElement | null> {
  const ref = useRef<HTMLDivElement>(null);
  const previous = useRef(subject);
  useLayoutEffect(() => {
    if (stale || subject === previous.current) return;
    const hadRows = previous.current !== undefined;
    previous.current = subject;
    // Both need a layout, which would make one long task with the render.
    requestAnimationFrame(() => {
      ref.current?.scrollTo(0, 0);
      if (hadRows && document.activeElement === document.body)
        ref.current
          ?.querySelector<HTMLElement>('[data-testid=similar] button')
          ?.focus({ preventScroll: true });
    });
  }, [subject, stale]);
  return ref;
}

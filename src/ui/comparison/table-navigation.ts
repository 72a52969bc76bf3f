import type { KeyboardEvent } from 'react';

/** Scrolls the table, and never the page, so that the row is clear of its fixed head and foot. */
export function scrollTo(row: HTMLTableRowElement | null): void {
  const [scroller, table] = [row?.closest('div'), row?.closest('table')];
  if (!row || !scroller || !table) return;
  const [inner, outer] = [row.getBoundingClientRect(), scroller.getBoundingClientRect()];
  const top = outer.top + (table.tHead?.offsetHeight ?? 0);
  const bottom = outer.bottom - (table.tFoot?.offsetHeight ?? 0);
  if (inner.top < top || inner.bottom > bottom)
    scroller.scrollTop += Math.min(inner.top - top, (inner.top + inner.bottom - top - bottom) / 2);
}

/** A table is one tab stop, and the arrow keys move through the buttons that head its rows. */
export function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const buttons = [...event.currentTarget.querySelectorAll<HTMLElement>('th button:not([aria-haspopup])')];
  const at = buttons.findIndex((button) => button === event.target);
  const next = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: buttons.length - 1 }[event.key];
  if (next === undefined || at < 0) return;
  event.preventDefault();
  buttons[next]?.focus();
}

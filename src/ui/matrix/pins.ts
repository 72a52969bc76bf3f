import type { Term } from '../../graph/term.ts';
import { currentView, navigate } from '../state/index.ts';

/** A larger matrix would be hard to read and slow to draw. */
export const MAX_PINS = 24;

export function pin(entities: Term[]): void {
  const { pins } = currentView();
  navigate({ pins: [...new Set([...pins, ...entities])].slice(0, Math.max(MAX_PINS, pins.length)) });
}

export function unpin(entity: Term): void {
  navigate({ pins: currentView().pins.filter((pinned) => pinned !== entity) });
}

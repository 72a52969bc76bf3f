import type { KeyboardEvent } from 'react';
import type { Point } from './layout/scene.ts';

const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

export interface KeyHandlers {
  /** These three get a direction, of length 1. */
  go(direction: Point): void;
  nudge(direction: Point): void;
  pan(direction: Point): void;
  zoom(direction: 1 | -1): void;
  press(): void;
  expand(): void;
  restore(): void;
}

export const KEYS_IN_WORDS =
  'Arrows go from node to node, Shift and arrows move one, Enter selects it, E expands it, and 0 restores the layout.';

export function handleKey(event: KeyboardEvent, handlers: KeyHandlers): void {
  const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
  const plain: Record<string, () => void> = {
    '+': () => handlers.zoom(1),
    '=': () => handlers.zoom(1),
    '-': () => handlers.zoom(-1),
    '0': handlers.restore,
    ' ': handlers.press,
    enter: handlers.press,
    e: handlers.expand,
  };
  if (metaKey || altKey) return;
  if (key in ARROWS) handlers[ctrlKey ? 'pan' : shiftKey ? 'nudge' : 'go'](ARROWS[key]);
  else if (!ctrlKey && key.toLowerCase() in plain) plain[key.toLowerCase()]();
  else return;
  event.preventDefault();
}

import type { ButtonHTMLAttributes, CSSProperties } from 'react';
import type { Subject } from '../picture/layout/scene.ts';

/** What a line of either table takes. `Key` tells it from the other lines. */
export interface LineProps<Key> {
  /** The largest contribution, which fills the bar. */
  top: number;
  pointed: boolean;
  selected: boolean;
  tabStop: boolean;
  onPoint(subject?: Subject): void;
  onSelect(subject?: Subject): void;
  onFocus(key: Key): void;
}

/** For the button that heads a line. Reached by keyboard, it lights the line's subject in the picture. */
export const headButton = <Key>(
  { tabStop, onPoint, onFocus }: LineProps<Key>,
  key: Key,
  subject?: Subject,
): ButtonHTMLAttributes<HTMLButtonElement> => ({
  tabIndex: tabStop ? 0 : -1,
  onFocus(event) {
    onFocus(key);
    if (event.currentTarget.matches(':focus-visible')) onPoint(subject);
  },
  onBlur: () => onPoint(),
});

/** Sets the length of the bar behind a contribution. */
export const barStyle = (contribution: number, top: number): CSSProperties =>
  ({ '--share': contribution && contribution / top }) as CSSProperties;

import type { DOMAttributes, SyntheticEvent } from 'react';
import type { View, ViewPatch } from './view.ts';

/** Where a control can lead from a view, the likeliest first. */
type Moves = (view: View) => ViewPatch[];

export type IntentProps = Pick<DOMAttributes<Element>, 'onPointerEnter' | 'onFocusCapture'>;

let last: { control: Element; moves: Moves } | undefined;
let wake: (() => void) | undefined;

/** Props by which a control tells where it leads when the pointer or the focus reaches it. Of nested ones, the inner wins. */
export function leadsTo(moves: Moves): IntentProps {
  const reach = ({ currentTarget }: SyntheticEvent): void => {
    last = { control: currentTarget, moves };
    wake?.();
  };
  return { onPointerEnter: reach, onFocusCapture: reach };
}

/** The moves of the control that the user last reached, unless they have left it. */
export const intendedMoves = (view: View): ViewPatch[] =>
  last?.control.matches(':hover, :focus-within') ? last.moves(view) : [];

/** Resolves when the user reaches a control. Only the latest caller is told. */
export const nextIntent = (): Promise<void> => new Promise((resolve) => (wake = resolve));

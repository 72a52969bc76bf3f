import { useLayoutEffect, useSyncExternalStore } from 'react';
import type { SimilarRow } from '../../answers/answers.ts';
import { changeSignal } from './change-signal.ts';

/** The list that is on screen, as far as the importance sliders describe it. */
export interface ShownScores {
  /** Stays the same while only the settings change. */
  key: string;
  /** Completes "the scores …". */
  where: string;
  /** Absent until they are known. */
  rows?: readonly Pick<SimilarRow, 'shares'>[];
}

const { subscribe, notify } = changeSignal();
let shown: ShownScores | undefined;

/** A screen calls this with its list, so that the settings beside it describe that list and no other. */
export function useShowScores(key: string, where: string, rows: ShownScores['rows']): void {
  useLayoutEffect(() => {
    shown = { key, where, rows };
    notify();
    return () => {
      shown = undefined;
      notify();
    };
  }, [key, where, rows]);
}

export const useShownScores = (): ShownScores | undefined => useSyncExternalStore(subscribe, () => shown);

import { useSyncExternalStore } from 'react';
import type { Dataset } from '../../worker/dataset.ts';
import { changeSignal } from '../state/change-signal.ts';

/** Consent holds for one dataset while it is open: the next file may be a confidential one. */
const allowed = new WeakSet<Dataset>();
const { subscribe, notify } = changeSignal();

export function usePictureConsent(dataset: Dataset): [boolean, (value: boolean) => void] {
  const allow = (value: boolean): void => {
    allowed[value ? 'add' : 'delete'](dataset);
    notify();
  };
  return [useSyncExternalStore(subscribe, () => allowed.has(dataset)), allow];
}

import { useSyncExternalStore } from 'react';
import type { Dataset } from '../../worker/dataset.ts';

/** Consent holds for one dataset while it is open: the next file may be a confidential one. */
const allowed = new WeakSet<Dataset>();
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function usePictureConsent(dataset: Dataset): [boolean, (value: boolean) => void] {
  const allow = (value: boolean): void => {
    allowed[value ? 'add' : 'delete'](dataset);
    for (const listener of listeners) listener();
  };
  return [useSyncExternalStore(subscribe, () => allowed.has(dataset)), allow];
}

import { useSyncExternalStore } from 'react';
import type { LoadReport } from '../../read/report.ts';
import type { Progress } from '../../graph/progress.ts';
import type { Dataset } from '../../worker/dataset.ts';
import { changeSignal } from '../state/change-signal.ts';
import type { SourceKeys } from '../state/index.ts';

export interface Open {
  dataset: Dataset;
  /** The fragment keys that lead back to it. */
  keys: SourceKeys;
  prefixes?: Record<string, string>;
  report?: LoadReport;
  /** Why it could not be saved in the browser. */
  unsaved?: string;
}

export interface Load {
  name: string;
  /** Whether the fragment asked for it, rather than a drop or a field. */
  linked: boolean;
  controller: AbortController;
}

export type Problem =
  | { kind: 'error'; message: string; retry?: () => void }
  /** A link names local files that this browser has not saved. */
  | { kind: 'files'; message: string }
  /** A JSON-LD file needs a remote context; `supply` takes its text and loads again. */
  | { kind: 'context'; message: string; url: string; supply: (text: string) => void };

export interface OpenerState {
  open?: Open;
  load?: Load;
  progress?: Progress;
  problem?: Problem;
}

let state: OpenerState = {};
const { subscribe, notify } = changeSignal();

export const openerState = (): OpenerState => state;

export function updateOpener(patch: Partial<OpenerState>): void {
  state = { ...state, ...patch };
  notify();
}

/** One part at a time, so that progress does not render the whole page. */
export const useOpenerState = <Part extends keyof OpenerState>(part: Part): OpenerState[Part] =>
  useSyncExternalStore(subscribe, () => state[part]);

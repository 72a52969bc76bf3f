import type { Dataset } from '../../worker/dataset.ts';
import { namesSource, useView } from '../state/index.ts';
import { useOpenerState } from './opener-state.ts';
import { receiveFiles } from './receive-files.ts';
import { isSatisfied } from './source-keys.ts';

export interface Opener {
  dataset: Dataset | null;
  /** False while the fragment names another source, or a load is running. */
  current: boolean;
  loading: boolean;
  openFiles(files: File[], options?: { add?: boolean }): Promise<void>;
}

export function useOpener(): Opener {
  const view = useView();
  const open = useOpenerState('open');
  const loading = useOpenerState('load') !== undefined;
  const current = open !== undefined && !loading && (!namesSource(view) || isSatisfied(view, open.keys));
  return { dataset: open?.dataset ?? null, current, loading, openFiles: receiveFiles };
}

import { createContext, use } from 'react';
import type { Dataset } from '../../worker/dataset.ts';

/** The dataset that the workspace shows. */
export interface ShownDataset {
  dataset: Dataset;
  /** False while the fragment names another source, or files are still loading. */
  current: boolean;
}

export const DatasetContext = createContext<ShownDataset | null>(null);

export function useShownDataset(): ShownDataset {
  const shown = use(DatasetContext);
  if (!shown) throw new Error('No dataset is open.');
  return shown;
}

export const useDataset = (): Dataset => useShownDataset().dataset;

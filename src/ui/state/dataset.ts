import { createContext, use } from 'react';
import type { Dataset } from '../../worker/dataset.ts';

export interface OpenDataset {
  dataset: Dataset;
  /** False while the fragment names another source, or files are still loading. */
  current: boolean;
}

export const DatasetContext = createContext<OpenDataset | null>(null);

export function useOpenDataset(): OpenDataset {
  const open = use(DatasetContext);
  if (!open) throw new Error('No dataset is open.');
  return open;
}

export const useDataset = (): Dataset => useOpenDataset().dataset;

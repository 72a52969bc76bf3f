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

/** Where its data came from, for a report. */
export const sourceOf = (dataset: Dataset): string =>
  dataset.kind === 'file'
    ? `${dataset.files.length > 2 ? dataset.files.join(', ') : dataset.name}, ${dataset.triples.toLocaleString('en')} triples`
    : [dataset.url, dataset.graph].filter(Boolean).join(', graph ');

import type { FileDataset } from '../../worker/dataset.ts';
import { importLists } from '../../worker/precompute/precompute.ts';
import { currentView, exploreView, fetchAnswer, navigate } from '../state/index.ts';
import { noteLists } from './run.ts';

/** Hands a file of lists to the dataset. Gives the function that switches the page to them and their settings. */
export async function receiveLists(
  dataset: FileDataset,
  file: File,
  signal: AbortSignal,
): Promise<() => void> {
  const lists = await importLists(dataset, file, { signal });
  const { settings, limit } = exploreView(currentView());
  const { k } = lists.settings;
  // A radius that was left to Akin stays so, if it comes to the same.
  const automatic =
    settings.k === 'auto' &&
    (await fetchAnswer(dataset, 'settings', { settings: { ...lists.settings, k: 'auto' }, languages: [] }));
  return () => {
    noteLists(dataset, lists);
    navigate({
      ...(currentView().tab === 'pairs' && { tab: 'explore' }),
      settings: { ...lists.settings, k: automatic && automatic.resolved.k === k ? 'auto' : k },
      limit: Math.min(limit, lists.limit),
    });
  };
}

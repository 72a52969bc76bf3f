import type { Dataset } from '../../worker/dataset.ts';
import { importLists } from '../../worker/precompute/precompute.ts';
import { messageOf } from '../kit/index.ts';
import { openerState, updateOpener } from '../open/opener-state.ts';
import { currentView, fetchAnswer, navigate } from '../state/index.ts';
import { noteLists } from './run.ts';

/** Takes a dropped file of lists. If data came with it, `replacing` holds the dataset that was open until then. */
export async function receiveLists(file: File, replacing?: { before?: Dataset }): Promise<void> {
  while (openerState().load) await new Promise((resolve) => setTimeout(resolve, 100));
  const dataset = openerState().open?.dataset;
  // The data did not load, and that has a message of its own.
  if (replacing && replacing.before === dataset) return;
  const fail = (message: string): void =>
    updateOpener({ load: undefined, problem: { kind: 'error', message } });
  if (dataset?.kind !== 'file') {
    return fail(
      `${file.name} holds precomputed lists, not data. Open the file that they were made for, then drop them again.`,
    );
  }
  const controller = new AbortController();
  const { signal } = controller;
  updateOpener({
    load: { name: file.name, linked: false, controller },
    progress: { message: 'Checking the lists' },
    problem: undefined,
  });
  try {
    const lists = await importLists(dataset, file, { signal });
    const { settings, limit } = currentView();
    const { k } = lists.settings;
    // A radius that was left to Akin stays so, if it comes to the same.
    const automatic =
      settings.k === 'auto' &&
      (await fetchAnswer(dataset, 'settings', { settings: { ...lists.settings, k: 'auto' }, languages: [] }));
    signal.throwIfAborted();
    noteLists(dataset, lists);
    updateOpener({ load: undefined });
    navigate({
      settings: { ...lists.settings, k: automatic && automatic.resolved.k === k ? 'auto' : k },
      limit: Math.min(limit, lists.limit),
    });
  } catch (error) {
    if (!signal.aborted)
      fail(`The lists in ${file.name} cannot be used: ${messageOf(error)}. The dataset is as it was.`);
  }
}

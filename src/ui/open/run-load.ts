import type { Call } from '../../graph/progress.ts';
import { messageOf } from '../kit/index.ts';
import { currentView, goTo, namesSource, queryClient, setOpenSource } from '../state/index.ts';
import { openerState, updateOpener, type Open, type Problem } from './opener-state.ts';
import { isSatisfied, rememberSource } from './source-keys.ts';

export interface Opened extends Open {
  /** Settles when saving is over, with the reason if it failed. */
  saved?: Promise<string | undefined>;
  /** Moves the fragment to the new dataset. */
  arrive?: () => void;
}

export interface Job {
  name: string;
  linked: boolean;
  /** Gives a problem where the user can do something about it. */
  run(call: Call): Promise<Opened | Problem>;
  retry?: () => void;
}

/** A small dataset is saved by then, so that even a reload at once returns to it. */
const SAVE_GRACE = 400;

/** The last fragment that the open dataset answered. */
let lastFragment = '';

export function noteFragment(fragment: string): void {
  lastFragment = fragment;
}

/** Runs one load at a time. The open dataset is replaced only once the new one is ready. */
export async function runLoad({ name, linked, run, retry }: Job): Promise<void> {
  openerState().load?.controller.abort();
  const controller = new AbortController();
  const { signal } = controller;
  updateOpener({ load: { name, linked, controller }, progress: undefined, problem: undefined });
  const result = await run({
    signal,
    onProgress: (progress) => openerState().load?.controller === controller && updateOpener({ progress }),
  }).catch((error: unknown): Problem => ({ kind: 'error', message: messageOf(error), retry }));
  if ('kind' in result) {
    if (signal.aborted) return;
    updateOpener({ load: undefined, problem: result });
    if (result.kind === 'error' && openerState().open) leaveUnopenedLink();
    return;
  }
  await Promise.race([result.saved, new Promise((resolve) => setTimeout(resolve, SAVE_GRACE))]);
  if (signal.aborted) result.dataset.close();
  else adopt(result);
}

function adopt({ saved, arrive, ...open }: Opened): void {
  const { dataset, keys } = open;
  const previous = openerState().open?.dataset;
  setOpenSource(keys);
  rememberSource(keys);
  arrive?.();
  updateOpener({ open, load: undefined, problem: undefined });
  // After the page has moved on, so that it never shows the closing as a failure.
  setTimeout(() => {
    previous?.close();
    if (previous) queryClient.removeQueries({ queryKey: [previous.key] });
  });
  const isOpen = (): boolean => openerState().open?.dataset === dataset;
  void saved?.then((unsaved) => {
    void queryClient.invalidateQueries({ queryKey: ['saved'] });
    if (unsaved && isOpen()) updateOpener({ open: { ...open, unsaved } });
  });
  const die = (): void => {
    if (!isOpen()) return;
    const message = `${messageOf(dataset.ended.reason)} ${dataset.name} has been closed.`;
    updateOpener({ open: undefined, problem: { kind: 'error', message, retry: () => location.reload() } });
  };
  if (dataset.ended.aborted) die();
  else dataset.ended.addEventListener('abort', die);
}

/** Gives up the load or the question in hand. */
export function cancelLoad(): void {
  openerState().load?.controller.abort();
  updateOpener({ load: undefined, problem: undefined });
  leaveUnopenedLink();
}

/** The address should not go on naming a source that was not opened. */
function leaveUnopenedLink(): void {
  const { open } = openerState();
  const view = currentView();
  if (!namesSource(view) || (open && isSatisfied(view, open.keys))) return;
  goTo(`#${open ? lastFragment : ''}`, { replace: true });
}

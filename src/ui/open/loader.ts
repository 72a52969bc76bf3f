import type { Call } from '../../graph/progress.ts';
import type { Dataset } from '../../worker/dataset.ts';
import { messageOf } from '../kit/index.ts';
import { changeSignal } from '../state/change-signal.ts';
import { currentView, goTo, namesSource, queryClient } from '../state/index.ts';
import { pause } from '../state/pause.ts';
import { isSatisfied, rememberSource } from '../state/source-keys.ts';
import {
  NOTHING_LOADED,
  transition,
  type Load,
  type LoadedDataset,
  type LoadEvent,
  type LoadState,
  type Problem,
} from './load-state.ts';

/** What a load that went well brings. */
export interface Arrival {
  /** Takes the place of the open dataset. */
  loaded?: LoadedDataset;
  /** Settles when saving is over, with the reason if it failed. */
  saved?: Promise<string | undefined>;
  /** Moves the fragment to what has arrived. */
  show?: () => void;
}

export interface Job {
  name: string;
  linked: boolean;
  files?: File[];
  /** Gives a problem where the user can do something about it. */
  run(call: Call): Promise<Arrival | Problem>;
  retry?: () => void;
}

/** A small dataset is saved by then, so that even a reload at once returns to it. */
const SAVE_GRACE = 400;

/** Runs one load at a time, and holds the state that load-state.ts describes. */
export class Loader {
  /** The JSON-LD contexts that the user has supplied or agreed to, by URL. */
  readonly contexts: Record<string, string> = {};
  private current = NOTHING_LOADED;
  /** The last fragment that the open dataset answered. */
  private lastFragment = '';
  /** The same, leaving out the start page. */
  lastView = '';
  private readonly changes = changeSignal();
  readonly subscribe = this.changes.subscribe;

  get state(): LoadState {
    return this.current;
  }

  get problem(): Problem | undefined {
    const { phase } = this.current;
    return phase.name === 'stopped' ? phase.problem : undefined;
  }

  /** Gives up any running load for this one, and tells whether it arrived. Until then, the open dataset stays. */
  async run({ name, linked, files, run, retry }: Job): Promise<boolean> {
    const load: Load = { name, linked, files, controller: new AbortController() };
    const { signal } = load.controller;
    this.abort();
    this.send({ type: 'started', load });
    const result = await run({
      signal,
      onProgress: (progress) => this.send({ type: 'progressed', load, progress }),
    }).catch((error: unknown): Problem => ({ kind: 'error', message: messageOf(error), retry }));
    if ('kind' in result) {
      this.send({ type: 'failed', load, problem: result });
      if (!signal.aborted && result.kind === 'error' && this.current.loaded) this.leaveUnopenedLink();
      return false;
    }
    await Promise.race([result.saved, pause(SAVE_GRACE)]);
    if (signal.aborted) result.loaded?.dataset.close();
    else this.finish(load, result);
    return !signal.aborted;
  }

  /** Gives up the load or the problem in hand. */
  cancel(): void {
    this.abort();
    this.send({ type: 'cancelled' });
  }

  /** The address should not go on naming a source that was not opened. */
  leaveUnopenedLink(): void {
    const { loaded } = this.current;
    const view = currentView();
    if (!namesSource(view) || (loaded && isSatisfied(view, loaded.keys))) return;
    goTo(`#${loaded ? this.lastFragment : ''}`, { replace: true });
  }

  /** Notes where `leaveUnopenedLink` returns to. */
  noteAnswered(fragment: string): void {
    this.lastFragment = fragment;
    if (fragment) this.lastView = fragment;
  }

  /** Resolves as soon as no load is running. */
  settled(): Promise<void> {
    return new Promise((resolve) => {
      const check = (): void => {
        if (this.current.phase.name === 'loading') return;
        unsubscribe();
        resolve();
      };
      const unsubscribe = this.subscribe(check);
      check();
    });
  }

  private send(event: LoadEvent): void {
    this.current = transition(this.current, event);
    this.changes.notify();
  }

  private abort(): void {
    const { phase } = this.current;
    if (phase.name === 'loading') phase.load.controller.abort();
  }

  private finish(load: Load, { loaded, saved, show }: Arrival): void {
    const previous = this.current.loaded?.dataset;
    if (loaded) rememberSource(loaded.keys);
    show?.();
    this.send({ type: 'finished', load, loaded });
    if (!loaded) return;
    // After the page has moved on, so that it never shows the closing as a failure.
    if (previous) setTimeout(() => release(previous));
    this.watch(loaded.dataset, saved);
  }

  private watch(dataset: Dataset, saved: Arrival['saved']): void {
    void saved?.then((reason) => {
      void queryClient.invalidateQueries({ queryKey: ['saved'] });
      if (reason) this.send({ type: 'notSaved', dataset, reason });
    });
    const die = (): void => {
      const message = `${messageOf(dataset.ended.reason)} ${dataset.name} has been closed.`;
      this.send({
        type: 'died',
        dataset,
        problem: { kind: 'error', message, retry: () => location.reload() },
      });
    };
    if (dataset.ended.aborted) die();
    else dataset.ended.addEventListener('abort', die);
  }
}

function release(dataset: Dataset): void {
  dataset.close();
  queryClient.removeQueries({ queryKey: [dataset.key] });
}

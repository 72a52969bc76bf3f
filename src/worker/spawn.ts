import { wrap, type Remote } from 'comlink';
import { unlessAborted } from '../graph/progress.ts';

export interface Spawned<Api> {
  remote: Remote<Api>;
  /** Aborts when the worker is closed (an AbortError) or dies (an Error written for the user). */
  ended: AbortSignal;
  /** Settles as `work` does, or rejects as soon as the worker has ended. */
  guard<T>(work: Promise<T>): Promise<T>;
  close(): void;
}

/** Takes charge of a worker. Aborting `signal` ends it, which is the only way to stop a call into WASM. */
export function spawn<Api>(worker: Worker, signal?: AbortSignal): Spawned<Api> {
  const controller = new AbortController();
  const ended = controller.signal;
  const end = (reason?: unknown): void => {
    worker.terminate();
    controller.abort(reason);
  };
  const die = (event: Event): void => {
    const cause =
      event instanceof ErrorEvent && event.message
        ? event.message
        : 'it could not start, or ran out of memory';
    end(new Error(`Akin's background worker stopped: ${cause}.`));
  };
  worker.addEventListener('error', die);
  worker.addEventListener('messageerror', die);
  if (signal?.aborted) end();
  signal?.addEventListener('abort', () => end(), { signal: ended });
  return {
    remote: wrap<Api>(worker),
    ended,
    guard: (work) => unlessAborted(work, ended),
    close: () => end(),
  };
}

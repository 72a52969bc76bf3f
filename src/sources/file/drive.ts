import type { Work } from '../../graph/work.ts';
import { unlessAborted, type Call } from '../../graph/progress.ts';

/** The longest that a question waits for work that was begun ahead of time. */
const SLICE_MS = 8;
const PROGRESS_EVERY_MS = 150;

/** Lets waiting messages in, such as a cancel. Unlike a timer, this is not slowed in a hidden tab. */
function breathe(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Runs work in slices, so that it can be cancelled and other questions are answered meanwhile. */
export async function drive<T>(work: Work<T>, { signal, onProgress }: Call, message: string): Promise<T> {
  signal.throwIfAborted();
  let paused = performance.now();
  let reported = paused;
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    if (typeof step.value !== 'number') {
      await unlessAborted(step.value, signal);
      continue;
    }
    const now = performance.now();
    if (now - paused < SLICE_MS) continue;
    if (now - reported > PROGRESS_EVERY_MS) {
      onProgress?.({ message, fraction: step.value });
      reported = now;
    }
    await breathe();
    signal.throwIfAborted();
    paused = performance.now();
  }
}

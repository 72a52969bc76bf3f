/**
 * A long computation. It yields how far it is, from 0 to 1, and so lets its caller pause or drop it. It yields a promise
 * where it cannot go on before that has settled.
 */
export type Work<T> = Generator<number | Promise<unknown>, T, void>;

/** For work that waits for nothing. */
export function finish<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    if (typeof step.value !== 'number') throw new Error('This work has to wait, and so must be driven.');
  }
}

/** Runs `work` as the stretch `from..to` of a longer one. */
export function* stage<T>(work: Work<T>, from: number, to: number): Work<T> {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    yield typeof step.value === 'number' ? from + step.value * (to - from) : step.value;
  }
}

const BETWEEN_PAUSES = 256;

/** Calls `step` with each number below `count`, pausing now and then. */
export function* inSteps(count: number, step: (at: number) => void): Work<void> {
  // The loop stays outside the generator, where it runs faster.
  const run = (from: number, to: number): void => {
    for (let at = from; at < to; at++) step(at);
  };
  for (let from = 0; from < count; from += BETWEEN_PAUSES) {
    run(from, Math.min(count, from + BETWEEN_PAUSES));
    yield from / count;
  }
}

/** A long computation. It yields how far it is, from 0 to 1, and so lets its caller pause or drop it. */
export type Work<T> = Generator<number, T, void>;

export function finish<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Runs `work` as the stretch `from..to` of a longer one. */
export function* stage<T>(work: Work<T>, from: number, to: number): Work<T> {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    yield from + step.value * (to - from);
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

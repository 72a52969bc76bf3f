/** Workers of one script that can be started before they are needed. */
export interface Spares {
  /** Has so many waiting, until `signal` aborts. */
  keep(count: number, signal: AbortSignal): void;
  /** A waiting one, or else a new one. */
  take(): Worker;
}

export function spares(start: () => Worker): Spares {
  const waiting = new Set<Worker>();
  return {
    keep(count, signal) {
      while (waiting.size < count) {
        const worker = start();
        // One that could not start would never answer.
        worker.addEventListener('error', () => waiting.delete(worker));
        signal.addEventListener('abort', () => waiting.delete(worker) && worker.terminate());
        waiting.add(worker);
      }
    },
    take() {
      const [worker = start()] = waiting;
      waiting.delete(worker);
      return worker;
    },
  };
}

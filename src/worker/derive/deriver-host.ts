import { transfer } from 'comlink';
import { spawn } from '../spawn.ts';
import type { DeriverHost } from './derive-pool.ts';
import type { DeriveWorker } from './derive.worker.ts';

const startWorker = (): Worker =>
  new Worker(new URL('./derive.worker.ts', import.meta.url), { type: 'module' });

/** Starts and ends workers on a file worker's behalf, as `runParser` does. All end when `signal` aborts. */
export function deriverHost(signal: AbortSignal): DeriverHost {
  const closers = new Map<number, () => void>();
  return {
    async run(id, port) {
      const { remote, ended, guard, close } = spawn<DeriveWorker>(startWorker(), signal);
      closers.set(id, close);
      await guard(remote.start(transfer(port, [port])));
      await new Promise((resolve) => ended.addEventListener('abort', resolve));
    },
    end(id) {
      closers.get(id)?.();
      closers.delete(id);
    },
  };
}

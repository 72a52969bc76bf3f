import { proxy, releaseProxy, type Remote } from 'comlink';
import type { Call, Progress } from '../graph/progress.ts';

/** Functions that a worker offers: each takes a request and a `Call`. */
type Methods = Record<string, (request: never, call: Call<unknown>) => Promise<unknown>>;

type Listener = (progress: Progress<unknown>) => void;

/** What crosses the border. An AbortSignal cannot, so each call has a number by which it is cancelled. */
export interface Port {
  call(id: number, method: string, request: unknown, listener?: Listener): Promise<unknown>;
  cancel(id: number): void;
}

/** The worker's end. */
export function serve(methods: () => Methods): Port {
  const running = new Map<number, AbortController>();
  return {
    async call(id, method, request, listener) {
      const controller = new AbortController();
      running.set(id, controller);
      try {
        return await methods()[method](request as never, { signal: controller.signal, onProgress: listener });
      } finally {
        running.delete(id);
        (listener as Remote<Listener> | undefined)?.[releaseProxy]();
      }
    },
    cancel: (id) => running.get(id)?.abort(),
  };
}

/** The page's end. Calls reject once `ended` aborts, because a dead worker never answers. */
export function connect<M>(port: Remote<Port>, ended: AbortSignal): M {
  let lastId = 0;
  const send = (method: string, request: unknown, { signal, onProgress }: Call<unknown>): Promise<unknown> =>
    new Promise((resolve, reject) => {
      const stop = AbortSignal.any([signal, ended]);
      stop.throwIfAborted();
      const id = ++lastId;
      let settled = false;
      const cancel = (): void => {
        settled = true;
        void port.cancel(id);
        reject(stop.reason);
      };
      // Progress travels on a channel of its own, and so can arrive after the answer.
      const listener = onProgress && proxy<Listener>((progress) => void (settled || onProgress(progress)));
      stop.addEventListener('abort', cancel);
      void port
        .call(id, method, request, listener)
        .then(resolve, reject)
        .finally(() => {
          settled = true;
          stop.removeEventListener('abort', cancel);
        });
    });
  return new Proxy(
    {},
    {
      get: (_, method) =>
        typeof method === 'string' && method !== 'then' ? send.bind(null, method) : undefined,
    },
  ) as M;
}

import type { Address } from '../../sources/endpoint/protocol/transport.ts';
import { connect } from '../bridge.ts';
import type { EndpointDataset } from '../dataset.ts';
import { spawn } from '../spawn.ts';
import type { EndpointWorker } from './endpoint.worker.ts';
import { READY_ENDPOINTS } from './ready-endpoints.ts';

let opened = 0;

/** Starts a worker that answers for the endpoint, once it has replied. `signal` cancels only the opening. */
export async function openEndpoint({ url, graph }: Address, signal: AbortSignal): Promise<EndpointDataset> {
  signal.throwIfAborted();
  const { remote, ended, guard, close } = spawn<EndpointWorker>(
    new Worker(new URL('./endpoint.worker.ts', import.meta.url), { type: 'module' }),
  );
  signal.addEventListener('abort', close);
  try {
    await guard(remote.start({ url, graph }));
  } catch (error) {
    close();
    throw error;
  } finally {
    signal.removeEventListener('abort', close);
  }
  return {
    kind: 'endpoint',
    key: `endpoint ${++opened}`,
    name: READY_ENDPOINTS.find((ready) => ready.url === url)?.name ?? new URL(url).host,
    url,
    graph,
    source: connect(remote, ended),
    ended,
    close,
  };
}

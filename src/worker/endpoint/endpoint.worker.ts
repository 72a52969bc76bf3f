import { expose } from 'comlink';
import { createEndpointSource } from '../../sources/endpoint/endpoint-source.ts';
import type { Address } from '../../sources/endpoint/protocol/transport.ts';
import { serve } from '../bridge.ts';

let source: Awaited<ReturnType<typeof createEndpointSource>>;

const api = {
  ...serve(() => ({ ...source })),
  /** Ending the worker is what cancels this. */
  async start(address: Address): Promise<void> {
    source = await createEndpointSource(address, { signal: new AbortController().signal });
  },
};

export type EndpointWorker = typeof api;

expose(api);

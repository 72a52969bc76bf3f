import type { SimilarList } from '../../src/answers/answers.ts';
import type { Lens } from '../../src/answers/source.ts';
import type { Iri } from '../../src/graph/term.ts';
import { createEndpointSource } from '../../src/sources/endpoint/endpoint-source.ts';
import type { Address } from '../../src/sources/endpoint/protocol/transport.ts';
import { CALL, TOP } from '../virtuoso/truth.ts';
import { figure, mean, median, type Row } from './tables.ts';

export interface Traffic {
  requests: number;
  bytes: number;
  /** How many of the requests drew an error. */
  refused: number;
}

export interface Visit extends Traffic {
  list: SimilarList;
  /** How many requests had been sent when the first rows came, the connection's included. */
  first: number;
  seconds: number;
}

/** Counts at the wire, so that nothing that a source forgets to report is missed. */
export async function counted<T>(work: (traffic: Traffic) => Promise<T>): Promise<[T, Traffic]> {
  const traffic = { requests: 0, bytes: 0, refused: 0 };
  const realFetch = fetch;
  globalThis.fetch = async (...request) => {
    traffic.requests++;
    const reply = await realFetch(...request);
    const body = await reply.arrayBuffer();
    traffic.refused += Number(!reply.ok);
    traffic.bytes += body.byteLength;
    return new Response(body, reply);
  };
  try {
    return [await work(traffic), traffic];
  } finally {
    globalThis.fetch = realFetch;
  }
}

/**
 * What a first visit asks, with nothing cached: the connection and the list and, for the whole screen, also the page,
 * the settings and a comparison.
 */
export async function visit(
  address: Address,
  lens: Lens,
  entity: Iri,
  of: 'list' | 'screen',
): Promise<Visit> {
  const start = performance.now();
  let first: number | undefined;
  const [list, traffic] = await counted(async (sent) => {
    const source = await createEndpointSource(address, CALL);
    const [found] = await Promise.all([
      source.similar(
        { ...lens, entity, limit: TOP, filters: [], effort: 1 },
        { ...CALL, onProgress: ({ partial }) => void (partial && (first ??= sent.requests)) },
      ),
      of === 'screen' && source.entity({ ...lens, entity }, CALL),
      of === 'screen' && source.settings(lens, CALL),
    ]);
    const b = found.rows[0]?.entity.term;
    if (b && of === 'screen')
      await source.compare({ ...lens, a: entity, b, rows: { shared: 60, a: 60, b: 60 } }, CALL);
    return found;
  });
  first ??= list.rows.length > 0 ? traffic.requests : 0;
  return { list, ...traffic, first, seconds: (performance.now() - start) / 1000 };
}

export const costsOf = (visits: Visit[]): Row => ({
  'Requests, median': median(visits.map(({ requests }) => requests)),
  most: Math.max(...visits.map(({ requests }) => requests)),
  'First rows, most': Math.max(...visits.map(({ first }) => first)),
  'MB, mean': figure(mean(visits.map(({ bytes }) => bytes / 1e6))),
  'Seconds, median': figure(median(visits.map(({ seconds }) => seconds))),
});

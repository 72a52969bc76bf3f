import { describe, expect, test } from 'vitest';
import type { InjectedFault } from '../../../e2e/support/sparql-server.ts';
import { DIALECTS } from './dialects.ts';
import { checkedUrl } from './protocol/transport.ts';
import { CALL, films, lensOf, scoresOf, serve, similarTo } from './testing/harness.ts';

const ASK = similarTo('x:film7', { k: 1, rarity: true }, 3);
const PASSING: InjectedFault[] = [
  'busy-hidden',
  'unavailable',
  'error-without-cors',
  'partial-206',
  'partial-200',
  'stack-trace',
  'qlever-mid-stream',
  'dropped',
];
const TIME_OUTS: InjectedFault[] = ['qlever-timeout', 'virtuoso-timeout'];

describe('one fault, at each request of a search in turn', () => {
  test.each([...PASSING, ...TIME_OUTS])('%s never gives a wrong score', async (fault) => {
    const { server, file, connect, expectHonest } = await serve(films(15));
    const truth = scoresOf(await file.similar(ASK, CALL));
    const { requests } = (await (await connect()).similar(ASK, CALL)).reversal!;
    for (let at = 1; at <= requests; at++) {
      const source = await connect();
      const start = server.queries.length;
      server.inject = (_, count) => (count === start + at ? fault : undefined);
      const list = await source.similar(ASK, CALL).catch((error: Error) => error);
      if (!(list instanceof Error)) await expectHonest(list, ASK);
      if (PASSING.includes(fault)) expect(list instanceof Error ? list : scoresOf(list)).toEqual(truth);
      else if (list instanceof Error) expect(list.message).toContain('ran out of time');
    }
  });
});

test.each<[InjectedFault, string]>([
  ['unavailable', 'failed to answer (HTTP 503)'],
  ['busy-hidden', 'limiting requests (HTTP 429)'],
  ['busy-for-hours', 'a pause of 120 minutes'],
  ['forbidden', 'may have blocked your address'],
  ['qlever-timeout', 'ran out of time'],
  ['blazegraph-memory', 'ran out of time or memory'],
  ['blazegraph-failure', 'It said: “Journal is closed”'],
  ['partial-206', 'only a part'],
  ['partial-200', 'only a part'],
  ['stack-trace', 'broke off'],
  ['web-page', 'a web page instead of SPARQL results'],
])('lasting %s ends in a message, and is not remembered as an answer', async (fault, message) => {
  const { server, connect } = await serve(films(15));
  const source = await connect();
  server.inject = () => fault;
  await expect(source.similar(ASK, CALL)).rejects.toThrow(message);
  expect(server.queries.length).toBeLessThanOrEqual(4);
  server.inject = undefined;
  if (fault !== 'busy-for-hours') expect((await source.similar(ASK, CALL)).exact).toBe(true);
});

test('a ban is named with its end, and nothing is sent until then', async () => {
  const { server, connect } = await serve(films(15));
  const source = await connect({ dialect: DIALECTS.wikidata });
  server.inject = () => 'banned';
  const message = /banned your address until Jun 1\d, 2999/;
  await expect(source.search({ ...lensOf(), text: 'film', limit: 5 }, CALL)).rejects.toThrow(message);
  await expect(source.similar(ASK, CALL)).rejects.toThrow(message);
  expect(server.queries).toHaveLength(2);
});

test('a time-out advises a smaller radius only where there is one', async () => {
  const { server, connect } = await serve(films(15));
  const source = await connect();
  server.inject = () => 'qlever-timeout';
  await expect(source.similar(similarTo('x:film7', { k: 2 }), CALL)).rejects.toThrow('smaller radius');
  for (const settings of [{ k: 1 }, { measure: 'profile', k: 2 }])
    await expect(source.similar(similarTo('x:film7', settings), CALL)).rejects.toThrow(/Try again later\.$/);
  await expect(source.overview(lensOf({ k: 2 }), CALL)).rejects.toThrow(/Try again later\.$/);
});

test('429 with Retry-After silences every call for that long', async () => {
  const { server, connect } = await serve(films(15));
  const source = await connect({ dialect: { ...DIALECTS.standard, concurrency: 1 } });
  const arrivals: number[] = [];
  server.inject = () => (arrivals.push(Date.now()) === 1 ? 'busy' : undefined);
  const messages: string[] = [];
  const call = { ...CALL, onProgress: ({ message }: { message: string }) => messages.push(message) };
  await Promise.all([source.similar(ASK, call), source.entity({ ...lensOf(), entity: 'x:film1' }, call)]);
  expect(arrivals[1] - arrivals[0]).toBeGreaterThanOrEqual(990);
  expect(messages.join()).toContain('waiting 1 s');
});

const OUT_OF_MEMORY: InjectedFault[] = ['qlever-memory', 'blazegraph-memory', 'virtuoso-stack'];

test.each([...TIME_OUTS, ...OUT_OF_MEMORY])(
  'a batch that meets %s is split and never repeated',
  async (fault) => {
    const { server, connect, expectHonest } = await serve(films(40));
    const source = await connect();
    const refused: string[] = [];
    server.inject = (query) => {
      if (!query.includes('?n ?p ?m') || new Set(query.match(/x:film\d+/g)).size <= 8) return undefined;
      refused.push(query);
      return fault;
    };
    const ask = similarTo('x:film7', { k: 1 });
    const list = await source.similar(ask, CALL);
    await expectHonest(list, ask);
    expect(list.exact).toBe(true);
    expect(refused.length).toBeGreaterThan(0);
    expect(new Set(refused).size).toBe(refused.length);
  },
);

test('a request that hangs is given up', async () => {
  const { server, connect } = await serve(films(3));
  server.inject = () => 'hang';
  await expect(connect({ patience: { timeout: 200, pause: 1, busyWait: 1 } })).rejects.toThrow(
    'ran out of time',
  );
});

test('a silent row cap is learnt, and long lists are paged under it', async () => {
  const wide = ['x:a', 'x:b'].flatMap((node, n) =>
    Array.from({ length: 120 }, (_, i) => [node, 'x:p', `x:v${i + 30 * n}`] as const),
  );
  const { server, connect } = await serve(wide);
  server.rowCap = 50;
  const list = await (await connect()).similar(similarTo('x:a', { k: 1 }), CALL);
  expect(list.rows).toMatchObject([{ entity: { term: 'x:b' }, score: 0.75, cut: false }]);
});

test('more links than the cap lets through mark the score', async () => {
  const huge = Array.from({ length: 10_050 }, (_, i) => ['x:huge', 'x:p', `x:v${i}`] as const);
  const { connect } = await serve([...huge, ['x:a', 'x:p', 'x:v1']]);
  const list = await (await connect()).similar(similarTo('x:a', { k: 1 }), CALL);
  expect(list).toMatchObject({ exact: false, rows: [{ entity: { term: 'x:huge' }, cut: true }] });
});

test('a failure late in the search keeps the rows found, and says so', async () => {
  const { server, connect, expectHonest } = await serve(films(90));
  const source = await connect();
  server.inject = (_, count) => (count > 4 ? 'unavailable' : undefined);
  const ask = similarTo('x:film7', { k: 1 });
  const list = await source.similar(ask, CALL);
  await expectHonest(list, ask);
  expect(list.rows).toHaveLength(10);
  expect(list.exact).toBe(false);
  expect(list.reversal!.notes.join()).toContain('HTTP 503');
});

test('an IRI that no query can name marks the scores that pass through it', async () => {
  const { connect } = await serve([
    ['x:a', 'x:p', 'x:odd iri'],
    ['x:a', 'x:p', 'x:v'],
    ['x:b', 'x:p', 'x:v'],
  ]);
  const source = await connect();
  expect(await source.similar(similarTo('x:a', { k: 2 }), CALL)).toMatchObject({
    exact: false,
    rows: [{ cut: true }],
  });
  await expect(source.similar(similarTo('x:odd iri'), CALL)).rejects.toThrow('not a full, valid IRI');
  await expect(source.similar(similarTo('x:unheard-of'), CALL)).rejects.toThrow('holds nothing about');
});

test.each<[InjectedFault, string]>([
  ['web-page', 'a web page instead of SPARQL results'],
  ['unavailable', 'HTTP 503'],
])('connecting to an endpoint with the fault %s says why it failed', async (fault, message) => {
  const { server, connect } = await serve(films(3));
  server.inject = () => fault;
  await expect(connect()).rejects.toThrow(message);
});

test('bad addresses get their own messages', async () => {
  const { server, connect } = await serve(films(3));
  await expect(connect({ url: 'ftp://127.0.0.1/' })).rejects.toThrow('must begin with https://');
  await expect(connect({ graph: 'x:empty' })).rejects.toThrow('shows no triples');
  expect(() => checkedUrl('http://example.org/sparql', 'https:')).toThrow('over plain HTTP');
  expect(checkedUrl(server.url, 'https:').href).toBe(server.url);
  await server.close();
  await expect(connect()).rejects.toThrow('cannot be reached');
});

import { expect, test, vi } from 'vitest';
import { RDF_TYPE } from '../../facts/roles.ts';
import type { Triple } from '../../graph/term.ts';
import type { SimilarList } from '../../answers/answers.ts';
import { DIALECTS } from './dialects.ts';
import { CALL, films, lensOf, scoresOf, serve, similarTo } from './testing/harness.ts';

const crowd = (count: number): Triple[] =>
  Array.from({ length: count }, (_, i): Triple[] => [
    [`x:n${i}`, RDF_TYPE, 'x:Crowd'],
    [`x:n${i}`, 'x:in', `x:place${i % 2}`],
  ]).flat();

test('results come early, within the budget, and are cached', async () => {
  const { server, connect } = await serve(films(300));
  const source = await connect();
  const partials: SimilarList[] = [];
  const list = await source.similar(similarTo('x:film7'), {
    ...CALL,
    onProgress: ({ partial }) => partial && partials.push(partial),
  });
  expect(partials[0].reversal!.requests).toBeLessThanOrEqual(4);
  expect(partials[0]).toMatchObject({ exact: false, rows: { length: 10 } });
  expect(list.reversal!.queries.map((query) => query.text)).toEqual(server.queries.slice(1));
  expect(list.reversal!.requests).toBeLessThanOrEqual(32);

  const before = server.queries.length;
  await source.subgraphs({ ...lensOf(), a: 'x:film7', b: list.rows[0].entity.term }, CALL);
  expect(server.queries).toHaveLength(before);
});

test('neighbourhoods too large for the first requests give marked rows early, and sure ones in the end', async () => {
  const { server, connect } = await serve(films(60));
  const source = await connect();
  server.rowCap = 40;
  // A first question teaches the source the cap.
  await source.subgraphs({ ...lensOf({ k: 1, steps: ['instances'] }), a: 'x:Film', b: 'x:Film' }, CALL);
  const wide = Array.from({ length: 60 }, (_, i) => `<x:film7> <x:cites> <x:film${i}> .`).slice(40);
  server.store.load(wide.join('\n'), { format: 'text/turtle' });
  const partials: SimilarList[] = [];
  const onProgress = ({ partial }: { partial?: SimilarList }) => partial && partials.push(partial);
  const list = await source.similar(similarTo('x:film7'), { ...CALL, onProgress });
  expect(partials[0].reversal!.requests).toBeLessThanOrEqual(4);
  expect(new Set(partials[0].rows.map((row) => row.cut))).toEqual(new Set([true]));
  expect(new Set(list.rows.map((row) => row.cut))).toEqual(new Set([false]));
});

test('first rows come early also when others hold the features by another property', async () => {
  const { connect } = await serve([
    ['x:a', 'x:p', 'x:v'],
    ['x:b', 'x:q', 'x:v'],
  ]);
  const list = await (await connect()).similar(similarTo('x:a', { k: 1 }), CALL);
  expect(list.reversal!.rounds[0]).toMatchObject({ entered: 1 });
});

test('first rows come early also when many link to the entity, but share nothing with it', async () => {
  const { connect } = await serve([
    ...crowd(60),
    ...['x:place0', 'x:place1'].map((place): Triple => [place, RDF_TYPE, 'x:Place']),
  ]);
  const list = await (await connect()).similar(similarTo('x:place1', { k: 1 }), CALL);
  expect(list.reversal!.rounds[0]).toMatchObject({ entered: 1 });
});

test('a search stops at its budget, and more effort goes further', async () => {
  const { server, connect, expectHonest } = await serve(films(900));
  server.rowCap = 12;
  const source = await connect();
  const ask = similarTo('x:film7');
  const first = await source.similar(ask, CALL);
  await expectHonest(first, ask);
  expect(first.reversal).toMatchObject({
    canSearchFurther: true,
    notes: expect.arrayContaining([expect.stringContaining('budget')]),
  });
  expect(first.reversal!.requests).toBeLessThanOrEqual(32);
  const further = await source.similar({ ...ask, effort: 2 }, CALL);
  expect(further.reversal!.notes).toEqual([expect.stringContaining('most promising')]);
});

test('hubs too large to rank are intersected, and their members are not downloaded', async () => {
  const { server, connect, expectHonest } = await serve(crowd(4000));
  const source = await connect({ work: 1000 });
  const ask = similarTo('x:n1', { k: 1 });
  const list = await source.similar(ask, CALL);
  await expectHonest(list, ask);
  expect(list.rows.map((row) => row.score)).toEqual(Array(10).fill(1));
  expect(list.exact).toBe(false);
  expect(list.reversal!.rounds.map((round) => round.name)).toContain('Hubs shared by out ∩ classes');
  expect(server.rowsSent).toBeLessThan(600);
});

test('a hub as the entity is sampled, paged and marked', async () => {
  const { server, connect } = await serve([
    ...crowd(4000),
    ['x:n1', 'x:near', 'x:other'],
    ['x:n1', 'x:likes', 'x:place1'],
  ]);
  const source = await connect();
  const page = await source.entity({ ...lensOf(), entity: 'x:place1' }, CALL);
  expect(page.links).toMatchObject([{ direction: 'in', total: 2000 }, { total: 1 }]);
  const links = { ...lensOf(), entity: 'x:place1', property: 'x:in', direction: 'in' as const, limit: 50 };
  const pages = [
    await source.links({ ...links, offset: 0 }, CALL),
    await source.links({ ...links, offset: 50 }, CALL),
  ];
  expect(new Set(pages.flatMap(({ nodes }) => nodes.map((node) => node.term))).size).toBe(100);
  const list = await source.similar(similarTo('x:place1', { k: 1, steps: ['in'] }), CALL);
  expect(list).toMatchObject({ exact: false, rows: [{ entity: { term: 'x:other' }, cut: true }] });
  expect(server.rowsSent).toBeLessThan(1000);
});

test('the candidate sets have the sizes of the paper’s tables', async () => {
  const { connect } = await serve([...crowd(10), ['x:guest', 'x:in', 'x:place1']]);
  const sets = await (await connect()).candidateSets({ ...lensOf(), entity: 'x:n1' }, CALL);
  expect(sets.map(({ steps, join, size }) => [steps.join(), join, size])).toEqual([
    ['out,classes', 'intersection', 5],
    ['out', 'intersection', 6],
    ['classes', 'intersection', 10],
    ['out,classes', 'union', 11],
  ]);
});

test.each([DIALECTS.standard, DIALECTS.wikidata])(
  'calls at once share requests and keep to the limit of $name',
  async (dialect) => {
    const { server, connect } = await serve(films(30));
    const source = await connect({ dialect });
    server.delay = 5;
    const pages = [1, 2, 3, 3, 3].map((i) => source.entity({ ...lensOf(), entity: `x:film${i}` }, CALL));
    await Promise.all(pages);
    expect(server.mostAtOnce).toBe(dialect.concurrency);
    expect(new Set(server.queries).size).toBe(server.queries.length);
  },
);

test('a cancelled call drops its request and leaves another that shared it unharmed', async () => {
  const { server, connect, file } = await serve(films(30));
  const source = await connect();
  server.inject = (_, count) => (count === 2 ? 'hang' : undefined);
  const controller = new AbortController();
  const ask = similarTo('x:film7', { k: 1 });
  const cancelled = source.similar(ask, { signal: controller.signal });
  const other = source.similar(ask, CALL);
  await vi.waitFor(() => expect(server.queries).toHaveLength(2), 10_000);
  controller.abort();
  await expect(cancelled).rejects.toMatchObject({ name: 'AbortError' });
  expect(scoresOf(await other)).toEqual(scoresOf(await file.similar(ask, CALL)));
  expect(server.abandoned).toBe(1);
});

test('an engine with its own collation proves no tie', async () => {
  const { connect } = await serve(crowd(100));
  const ask = similarTo('x:n1', { k: 1 });
  expect((await (await connect()).similar(ask, CALL)).exact).toBe(true);
  expect((await (await connect({ dialect: DIALECTS.qlever })).similar(ask, CALL)).exact).toBe(false);
});

test('counting apart, as for Wikidata, gives the same rarities', async () => {
  const { connect, expectHonest } = await serve(films(30));
  const ask = similarTo('x:film7', { k: 1, rarity: true, match: 'both' });
  const list = await (
    await connect({ dialect: { ...DIALECTS.wikidata, triples: undefined } })
  ).similar(ask, CALL);
  expect(list.exact).toBe(true);
  await expectHonest(list, ask);
});

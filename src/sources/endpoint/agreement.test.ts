import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isIri } from '../../graph/term.ts';
import { PRESETS, type Settings } from '../../measure/settings.ts';
import { randomSettings, randomTriples } from '../../measure/testing/random.ts';
import { CALL, films, lensOf, scoresOf, serve, similarTo } from './testing/harness.ts';

test.each([
  ['without blank nodes', false, 0.8],
  ['with blank nodes', true, 0.1],
])('random graphs %s give file mode’s scores under any settings', async (_, hasBlanks, leastExact) => {
  const named = (term: string) => (hasBlanks ? term : term.replace('_:', 'x:'));
  let [runs, exact, unmarked] = [0, 0, 0];
  await fc.assert(
    fc.asyncProperty(
      randomTriples(12, 30),
      randomSettings,
      fc.integer({ min: 1, max: 5 }),
      async (drawn, random, limit) => {
        const triples = drawn.map(([s, p, o]) => [named(s), p, named(o)] as const);
        const entity = triples.map(([s]) => s).find(isIri);
        fc.pre(entity !== undefined);
        const { server, connect, expectHonest } = await serve(triples);
        const ask = similarTo(entity, { ...random, sameAs: 'link' }, limit);
        const list = await (await connect()).similar({ ...ask, effort: 3 }, CALL);
        await expectHonest(list, ask);
        await server.close();
        runs++;
        exact += Number(list.exact);
        unmarked += list.rows.filter((row) => !row.cut).length;
      },
    ),
    { seed: Number(process.env.AKIN_SEED ?? 6), numRuns: Number(process.env.AKIN_RUNS ?? 80) },
  );
  // Marking every score and proving nothing would also pass the checks above.
  expect(exact / runs).toBeGreaterThan(leastExact);
  expect(unmarked).toBeGreaterThan(runs / 2);
});

test.each<[string, Partial<Settings>]>([
  ['paper at k=1', { k: 1 }],
  ['pairs, flat', { k: 1, match: 'pairs', weight: 'flat' }],
  ['both', { k: 1, match: 'both' }],
  ['recommended', { ...PRESETS.recommended, k: 1 }],
])('%s is proven without fetching every film', async (_, settings) => {
  const { connect, file } = await serve(films(600));
  const ask = similarTo('x:film7', settings, 5);
  const list = await (await connect()).similar(ask, CALL);
  expect(scoresOf(list)).toEqual(scoresOf(await file.similar(ask, CALL)));
  expect(list.exact).toBe(true);
  expect(list.reversal!.candidates).toBeLessThan(200);
});

test('a tie of hundreds is cut where file mode cuts it', async () => {
  const triples = Array.from({ length: 700 }, (_, i) => [`x:n${(i * 37) % 700}`, 'x:p', 'x:hub'] as const);
  const { connect, file } = await serve(triples);
  const ask = similarTo('x:n5', { k: 1 });
  const list = await (await connect()).similar(ask, CALL);
  expect(list).toMatchObject({ exact: true, tiedBeyond: true });
  expect(scoresOf(list)).toEqual(scoresOf(await file.similar(ask, CALL)));
});

test('walking back k steps finds what the paper’s shorter walk loses', async () => {
  const { connect } = await serve([
    ['x:B', 'x:p', 'x:n'],
    ['x:A', 'x:p', 'x:m'],
    ['x:m', 'x:p', 'x:n'],
  ]);
  const list = await (await connect()).similar(similarTo('x:B', { k: 2 }), CALL);
  expect(scoresOf(list)).toEqual([
    ['x:m', 1],
    ['x:A', 0.6],
  ]);
});

test('filters apply before the list is cut, and a class includes its subclasses', async () => {
  const { connect, file } = await serve(films(90));
  const filters = [{ value: 'x:Work' }, { property: 'x:genre', value: 'x:genre2' }];
  const ask = { ...similarTo('x:film7', { k: 1 }), filters };
  const list = await (await connect()).similar(ask, CALL);
  expect(list.rows).toHaveLength(10);
  expect(scoresOf(list)).toEqual(scoresOf(await file.similar(ask, CALL)));
});

test('the comparison, the matrix and the subgraphs are those of file mode', async () => {
  const { connect, file } = await serve(films(30));
  const source = await connect();
  const pair = { ...lensOf({ ...PRESETS.recommended, k: 2 }), a: 'x:film3', b: 'x:film6' };
  const ask = { ...pair, rows: { shared: 500, a: 500, b: 500 } };
  const [live, local] = [await source.compare(ask, CALL), await file.compare(ask, CALL)];
  expect(live).toMatchObject({ score: local.score, a: local.a, b: local.b, cut: false });
  const shared = ({ features }: typeof live) =>
    features.shared.rows.map((row) => [row.node.label, row.contribution]);
  expect(shared(live)).toEqual(shared(local));
  expect(await source.subgraphs(pair, CALL)).toBe(await file.subgraphs(pair, CALL));
  const pinned = { ...pair, entities: ['x:film1', 'x:film2', 'x:person1'] };
  expect(await source.matrix(pinned, CALL)).toEqual(await file.matrix(pinned, CALL));
});

test('a blank node that two replies label differently is still one shared feature', async () => {
  const { connect } = await serve([
    ['x:a', 'x:p', '_:one'],
    ['x:b', 'x:p', '_:one'],
    ['x:b', 'x:p', '_:two'],
  ]);
  const source = await connect();
  await source.entity({ ...lensOf(), entity: 'x:a' }, CALL);
  const ask = { ...lensOf({ k: 1, weight: 'flat' }), a: 'x:a', b: 'x:b', rows: { shared: 9, a: 9, b: 9 } };
  expect(await source.compare(ask, CALL)).toMatchObject({ score: 0.5, cut: false });
});

test('candidates are found through blank nodes, though not proven', async () => {
  const cast = (film: string, actor: string) =>
    [
      [film, 'x:starring', `_:${film.slice(2)}${actor.slice(2)}`],
      [`_:${film.slice(2)}${actor.slice(2)}`, 'x:actor', actor],
    ] as const;
  const { connect, file } = await serve([
    ...cast('x:a', 'x:tom'),
    ...cast('x:a', 'x:meg'),
    ...cast('x:b', 'x:tom'),
    ...cast('x:c', 'x:sal'),
  ]);
  const ask = similarTo('x:a', { k: 1, blanks: 'pass' });
  const list = await (await connect()).similar(ask, CALL);
  expect(scoresOf(list)).toEqual(scoresOf(await file.similar(ask, CALL)));
  expect(list).toMatchObject({ exact: false, rows: [{ cut: false }] });
});

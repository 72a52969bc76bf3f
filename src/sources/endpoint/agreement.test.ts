import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Filter } from '../../facts/filters.ts';
import { RDF_TYPE } from '../../facts/roles.ts';
import { RDFS } from '../../graph/namespaces.ts';
import { isIri, type Triple } from '../../graph/term.ts';
import { PRESETS, type Settings } from '../../measure/settings.ts';
import { randomSettings, randomTriples } from '../../measure/testing/random.ts';
import { CALL, films, LABEL, lensOf, scoresOf, serve, similarTo } from './testing/harness.ts';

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

/** Enough triples, on both sides of the others, that the first sample shows nothing else. */
const hidden = (triples: Triple[]): Triple[] => {
  const padding = (name: string) =>
    Array.from({ length: 210 }, (_, i): Triple => [`${name}${i}`, name, `${name}v${i}`]);
  return [...padding('a:pad'), ...triples, ...padding('z:pad')];
};

const SUBCLASS = `${RDFS}subClassOf`;
const member = fc.nat(5).map((n) => `x:n${n}`);
const members = fc.uniqueArray(member, { minLength: 1 });

/** What a file reads in a way that is easy to miss from afar, each with the filters that would show it. */
const SHAPES: Record<string, fc.Arbitrary<[Triple[], Filter[]]>> = {
  'a filter meets nodes with and without a label': fc
    .array(fc.tuple(member, fc.boolean(), fc.constantFrom(undefined, LABEL, 'x:name')), {
      minLength: 2,
      maxLength: 5,
    })
    .map((owners) => [
      owners.flatMap(([owner, isBlank, label], i): Triple[] => {
        const between = isBlank ? `_:between${i}` : `${owner}/part${i}`;
        const named: Triple[] = label ? [[between, label, `"Part ${i}"`]] : [];
        return [[owner, 'x:cast', between], [between, 'x:actor', 'x:tom'], ...named];
      }),
      [{ property: 'x:cast', value: 'x:tom' }],
    ]),
  'a subclass chain passes a blank class': fc
    .tuple(members, members)
    .map(([low, high]) => [
      [
        ['x:Low', SUBCLASS, '_:class'],
        ['_:class', SUBCLASS, 'x:Top'],
        ...low.map((node): Triple => [node, RDF_TYPE, 'x:Low']),
        ...high.map((node): Triple => [node, RDF_TYPE, 'x:Top']),
      ],
      [{ value: 'x:Top' }],
    ]),
  'the first sample misses unusual labels and types': fc
    .tuple(members, members)
    .map(([named, typed]) => [
      hidden([
        ...named.map((node): Triple => [node, 'x:displayName', `"Name of ${node}"`]),
        ...typed.map((node, i): Triple => [node, 'x:isA', `x:Kind${i % 2}`]),
      ]),
      [],
    ]),
};

test.each(Object.keys(SHAPES))('where %s, random graphs give file mode’s list', async (shape) => {
  const links = fc.array(fc.tuple(member, fc.constant('x:p'), fc.constantFrom('x:u', 'x:v', 'x:w')), {
    minLength: 8,
  });
  const presets = fc.constantFrom(PRESETS.recommended, PRESETS.paper);
  await fc.assert(
    fc.asyncProperty(links, SHAPES[shape], presets, async (drawn, [triples, filters], preset) => {
      const { server, connect, file, expectHonest } = await serve([
        ...triples.slice(0, -210),
        ...drawn,
        ...triples.slice(-210),
      ]);
      const ask = { ...similarTo(drawn[0][0], { ...preset, k: 1 }), filters };
      const list = await (await connect()).similar(ask, CALL);
      await expectHonest(list, ask);
      // A blank node that the endpoint cannot name may be listed in the file alone.
      const named = scoresOf(await file.similar(ask, CALL)).filter(([term]) => isIri(String(term)));
      expect(scoresOf(list)).toEqual(named);
      await server.close();
    }),
    { seed: Number(process.env.AKIN_SEED ?? 6), numRuns: Number(process.env.AKIN_RUNS ?? 15) },
  );
});

test('a list is not called exact while a role is a guess, and is once the user has named it', async () => {
  const twins = ['x:a', 'x:b'].flatMap((node): Triple[] => [
    [node, 'x:p', 'x:v'],
    [node, 'x:displayName', `"${node}"`],
  ]);
  const source = await (await serve(hidden(twins))).connect();
  const listWith = (settings: Partial<Settings>) =>
    source.similar(similarTo('x:a', { ...PRESETS.recommended, ...settings }), CALL);
  const guessed = await listWith({});
  expect(guessed).toMatchObject({ exact: false, rows: [{ score: 1 }] });
  expect(guessed.reversal!.notes).toEqual([expect.stringContaining('a guess')]);
  const roles = { label: ['x:displayName'] };
  expect((await listWith({ roles })).exact).toBe(true);
  // Pairs tell a class from a value, and no reply has ruled out a property for classes.
  expect((await listWith({ roles, match: 'pairs' })).exact).toBe(false);
  expect((await listWith({ roles: { ...roles, type: [], subclass: [] }, match: 'pairs' })).exact).toBe(true);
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

import { expect, test } from 'vitest';
import type { SimilarList } from '../../answers/answers.ts';
import { RDF_TYPE } from '../../facts/roles.ts';
import { OWL } from '../../graph/namespaces.ts';
import type { Triple } from '../../graph/term.ts';
import { PRESET_KEYS, PRESETS } from '../../measure/settings.ts';
import { CALL, films, serve, similarTo } from './testing/harness.ts';

const isCount = (query: string): boolean => /AS \?(count|n)\)/.test(query);
const best = ({ rows }: SimilarList): string[] => rows.slice(0, 2).map((row) => row.entity.term);

/** The list, and the queries that were sent before its first rows. */
async function watch(served: Awaited<ReturnType<typeof serve>>, ask: ReturnType<typeof similarTo>) {
  const source = await served.connect();
  let early: string[] | undefined;
  const onProgress = ({ partial }: { partial?: SimilarList }) => {
    if (partial?.rows.length) early ??= [...served.server.queries];
  };
  return { list: await source.similar(ask, { ...CALL, onProgress }), early: early! };
}

const things = [
  ...films(60),
  ...Array.from({ length: 60 }, (_, i): Triple => [`x:film${i}`, RDF_TYPE, `${OWL}Thing`]),
];

test.each([
  ['auto', 'x:Film'],
  ['recommended', `${OWL}Thing`],
  ['paper', `${OWL}Thing`],
] as const)('under %s, a count of %s that stalls holds back no rows and loses none', async (preset, hub) => {
  const served = await serve(things);
  served.server.inject = (query) =>
    isCount(query) && query.includes(`<${hub}>`) ? 'virtuoso-timeout' : undefined;
  const ask = similarTo('x:film7', { ...PRESETS[preset], k: 1 });
  const { list, early } = await watch(served, ask);
  expect(list.reversal!.queries.some((query) => query.fault)).toBe(true);
  expect(early.filter(isCount)).toEqual([]);
  expect(best(list)).toEqual(best(await served.file.similar(ask, CALL)));
  expect(list.reversal!.notes.join()).not.toContain('budget');
});

/** Two countries with thousands of citizens, some of both. */
const countries = Array.from({ length: 3000 }, (_, i): Triple[] => [
  [`x:n${i}`, 'x:citizenOf', 'x:usa'],
  ...(i % 2 ? [[`x:n${i}`, 'x:citizenOf', 'x:canada'] as const] : []),
  ...(i < 200 ? ['x:usa', 'x:canada'].map((land): Triple => [land, `x:has${i % 50}`, `x:v${i}`]) : []),
]).flat();

test.each(PRESET_KEYS)('under %s, a country has first rows as soon as anything else', async (preset) => {
  const served = await serve(countries);
  const { list, early } = await watch(served, similarTo('x:usa', { ...PRESETS[preset], k: 1 }));
  expect(early.length).toBeLessThanOrEqual(6);
  expect(early.filter(isCount)).toEqual([]);
  expect(list.rows[0].entity.term).toBe('x:canada');
});

test('an entity with incoming links only has first rows before they are counted', async () => {
  const { early } = await watch(
    await serve(films(30)),
    similarTo('x:genre1', { ...PRESETS.recommended, candidates: 'any' }),
  );
  expect(early.filter(isCount)).toEqual([]);
});

test('the only one of its kind has first rows before any count', async () => {
  const play: Triple[] = [
    ['x:play', RDF_TYPE, 'x:Play'],
    ['x:play', 'x:actor', 'x:person1'],
  ];
  const { early } = await watch(await serve([...films(30), ...play]), similarTo('x:play', PRESETS.auto));
  expect(early.filter(isCount)).toEqual([]);
});

test('a count stops at its cap, which marks the scores that need it', async () => {
  const { connect, expectHonest } = await serve(things);
  const ask = similarTo('x:film7', { k: 1, rarity: true });
  const [capped, whole] = [
    await (await connect({ work: 10 })).similar(ask, CALL),
    await (await connect()).similar(ask, CALL),
  ];
  await expectHonest(capped, ask);
  expect([capped, whole].map(({ rows }) => new Set(rows.map((row) => row.cut)))).toEqual([
    new Set([true]),
    new Set([false]),
  ]);
});

test('a page whose incoming links cannot be counted shows some of them', async () => {
  const { server, connect } = await serve(films(30));
  const source = await connect();
  server.inject = (query) => (isCount(query) ? 'virtuoso-timeout' : undefined);
  const { links } = await source.entity(similarTo('x:genre1', PRESETS.auto), CALL);
  expect(links).toMatchObject([{ direction: 'in', total: 10 }]);
});

import { expect, test } from 'vitest';
import { buildGraph } from '../../graph/builder.ts';
import { OWL, RDF, RDFS } from '../../graph/namespaces.ts';
import { PRESETS } from '../../measure/settings.ts';
import { ListMaker } from '../../precompute/list-maker.ts';
import { readLists } from '../../precompute/read-lists.ts';
import { file, read } from '../../read/testing/read.ts';
import { createFileSource } from './file-source.ts';

const call = { signal: new AbortController().signal };
const lens = { settings: PRESETS.auto, languages: ['en'] };
const term = (id, kind, label, ...topics) => [
  [id, `${RDF}type`, kind],
  [id, `${RDFS}label`, `"${label}"`],
  ...topics.map((topic) => [id, 'x:topic', `x:${topic}`]),
];
const graph = buildGraph([
  ...term('x:asked', 'x:Craft', 'Wheel throwing', 'clay', 'wheel', 'kiln'),
  ...term('x:dead', 'x:Craft', 'Turning', 'clay', 'wheel', 'kiln'),
  ['x:dead', `${OWL}deprecated`, '"true"'],
  ...term('x:live', 'x:Craft', 'Turning of leather-hard pots', 'clay', 'knife'),
  ...term('x:tool', 'x:Tool', 'Banding disc', 'wheel'),
  ...['Weaving', 'Forging', 'Tanning'].flatMap((name) =>
    term(`x:${name}`, 'x:Trade', name, name.length + name),
  ),
]);
const termsOf = (refs) => refs.map((ref) => ref.term + (ref.deprecated ? '!' : ''));

test('a deprecated term is found, marked, and after a live one that fits worse', async () => {
  const hits = await createFileSource(graph).search({ ...lens, text: 'turning', limit: 5 }, call);
  expect(termsOf(hits)).toEqual(['x:live', 'x:dead!']);
});

test('it follows all live rows under the automatic measure, at any length and in stored lists too', async () => {
  const source = createFileSource(graph);
  const list = (limit, settings = PRESETS.auto) =>
    source.similar({ ...lens, settings, entity: 'x:asked', limit, filters: [], effort: 1 }, call);
  const { rows } = await list(20);
  expect(termsOf([rows[0].entity, rows.at(-1).entity])).toEqual(['x:live', 'x:dead!']);
  expect(rows.some(({ otherKind }) => otherKind)).toBe(true);
  expect(rows.at(-1).score).toBeGreaterThan(rows[0].score);
  for (let limit = 1; limit <= rows.length; limit++)
    expect((await list(limit)).rows.map(({ entity }) => entity)).toEqual(
      rows.slice(0, limit).map(({ entity }) => entity),
    );
  expect(termsOf([(await list(1, { ...PRESETS.recommended, k: 1 })).rows[0].entity])).toEqual(['x:dead!']);

  const plan = await source.planLists({ ...lens, classes: [] }, call);
  await source.adoptLists({ lists: new ListMaker(graph).lists(plan.settings, plan.entities, 20) }, call);
  const stored = await source.exportLists({ format: 'csv', dataset: 'crafts' }, call);
  await source.adoptLists({ lists: await readLists(graph.data, stored) }, call);
  expect(await list(20)).toMatchObject({ precomputed: true, rows });
});

test.each([false, true])(
  'its pairs follow all live ones, and it wins no match from one (one to one: %s)',
  async (oneToOne) => {
    const pairs = (limit) =>
      createFileSource(graph).pairs({ ...lens, across: false, oneToOne, kind: 'x:Craft', limit }, call);
    const { rows, live } = await pairs(9);
    const all = [
      ['x:asked', 'x:live'],
      ['x:asked', 'x:dead!'],
      ['x:dead!', 'x:live'],
    ];
    expect(rows.map(({ a, b }) => termsOf([a, b])).sort()).toEqual(
      (oneToOne ? all.slice(0, 1) : all).toSorted(),
    );
    expect([termsOf([rows[0].a, rows[0].b]), live]).toEqual([all[0], oneToOne ? undefined : 1]);
    expect((await pairs(2)).rows).toEqual(rows.slice(0, 2));
  },
);

test('across two files, it is matched only with what no live term takes', async () => {
  const turtle = (names) =>
    names.map(([id, label, more = '']) => `<x:${id}> <${RDFS}label> "${label}" ${more} .`).join('\n');
  const withdrawn = `; a <${OWL}DeprecatedClass>`;
  const { graph: both } = await read([
    file(
      'a.ttl',
      turtle([
        ['a1', 'Raised bog'],
        ['a2', 'Tidal creek'],
      ]),
    ),
    file(
      'b.ttl',
      turtle([
        ['b0', 'Raised bog', withdrawn],
        ['b1', 'Raised bog habitat'],
        ['b2', 'Tidal creek', withdrawn],
      ]),
    ),
  ]);
  const { rows, live } = await createFileSource(both).pairs(
    { ...lens, across: true, oneToOne: true, limit: 9 },
    call,
  );
  expect([rows.map(({ a, b }) => termsOf([a, b]).join()), live]).toEqual([['x:a1,x:b1', 'x:a2,x:b2!'], 1]);
});

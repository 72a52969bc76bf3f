import { expect, test } from 'vitest';
import { buildGraph } from '../../graph/builder.ts';
import { OWL, RDF, RDFS } from '../../graph/namespaces.ts';
import { PRESETS } from '../../measure/settings.ts';
import { ListMaker } from '../../precompute/list-maker.ts';
import { readLists } from '../../precompute/read-lists.ts';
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
  const file = await source.exportLists({ format: 'csv', dataset: 'crafts' }, call);
  await source.adoptLists({ lists: await readLists(graph.data, file) }, call);
  expect(await list(20)).toMatchObject({ precomputed: true, rows });
});

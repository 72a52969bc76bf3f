import { expect, test } from 'vitest';
import { OWL_SAME_AS } from '../../facts/roles.ts';
import { buildGraph } from '../../graph/builder.ts';
import { RDFS } from '../../graph/namespaces.ts';
import { PRESETS } from '../../measure/settings.ts';
import { ListMaker } from '../../precompute/list-maker.ts';
import { createFileSource } from './file-source.ts';

const call = { signal: new AbortController().signal };
const source = createFileSource(
  buildGraph([
    ['x:a', 'x:genre', 'x:noir'],
    // Q123 has the most facts, and so stands for the film whose name only its twin has.
    ['x:Q123', 'x:genre', 'x:noir'],
    ['x:Q123', 'x:country', 'x:France'],
    ['x:Q123', 'x:year', '"1955"'],
    ['x:Q123', OWL_SAME_AS, 'x:rififi'],
    ['x:rififi', `${RDFS}label`, '"Rififi"'],
    ['x:rififi', 'x:director', 'x:dassin'],
    ['x:France', OWL_SAME_AS, 'x:Q142'],
    ['x:c', 'x:genre', 'x:noir'],
  ]),
);
const byCountry = { property: 'x:country', direction: 'out', value: 'x:Q142' };
const byDirector = { property: 'x:director', direction: 'out', value: 'x:dassin' };

test.each(Object.keys(PRESETS))('under %s, joined entities are one wherever they show', async (preset) => {
  const lens = { settings: { ...PRESETS[preset], sameAs: 'join' }, languages: ['en'] };
  for (const filters of [[byCountry], [byCountry, byDirector]]) {
    const { rows } = await source.similar({ entity: 'x:a', limit: 5, filters, effort: 1, ...lens }, call);
    expect(rows.map(({ entity }) => [entity.term, entity.label])).toEqual([['x:Q123', 'Rififi']]);
    expect((await source.browse({ filters, offset: 0, limit: 5, ...lens }, call)).total).toBe(1);
  }
  const page = await source.entity({ entity: 'x:rififi', ...lens }, call);
  expect(page).toMatchObject({ entity: { term: 'x:rififi' }, twins: ['x:Q123'] });
  expect(page.links.map(({ property }) => property.term)).toEqual(
    expect.arrayContaining(['x:year', 'x:director']),
  );
  const hits = await source.search({ text: 'rififi', limit: 5, ...lens }, call);
  expect(hits.map(({ term }) => term)).toEqual(['x:Q123']);
});

test('with sameAs as a link, twins keep their own facts', async () => {
  const lens = { settings: PRESETS.paper, languages: ['en'] };
  const found = await source.browse({ filters: [byCountry], offset: 0, limit: 5, ...lens }, call);
  expect(found.total).toBe(0);
});

test('links that were exported with percent-encoding join the IRIs with spaces that they came from', async () => {
  const odd = createFileSource(
    buildGraph([
      ['x:odd name', 'x:p', 'x:v'],
      ['x:other|name', 'x:p', 'x:w'],
      ['x:odd%20name', OWL_SAME_AS, 'x:other%7Cname'],
    ]),
  );
  const ask = { entity: 'x:odd name', settings: PRESETS.auto, languages: [] };
  expect((await odd.entity(ask, call)).twins).toContain('x:other|name');
});

test('the paper’s measure still joins through a hub, in stored lists too, while pages keep the entities apart', async () => {
  const graph = buildGraph([
    ...['Gull', 'Tern', 'Skua'].flatMap((name) => [
      [`x:${name}`, `${RDFS}label`, `"${name}"`],
      [`x:${name}`, 'x:port', 'x:Leith'],
      [`x:${name}`, OWL_SAME_AS, 'http://r.org/id/'],
    ]),
    ['x:other', 'x:port', 'x:Leith'],
  ]);
  const ships = createFileSource(graph);
  const ask = { entity: 'x:Tern', limit: 3, filters: [], effort: 1, languages: [] };
  const listed = async (settings) =>
    (await ships.similar({ ...ask, settings }, call)).rows.map(({ entity }) => entity.term);
  expect(await listed(PRESETS.auto)).toEqual(expect.arrayContaining(['x:Gull', 'x:Skua']));
  const settings = { ...PRESETS.recommended, k: 1 };
  expect(await listed(settings)).toEqual(['x:other']);
  const plan = await ships.planLists({ settings, classes: [] }, call);
  await ships.adoptLists({ lists: new ListMaker(graph).lists(plan.settings, plan.entities, 3) }, call);
  expect(await ships.similar({ ...ask, settings }, call)).toMatchObject({
    precomputed: true,
    entity: { label: 'Tern' },
  });
  expect(await ships.entity({ ...ask, settings }, call)).toMatchObject({
    entity: { label: 'Tern' },
    twins: [],
  });
  const pair = { ...ask, settings, a: 'x:Tern', b: 'x:Skua', rows: { shared: 5, a: 5, b: 5 } };
  expect(await ships.compare(pair, call)).toMatchObject({
    score: 1,
    a: { label: 'Tern' },
    b: { label: 'Skua' },
  });
});

import { expect, test } from 'vitest';
import { OWL_SAME_AS } from '../../facts/roles.ts';
import { buildGraph } from '../../graph/builder.ts';
import { RDFS } from '../../graph/namespaces.ts';
import { PRESETS } from '../../measure/settings.ts';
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

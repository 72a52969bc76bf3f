import { writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import type { Filter } from '../../src/facts/filters.ts';
import { PRESETS, STEPS, type Settings } from '../../src/measure/settings.ts';
import { createEndpointSource } from '../../src/sources/endpoint/endpoint-source.ts';
import { counted, visit as listAlone } from '../bench/endpoint-visit.ts';
import { entityHeading, searchFor, similarList, similarRows, visit } from '../support/app.ts';
import { needs, sharedPath } from '../support/shared.ts';
import { ROW_CAP, startVirtuoso, type Virtuoso } from '../support/virtuoso.ts';
import { idsIn, SHAPED, siblingsIn, type Shaped } from './shaped.ts';
import { CALL, TOP, truthOf, type Truth } from './truth.ts';

// Virtuoso's own ways, on data that these tests write. They need nothing from ../shared.

const GRAPH = 'urn:akin:test';
const iri = (name: string): string => `http://example.org/${name}`;
const numbered = (count: number, line: (i: number) => string): string =>
  Array.from({ length: count }, (_, i) => line(i)).join('\n');
const TURTLE = `@prefix : <${iri('')}> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
:a a :Film ; rdfs:label "Amélie Poulain"@fr ; :v true, 1.50, 1.23456789012e3, "07"^^xsd:int, "x"^^xsd:string, "z"@en-GB,
  "1994-07-06"^^xsd:date, "é😀\\"\\\\"@fr ; :cast [ :actor :p1 ], [ :actor :p2 ] .
:b a :Film ; rdfs:label "Forrest Gump"@en ; :v true, 1.5, 1.23456789013e3, 7, "x" ; :cast [ :actor :p1 ] .
:c a :Film ; :v false, "z"@en-gb, "1994-07-06"^^xsd:date, "é😀\\"\\\\"@fr ; :sequel :a .
:d :v "x" . :Film rdfs:subClassOf :Work . :p1 a :Person ; :born :town . :p2 a :Person ; :born :town .
${numbered(60, (i) => `:f${i} a :Film ; :genre :g${i % 4} ; :actor :q${i % 7}, :q${(i * i) % 11} ; :year "y${i % 5}" .`)}
${numbered(ROW_CAP + 500, (i) => `:huge :has :v${i} . :v${i} a :Crowd .`)}
:small :has :v1 .
:kid rdfs:label "The Kid"@en . :net rdfs:label "The Net"@en . :samurai rdfs:label "七人の侍"@ja .
${numbered(120, (i) => `:the${i} rdfs:label "The ${i.toString(36)}"@en .`)}
:Serial rdfs:subClassOf [ rdfs:subClassOf :Show ] . :e a :Serial ; :topic :t ; :guest [ :actor :p3 ] .
:g a :Show ; :topic :t ; :guest [ :actor :p3 ; rdfs:label "A cameo" ] . :h :topic :t .
`;

let virtuoso: Virtuoso;
let truth: Truth;

// oxlint-disable-next-line no-empty-pattern -- Playwright demands a pattern here
test.beforeAll(async ({}, info) => {
  const path = info.outputPath('test.ttl');
  writeFileSync(path, TURTLE);
  virtuoso = await startVirtuoso();
  await virtuoso.load(path, GRAPH);
  await virtuoso.indexText();
  truth = await truthOf(path);
});
test.afterAll(() => virtuoso?.stop());

const connect = () => createEndpointSource({ url: virtuoso.url, graph: GRAPH }, CALL);

const VARIANTS: Partial<Settings>[] = [
  { k: 1 },
  { k: 2 },
  { k: 3, weight: 'flat' },
  { k: 1, match: 'pairs', rarity: true },
  { k: 1, match: 'both' },
  { k: 2, match: 'both', steps: [...STEPS] },
  { ...PRESETS.recommended, k: 1 },
  { ...PRESETS.recommended, k: 2 },
];

for (const variant of VARIANTS) {
  test(`rewritten literals and blank nodes give file mode's list under ${JSON.stringify(variant).slice(0, 70)}`, async () => {
    const source = await connect();
    const settings = { ...PRESETS.paper, ...variant };
    for (const entity of ['a', 'b', 'd', 'f9'].map(iri)) {
      const list = await source.similar(
        { settings, languages: ['en'], entity, limit: TOP, filters: [], effort: 1 },
        CALL,
      );
      expect(list.reversal!.queries.flatMap((query) => query.fault ?? [])).toEqual([]);
      const rows = list.rows.map((row) => ({ iri: row.entity.term, score: row.score, marked: row.cut }));
      const verdict = await truth.judge(entity, settings, rows);
      expect(verdict, entity).toMatchObject({ wrong: [], recall: 1, ...(list.exact && { identical: true }) });
      expect(
        rows.filter((row) => row.marked),
        entity,
      ).toEqual([]);
    }
  });
}

test('filters, facets and candidate sets run on it', async () => {
  const source = await connect();
  const lens = { settings: { ...PRESETS.recommended, k: 1 }, languages: ['en'] };
  const filters = [{ value: iri('Work') }, { property: iri('year'), value: '"y2"' }];
  expect(await source.browse({ ...lens, filters, offset: 10, limit: 5 }, CALL)).toMatchObject({
    total: 12,
    entities: { length: 2 },
  });
  const { rows } = await source.similar({ ...lens, entity: iri('f9'), limit: 20, filters, effort: 1 }, CALL);
  expect(rows.map((row) => Number(row.entity.term.replace(/\D/g, '')) % 5)).toEqual(Array(12).fill(2));
  expect((await source.overview(lens, CALL)).classes[0]).toMatchObject({
    node: { term: iri('Crowd') },
    count: ROW_CAP + 500,
  });
  const [, { refused }] = await counted(async () => {
    for (const more of [
      {},
      { filters },
      { find: 'the kid' },
      { filters, find: 'y' },
      { among: [iri('f9'), iri('f2')] },
    ]) {
      const { facets } = await source.browse({ ...lens, filters: [], offset: 0, limit: 0, ...more }, CALL);
      for (const { filter, count } of 'among' in more
        ? []
        : facets.map(({ values }) => values[0]).filter(({ atLeast }) => !atLeast)) {
        const narrowed = { filters: [...(more.filters ?? []), filter], offset: 0, limit: 0, facets: false };
        expect((await source.browse({ ...lens, ...narrowed }, CALL)).total, filter.value).toBe(count);
      }
      if ('among' in more)
        expect(
          facets.find(({ property }) => property?.term === iri('genre'))?.values.map(({ count }) => count),
        ).toEqual([1, 1]);
    }
  });
  expect(refused).toBe(0);
  const sets = await source.candidateSets({ ...lens, entity: iri('f9') }, CALL);
  expect(sets.find(({ steps }) => steps.join() === 'classes')?.size).toBe(63);
});

test('filters pass blank classes and unnamed nodes as in a file', async () => {
  const source = await connect();
  const lens = { settings: PRESETS.auto, languages: ['en'] };
  const passing = async (filter: Filter) => {
    const { rows } = await source.similar(
      { ...lens, entity: iri('h'), limit: TOP, filters: [filter], effort: 1 },
      CALL,
    );
    return rows.map((row) => row.entity.term).sort();
  };
  expect(await passing({ value: iri('Show') })).toEqual([iri('e'), iri('g')]);
  expect(await passing({ property: iri('guest'), value: iri('p3') })).toEqual([iri('e')]);
});

test('the text index takes a short last word, and Japanese', async () => {
  const source = await connect();
  const lens = { settings: PRESETS.auto, languages: ['en'] };
  for (const [text, name] of [
    ['THE KID', 'kid'],
    ['net the', 'net'],
    ['the net', 'net'],
    ['the ki', 'kid'],
    ['七人の侍', 'samurai'],
  ]) {
    const [hits, { refused }] = await counted(() => source.search({ ...lens, text, limit: 5 }, CALL));
    expect([hits[0]?.term, refused], text).toEqual([iri(name), 0]);
  }
});

for (const name of Object.keys(SHAPED) as Shaped[]) {
  test(`in ${name}, a famous and an obscure film list their siblings, in words and without the noise`, async () => {
    test.skip(...needs(`data/${name}.nt.gz`));
    const address = { url: virtuoso.url, graph: `urn:akin:${name}` };
    await virtuoso.load(sharedPath(`data/${name}.nt.gz`), address.graph);
    for (const film of [10, 12]) {
      const run = await listAlone(
        address,
        { settings: PRESETS.auto, languages: ['en'] },
        SHAPED[name](film),
        'list',
      );
      const listed = run.list.rows.map((row) => row.entity.term);
      expect(siblingsIn(listed, name, film)).toBeGreaterThanOrEqual(8);
      expect(idsIn(run.list)).toEqual([]);
      expect(run.first).toBeLessThanOrEqual(6);
      expect(run.bytes).toBeLessThan(350_000);
    }
  });
}

test('a neighbourhood beyond the row cap is marked in the page', async ({ page }) => {
  await visit(page, { endpoint: virtuoso.url, graph: GRAPH, preset: 'paper', k: 1, entity: iri('small') });
  expect((await similarRows(page)).map((row) => row.iri)).toEqual([iri('huge')]);
  await expect(similarList(page)).toHaveAttribute('data-exact', 'false');
  await expect(similarList(page)).toContainText('≈');
});

test('search goes through its text index', async ({ page }) => {
  const answers: Promise<string>[] = [];
  page.on('response', (reply) => {
    if (`${reply.url()}${reply.request().postData()}`.includes('bif%3Acontains')) answers.push(reply.text());
  });
  await visit(page, { endpoint: virtuoso.url, graph: GRAPH });
  await searchFor(page, 'gump forr');
  await expect(entityHeading(page)).toHaveText('Forrest Gump');
  expect((await Promise.all(answers)).join()).toContain(iri('b'));
  await searchFor(page, 'amelie');
  await expect(entityHeading(page)).toHaveText('Amélie Poulain');
});

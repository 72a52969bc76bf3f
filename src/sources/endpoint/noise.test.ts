import { describe, expect, test } from 'vitest';
import type { SimilarList } from '../../answers/answers.ts';
import { YAGO } from '../../facts/kinds.ts';
import { RDF_TYPE } from '../../facts/roles.ts';
import { DBO, WD, WDT, WIKIBASE } from '../../graph/namespaces.ts';
import type { Triple } from '../../graph/term.ts';
import { PRESET_KEYS, PRESETS } from '../../measure/settings.ts';
import { CALL, LABEL, lensOf, scoresOf, serve, similarTo } from './testing/harness.ts';

const SCHEMA = 'http://schema.org/';
const PROP = 'http://www.wikidata.org/prop/';
const FILM = `${WD}Q100`;
const each = (count: number, triples: (i: number) => Triple[]): Triple[] =>
  Array.from({ length: count }, (_, i) => triples(i)).flat();

const declared = (id: string, label: string, type: string): Triple[] => [
  [WD + id, LABEL, `"${label}"@en`],
  [WD + id, `${WIKIBASE}directClaim`, WDT + id],
  [WD + id, `${WIKIBASE}propertyType`, WIKIBASE + type],
];

/** Twelve films in four casts. */
const FILMS: Triple[] = [
  ...declared('P161', 'cast member', 'WikibaseItem'),
  ...each(60, (n) => declared(`P${9000 + n}`, `Site ${n} ID`, 'ExternalId')),
  [`${WD}Q11424`, LABEL, '"film"@en'],
  ...each(12, (i) => [
    [`${WD}Q${100 + i}`, `${WDT}P31`, `${WD}Q11424`],
    [`${WD}Q${100 + i}`, LABEL, `"Picture ${String.fromCharCode(65 + i)}"@en`],
    [`${WD}Q${100 + i}`, `${WDT}P161`, `${WD}Q${200 + (i % 4)}`],
    [`${WD}Q${200 + (i % 4)}`, LABEL, `"Star ${i % 4}"@en`],
  ]),
];

/** Each gives a film 60 links of one sort, which is more properties than a query names. Two films have the same. */
const NOISE: Record<string, (film: string, n: number) => Triple[]> = {
  'external ids': (film, n) => [[film, `${WDT}P${9000 + n}`, `"id${n}"`]],
  'statements, qualifiers and references': (film, n) => [
    [film, `${PROP}P${n + 1}`, `${WD}statement/${n}`],
    ...['statement', 'qualifier', 'reference'].map((part): Triple => [
      `${WD}statement/of${n}`,
      `${PROP}${part}/P${n + 1}`,
      film,
    ]),
  ],
  sitelinks: (film, n) => [
    [`https://w${n}.example/${film.slice(-4)}`, `${SCHEMA}about`, film],
    [`https://w${n}.example/${film.slice(-4)}`, `${SCHEMA}name`, '"Picture A"@en'],
    [`https://w${n}.example/${film.slice(-4)}`, RDF_TYPE, `${SCHEMA}Article`],
  ],
  'page links': (film, n) => [
    [film, `${DBO}wikiPageWikiLink`, `x:page${n}`],
    [`x:other${n}`, `${DBO}wikiPageWikiLink`, film],
  ],
  'YAGO classes': (film, n) => [[film, RDF_TYPE, `${YAGO}Wikicat${n}`]],
};
const noisy = (sort: string): Triple[] =>
  [FILM, `${WD}Q101`, `${WD}Q104`].flatMap((film) => each(60, (n) => NOISE[sort](film, n)));

async function listOf(triples: Triple[], settings = PRESETS.auto) {
  const { server, connect, file } = await serve(triples);
  const source = await connect();
  const ask = similarTo(FILM, settings, 2);
  const before = server.rowsSent;
  const live = await source.similar(ask, CALL);
  return { live, rows: server.rowsSent - before, local: await file.similar(ask, CALL) };
}

describe('by default', () => {
  test.each(Object.keys(NOISE))(
    '%s are not fetched, and count on no endpoint and in no file',
    async (sort) => {
      const [clean, found] = [await listOf(FILMS), await listOf([...FILMS, ...noisy(sort)])];
      expect(clean.live.rows.map((row) => row.entity.label).sort()).toEqual(['Picture E', 'Picture I']);
      expect(scoresOf(found.live)).toEqual(scoresOf(clean.live));
      expect(scoresOf(found.local)).toEqual(scoresOf(clean.local));
      expect(found.rows).toBe(clean.rows);
    },
  );

  test('sitelink articles are in no search and no suggestions', async () => {
    const { connect, file } = await serve([...FILMS, ...noisy('sitelinks')]);
    const lens = lensOf(PRESETS.auto);
    const source = await connect();
    const hits = await source.search({ ...lens, text: 'picture a', limit: 20 }, CALL);
    const starts = [await source.overview(lens, CALL), await file.overview(lens, CALL)].flatMap(
      (overview) => overview.starts,
    );
    const [best] = await file.search({ ...lens, text: 'picture a', limit: 20 }, CALL);
    expect([hits[0].term, best.term]).toEqual([FILM, FILM]);
    expect(starts.map(({ term }) => term)).toContain(FILM);
    expect([...hits, ...starts].filter(({ term }) => !term.startsWith(WD))).toEqual([]);
  });

  test('a page and a snapshot still show what counts for nothing', async () => {
    const source = await (await serve([...FILMS, ...noisy('external ids')])).connect();
    const ask = similarTo(FILM, PRESETS.auto);
    await source.similar(ask, CALL);
    const { links } = await source.entity(ask, CALL);
    expect(links.map((group) => group.property.label)).toContain('Site 7 ID');
    expect((await source.snapshot({ ...ask, entities: [FILM], depth: 1 }, CALL)).turtle).toContain('"id7"');
  });
});

test.each([
  ['external ids', `${WDT}P9007`],
  ['page links', `${DBO}wikiPageWikiLink`],
])('%s count if the user keeps them', async (sort, property) => {
  const { live } = await listOf([...FILMS, ...noisy(sort)], { ...PRESETS.auto, keep: [property] });
  expect(live.rows[0].reasons.map((reason) => reason.property?.term)).toContain(property);
});

test('under Links only, what is ignored by its namespace is not fetched either', async () => {
  const statements = each(60, (n) => [[FILM, `${PROP}P${n + 1}`, `${WD}statement/${n}`]]);
  const settings = { ...PRESETS.recommended, k: 1 };
  const clean = await listOf(FILMS, settings);
  const found = await listOf([...FILMS, ...statements, ...noisy('page links')], settings);
  expect(scoresOf(found.live)).toEqual(scoresOf(found.local));
  expect(found.rows).toBeLessThan(clean.rows + 20);
});

test.each(PRESET_KEYS)('under %s, reasons name a Wikibase’s properties in words', async (preset) => {
  const source = await (await serve(FILMS)).connect();
  const ask = similarTo(FILM, { ...PRESETS[preset], k: 1 });
  const { rows } = await source.similar(ask, CALL);
  expect(rows[0].reasons).toContainEqual(
    expect.objectContaining({ via: 'cast member', node: expect.objectContaining({ label: 'Star 0' }) }),
  );
  const pair = { ...ask, a: FILM, b: rows[0].entity.term, rows: { shared: 9, a: 9, b: 9 } };
  expect((await source.compare(pair, CALL)).features.shared.rows.map((row) => row.via)).toContain(
    'cast member',
  );
});

test('facets and filters name a Wikibase’s properties in words too', async () => {
  const source = await (await serve(FILMS)).connect();
  const lens = lensOf(PRESETS.auto);
  const { facets } = await source.browse({ ...lens, filters: [], offset: 0, limit: 5 }, CALL);
  expect(facets.map((facet) => facet.property?.label)).toEqual([undefined, 'cast member']);
  expect(await source.names({ ...lens, terms: [`${WDT}P161`] }, CALL)).toMatchObject([
    { label: 'cast member' },
  ]);
});

test('rows that have their names do not go back to ids while the search goes on', async () => {
  const crowd = each(40, (i) => [
    [`${WD}Q${500 + i}`, `${WDT}P31`, `${WD}Q11424`],
    [`${WD}Q${500 + i}`, `${WDT}P161`, `${WD}Q200`],
  ]);
  const source = await (await serve([...FILMS, ...crowd])).connect();
  const shown: SimilarList[] = [];
  const onProgress = ({ partial }: { partial?: SimilarList }) => partial && shown.push(partial);
  const list = await source.similar(similarTo(FILM, PRESETS.auto, 30), { ...CALL, onProgress });
  expect(list.reversal!.rounds[1].entered).toBeGreaterThan(0);
  expect(shown.map(({ rows }) => JSON.stringify(rows).includes('cast member'))).toEqual([false, true]);
});

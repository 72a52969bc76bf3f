import { expect, test } from 'vitest';
import { RDFS, WD, WDT } from '../../../graph/namespaces.ts';
import { OWL_SAME_AS } from '../../../facts/roles.ts';
import type { Triple } from '../../../graph/term.ts';
import { PRESETS } from '../../../measure/settings.ts';
import { dialectOfHost, dialectOfReply, DIALECTS } from '../dialects.ts';
import { CALL, films, LABEL, lensOf, serve } from '../testing/harness.ts';

const NAMED: Triple[] = [
  ['x:amelie', LABEL, '"Le Fabuleux Destin d’Amélie Poulain"@fr'],
  ['x:gump', LABEL, '"Forrest Gump"@en'],
  ['x:gump', `${RDFS}comment`, '"A 1994 film"@en'],
];

test.each([
  ['forrest gump', 'x:gump'],
  ['GUMP forr', 'x:gump'],
  ['forest gump', 'x:gump'],
  ['amelie', 'x:amelie'],
  ['<x:genre1>', 'x:genre1'],
  ['gump" } #', 'x:gump'],
])('searching for %s finds %s', async (text, term) => {
  const { connect } = await serve([...films(20), ...NAMED]);
  expect((await (await connect()).search({ ...lensOf(), text, limit: 5 }, CALL))[0].term).toBe(term);
});

test('a text index that the server lacks gives way to standard SPARQL', async () => {
  const { server, connect } = await serve(NAMED);
  const hits = await (
    await connect({ dialect: DIALECTS.virtuoso })
  ).search({ ...lensOf(), text: 'forr', limit: 5 }, CALL);
  expect(server.queries[1]).toContain('bif:contains');
  expect(hits).toMatchObject([{ term: 'x:gump', description: 'A 1994 film' }]);
});

test('Wikidata: entity search keeps its order, and labels come from wd:P… in the user’s language', async () => {
  const { server, connect } = await serve([
    [`${WD}Q1`, `${WDT}P57`, `${WD}Q2`],
    [`${WD}P57`, LABEL, '"director"@en'],
    ...['en', 'de', 'ja'].map((tag): Triple => [`${WD}Q1`, LABEL, `"One ${tag}"@${tag}`]),
  ]);
  server.rewrite = (query) =>
    query.replace(
      /SERVICE <[^>]*mwapi> \{[^}]*"gump"[^}]*\}/,
      `VALUES (?s ?place) { (<${WD}Q1> 1) (<${WD}Q2> 0) }`,
    );
  const source = await connect({ dialect: DIALECTS.wikidata });
  const lens = { settings: PRESETS.recommended, languages: ['de'] };
  const hits = await source.search({ ...lens, text: 'gump', limit: 5 }, CALL);
  expect(hits.map((hit) => hit.label)).toEqual(['wd:Q2', 'One de']);
  const page = await source.entity({ ...lens, entity: `${WD}Q1` }, CALL);
  expect(page.links.map((group) => [group.property.label, group.total])).toEqual([
    ['director', 1],
    ['label', 2],
  ]);
});

test('a DBpedia resource without a label goes by the title in its IRI', async () => {
  const terms = ['Category:Films_about_chess', 'Am%C3%A9lie'].map(
    (name) => `http://dbpedia.org/resource/${name}`,
  );
  const { connect, file } = await serve(terms.map((term): Triple => ['x:a', 'x:p', term]));
  for (const source of [await connect(), file])
    expect(await source.names({ ...lensOf(), terms }, CALL)).toMatchObject([
      { label: 'Films about chess' },
      { label: 'Amélie' },
    ]);
});

test('engines are told by their host or their replies', () => {
  expect(dialectOfHost('query.wikidata.org')).toBe(DIALECTS.wikidata);
  expect(dialectOfHost('notdbpedia.org')).toBe(DIALECTS.standard);
  expect(dialectOfReply('{"head":{},"results":{},"meta":{"query-time-ms":3}}', DIALECTS.standard)).toBe(
    DIALECTS.qlever,
  );
});

test('an entity’s page is that of file mode', async () => {
  const { connect, file } = await serve(films(8));
  const source = await connect();
  const outline = async (from: typeof source | typeof file, entity: string) => {
    const page = await from.entity({ ...lensOf(), entity }, CALL);
    return [
      page.entity,
      page.links.map(({ property, direction, total, nodes }) => [
        property,
        direction,
        total,
        nodes.map((node) => node.label).sort(),
      ]),
    ];
  };
  for (const entity of ['x:film3', 'x:person1', 'x:genre2'])
    expect(await outline(source, entity)).toEqual(await outline(file, entity));
});

test('the overview and facets count what file mode counts, and say when they stop', async () => {
  const { connect, file } = await serve(films(30));
  const source = await connect();
  const overview = await source.overview(lensOf(), CALL);
  expect(overview.classes.map(({ node, count }) => [node.term, count])).toEqual([
    ['x:Film', 30],
    ['x:Person', 10],
  ]);
  expect(overview.starts.length).toBeGreaterThan(0);
  const ask = {
    ...lensOf(),
    filters: [{ value: 'x:Work' }, { property: 'x:genre', value: 'x:genre1' }],
    offset: 0,
    limit: 4,
  };
  const browse = await source.browse(ask, CALL);
  expect(browse).toMatchObject({
    total: (await file.browse(ask, CALL)).total,
    entities: { length: 4 },
    note: undefined,
  });
  expect(browse.facets.map((facet) => facet.property?.term)).toContain('x:actor');
  expect((await (await connect({ work: 5 })).browse(ask, CALL)).note).toContain('Counting stopped at 5');
});

test('owl:sameAs is reported as unsupported only where there is some', async () => {
  const lens = lensOf(PRESETS.recommended);
  const plain = await (await (await serve(films(3))).connect()).settings(lens, CALL);
  expect(plain).toMatchObject({ unsupported: [], resolved: { k: 1, ignore: [LABEL] } });
  const joined = await (
    await (await serve([...films(3), ['x:film1', OWL_SAME_AS, 'x:other']])).connect()
  ).settings(lens, CALL);
  expect(joined.unsupported).toEqual([expect.stringContaining('owl:sameAs')]);
});

test('a twin is found whichever side names the other', async () => {
  const source = await (await serve([...NAMED, ['x:amelie', OWL_SAME_AS, 'y:2']])).connect();
  const twinOf = async (entity: string, twins: string[]) =>
    (await source.twin({ ...lensOf(), entity, twins }, CALL))?.entity.term;
  expect(await twinOf('y:1', ['z:unknown', 'x:gump'])).toBe('x:gump');
  expect(await twinOf('y:2', [])).toBe('x:amelie');
  expect(await twinOf('y:3', [])).toBeUndefined();
});

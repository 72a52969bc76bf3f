import { describe, expect, test } from 'vitest';
import type { InjectedFault } from '../../../../e2e/support/sparql-server.ts';
import { RDFS, WD, WDT } from '../../../graph/namespaces.ts';
import { OWL_SAME_AS, RDF_TYPE } from '../../../facts/roles.ts';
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

describe('Wikidata’s search', () => {
  async function searchWith(hits: string, text: string, fault?: InjectedFault) {
    const { server, connect } = await serve([
      [`${WD}Q1`, LABEL, '"Forrest Gump"@en'],
      [`${WD}Q42`, LABEL, '"Douglas Adams"@mul'],
    ]);
    const source = await connect({ dialect: DIALECTS.wikidata });
    server.rewrite = (query) =>
      query.replace(/SERVICE <[^>]*> \{[^}]*\}/, `VALUES (?s ?place ?name) { ${hits} }`);
    server.inject = (query) => (query.includes('SERVICE') ? fault : undefined);
    return { server, source, hits: await source.search({ ...lensOf(), text, limit: 5 }, CALL) };
  }

  test('takes one request to find nothing', async () => {
    const { server, hits } = await searchWith('', 'nothing whatever');
    expect([hits, server.queries.slice(1).length]).toEqual([[], 1]);
  });

  test('falls back on the exact name, also one tagged mul, and does not hide a failure', async () => {
    const { hits } = await searchWith('', 'douglas adams', 'unavailable');
    expect(hits).toMatchObject([{ term: `${WD}Q42`, label: 'Douglas Adams' }]);
    await expect(searchWith('', 'douglas', 'unavailable')).rejects.toThrow('HTTP 503');
  });

  test('names a hit from the scholarly graph, puts it last and says where it is', async () => {
    const { hits, source } = await searchWith(
      `(<${WD}Q9> 0 "Gump in medicine") (<${WD}Q1> 1 "Gump")`,
      'gump',
    );
    expect(hits).toMatchObject([
      { label: 'Forrest Gump' },
      { label: 'Gump in medicine', description: expect.stringContaining('query-scholarly') },
    ]);
    await expect(source.entity({ ...lensOf(), entity: `${WD}Q9` }, CALL)).rejects.toThrow('query-scholarly');
  });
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

describe('browsing', () => {
  const lens = lensOf(PRESETS.auto);
  const ALL = { ...lens, filters: [], offset: 0, limit: 0 };
  const valuesOf = ({ facets }) => facets.flatMap(({ values }) => values);
  const TRIPLES: Triple[] = [
    ...films(400),
    ['x:Short', `${RDFS}subClassOf`, 'x:Film'],
    ['x:short', RDF_TYPE, 'x:Short'],
    ['x:film1', RDF_TYPE, 'x:Short'],
    ['_:nameless', RDF_TYPE, 'x:Film'],
    ['x:film9', 'x:actor', 'x:hanks'],
    ['x:film9', 'x:motto', '"Run, Forrest"'],
    ['x:hanks', LABEL, '"Tom Hanks"@en'],
  ];

  test.each([
    ['a small endpoint', {}],
    ['more than a query may read', { work: 300 }],
    ['DBpedia', { dialect: DIALECTS.dbpedia }],
  ])(
    'on %s, a class has one count in the overview and the facets, which its page bears out',
    async (_, options) => {
      const source = await (await serve(TRIPLES)).connect(options);
      const { classes } = await source.overview(lens, CALL);
      const { facets } = await source.browse(ALL, CALL);
      for (const [at, { node, count, atLeast }] of classes.entries()) {
        expect(facets[0].values[at]).toMatchObject({ node: { term: node.term }, count, atLeast });
        expect(atLeast).toBe(Object.keys(options).length > 0);
        const { total } = await source.browse({ ...ALL, filters: [{ value: node.term }] }, CALL);
        expect(atLeast ? Math.min(total, count) : total).toBe(count);
      }
      expect(classes.length).toBeGreaterThan(0);
    },
  );

  test('a rare value is found by its name or its text, within the filters', async () => {
    const source = await (await serve(TRIPLES)).connect();
    const find = async (text: string, filters = []) =>
      valuesOf(await source.browse({ ...ALL, filters, find: text }, CALL));
    expect(await find('tom hanks', [{ value: 'x:Film' }])).toMatchObject([
      { filter: { property: 'x:actor', value: 'x:hanks' }, count: 1, atLeast: false },
    ]);
    expect(await find('forrest')).toMatchObject([{ filter: { property: 'x:motto' }, count: 1 }]);
    expect(await find('tom hanks', [{ value: 'x:Short' }])).toEqual([]);
  });

  test('a page is whole under a row cap', async () => {
    const { server, connect } = await serve(TRIPLES);
    const source = await connect();
    server.rowCap = 50;
    const page = await source.browse(
      { ...ALL, filters: [{ value: 'x:Film' }], limit: 60, facets: false },
      CALL,
    );
    expect([page.total, new Set(page.entities.map(({ term }) => term)).size]).toEqual([401, 60]);
  });

  test('values are counted among the rows of a list, as in a file', async () => {
    const { connect, file } = await serve(TRIPLES);
    const among = [0, 3, 6, 1, 4].map((i) => `x:film${i}`);
    for (const source of [file, await connect()]) {
      const genres = valuesOf(await source.browse({ ...ALL, among }, CALL)).filter(
        ({ filter }) => filter.property === 'x:genre',
      );
      expect(genres.map(({ node, count }) => [node.term, count])).toEqual([
        ['x:genre0', 3],
        ['x:genre1', 2],
      ]);
    }
  });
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

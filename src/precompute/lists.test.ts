import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fixturePath } from '../../e2e/support/shared.ts';
import { buildGraph } from '../graph/builder.ts';
import { Graph } from '../graph/graph.ts';
import { finish } from '../graph/work.ts';
import { PRESETS, PROFILE_RADIUS } from '../measure/settings.ts';
import { createFileSource } from '../sources/file/file-source.ts';
import { readFiles } from '../read/read-files.ts';
import { ListMaker } from './list-maker.ts';
import { emptyLists, findList, listAt, putList } from './lists.ts';
import { readLists } from './read-lists.ts';
import { LISTS_VERSIONS } from './vocabulary.ts';
import { writeLists } from './write-lists.ts';

const LABEL = 'http://www.w3.org/2000/01/rdf-schema#label';
const names = ['x:a', 'x:b', '/en/relative', 'x:with space', '=1+1', "'quoted", 'x:"q",;', '_:b0', 'x:é'];
const triples = [
  ['_:b0', LABEL, '"Labelled"'],
  ...names.flatMap((name, i) => [2, 3, 4].map((n) => [name, 'x:p', `x:v${n}-${i % n}`])),
];
const call = { signal: new AbortController().signal };
const settings = { ...PRESETS.recommended, k: 1 };

async function precomputed() {
  const graph = buildGraph(triples);
  const source = createFileSource(graph);
  const plan = await source.planLists({ settings, classes: [] }, call);
  const lists = new ListMaker(graph).lists(plan.settings, plan.entities, 3);
  await source.adoptLists({ lists }, call);
  const exported = async (format) =>
    (await source.exportLists({ format, dataset: 'odd "names".ttl' }, call)).text();
  return { graph, source, lists, exported };
}

test('lists come from the precomputed ones only where those hold the answer', async () => {
  const { graph, source } = await precomputed();
  const ask = { entity: 'x:a', limit: 3, filters: [], effort: 1, settings, languages: [] };
  for (const [change, stored] of [
    [{}, true],
    [{ limit: 1 }, true],
    [{ limit: 4 }, false],
    [{ settings: { ...settings, rarity: false } }, false],
    [{ filters: [{ property: 'x:p', value: 'x:v2-1' }] }, false],
  ]) {
    const live = await createFileSource(graph).similar({ ...ask, ...change }, call);
    expect(live.rows.length).toBeGreaterThan(0);
    expect(await source.similar({ ...ask, ...change }, call)).toEqual({ ...live, precomputed: stored });
  }
});

test('a flag that a data tool saved again as 1.0 is still set', async () => {
  const { graph, lists, exported } = await precomputed();
  expect(lists.tiedBeyond).toContain(1);
  const saved = (await exported('csv')).replaceAll(/,1(?=,{7}\r?$)/gm, ',1.0');
  expect(saved).toContain(',1.0,');
  expect(await readLists(graph.data, new Blob([saved]))).toEqual(lists);
});

describe.each(['turtle', 'csv'])('as %s', (format) => {
  test('lists read back the same, odd IRIs and all', async () => {
    const { lists, exported } = await precomputed();
    const text = await exported(format);
    if (format === 'csv') expect(text).not.toMatch(/(^|,)"?=/m);
    for (const saved of [text, text.replaceAll(/\r?\n/g, '\n')]) {
      expect(await readLists(buildGraph(triples.toReversed()).data, new Blob([saved]))).toEqual(lists);
    }
  });

  test('a list of more than 10,000 rows reads back', async () => {
    const graph = buildGraph(Array.from({ length: 10_100 }, (_, n) => [`x:e${n}`, 'x:p', 'x:v']));
    const lists = new ListMaker(graph).lists(settings, Uint32Array.of(graph.find('x:e0')), 10_050);
    expect(listAt(lists, 0).rows).toHaveLength(10_050);
    expect(await readLists(graph.data, finish(writeLists(graph, lists, format, 'long.nt')))).toEqual(lists);
  });

  test.each([
    [30e6, 'more than a browser can hold'],
    [1e12, 'is no length for a list'],
  ])('lists that claim a length of %d are refused', async (limit, reason) => {
    const { graph, lists } = await precomputed();
    const text = await finish(writeLists(graph, lists, format, 'absurd.nt')).text();
    const claiming = text.replace(/(?<=akin:limit |\}",)3/, limit);
    await expect(readLists(graph.data, new Blob([claiming]))).rejects.toThrow(reason);
  });

  test('lists that do not fit are refused with the reason', async () => {
    const { graph, exported } = await precomputed();
    const text = await exported(format);
    const read = (data, content) => readLists(data, new Blob([content]));
    await expect(read(buildGraph(triples.slice(1)).data, text)).rejects.toThrow(
      'with 28 triples, and the open dataset has 27',
    );
    await expect(read(buildGraph(triples.with(1, ['x:a', 'x:p', 'x:b'])).data, text)).rejects.toThrow(
      'whose triples differ',
    );
    await expect(read(graph.data, text.slice(0, text.length / 2))).rejects.toThrow(/cut off|has a row/);
    await expect(read(graph.data, text.replace('distance', 'flat'))).rejects.toThrow(
      'is not what its settings give',
    );
    await expect(read(graph.data, text.replace(/(akin:version |^,{6})1/m, '$19'))).rejects.toThrow(
      'version 9',
    );
  });
});

describe.each([
  ['turtle', 'ttl'],
  ['csv', 'csv'],
])('stored as %s', (format, ending) => {
  const blobOf = (path) => new Blob([readFileSync(fixturePath(path))]);
  const fileOf = (version) => `lists/version-${version}.${ending}`;
  async function open(version) {
    const { data } = await readFiles([{ name: 'clean.ttl', content: blobOf('inputs/clean.ttl') }]);
    const [graph, source] = [new Graph(data), createFileSource(new Graph(data))];
    const lists = await readLists(data, blobOf(fileOf(version)));
    await source.adoptLists({ lists }, call);
    const ask = { limit: 2, filters: [], effort: 1, settings: lists.settings, languages: [] };
    const similar = (entity) => source.similar({ ...ask, entity: graph.term(entity) }, call);
    const exported = async () => (await source.exportLists({ format, dataset: 'clean.ttl' }, call)).text();
    return { graph, source, lists, similar, exported };
  }

  // This fails when the automatic measure's scores change. If its version has been released, first raise that in
  // `LISTS_VERSIONS`. Then `npx vitest run src/precompute -u` writes the fixture.
  test('lists that are made anew are exact, and are the fixture of the latest version', async () => {
    const { graph, source, similar, exported } = await open(2);
    const { settings, entities } = await source.planRenewal({}, call);
    const lists = new ListMaker(graph).lists(settings, entities, 2);
    await source.adoptLists({ lists }, call);
    expect(await readLists(graph.data, new Blob([await exported()]))).toEqual(lists);
    const list = await similar(entities[0]);
    expect([list.precomputed, list.exact, list.outdated]).toEqual([true, true, undefined]);
    await expect(await exported()).toMatchFileSnapshot(fixturePath(fileOf(LISTS_VERSIONS.profile)));
  });

  test.each(Array.from({ length: LISTS_VERSIONS.profile - 1 }, (_, i) => i + 1))(
    'lists of version %d are shown and exported as they were stored',
    async (version) => {
      const { graph, lists, similar, exported } = await open(version);
      const isCurrent = version === LISTS_VERSIONS.walk;
      expect(lists.entities.length).toBeGreaterThan(2);
      for (const entity of lists.entities) {
        const { rows, exact, outdated = false } = await similar(entity);
        expect([exact, outdated]).toEqual([isCurrent, !isCurrent]);
        expect(rows.map((row) => [graph.find(row.entity.term), row.score, row.otherKind])).toEqual(
          findList(lists, entity, 2).rows.map(Object.values),
        );
      }
      const stored = await blobOf(fileOf(version)).text();
      expect((await exported()).split(/\r?\n/)).toEqual(stored.split(/\r?\n/));
    },
  );
});

describe('lists of an earlier automatic measure', () => {
  const graph = buildGraph([
    ...triples,
    ['x:a', 'x:at', '_:b1'],
    ['_:b1', 'x:in', 'x:town'],
    ['x:far', 'x:q', '"1"'],
  ]);
  const [a, joint, far] = graph.findAll(['x:a', '_:b1', 'x:far']);
  const lists = emptyLists({ ...PRESETS.auto, k: PROFILE_RADIUS }, 2, Uint32Array.of(a, joint).sort());
  const rows = [far, joint].map((entity, i) => ({ entity, score: 0.9 - i / 2, otherKind: false }));
  putList(lists, lists.entities.indexOf(a), { rows, tiedBeyond: false });
  const read = (version) =>
    readLists(graph.data, finish(writeLists(graph, { ...lists, version }, 'csv', 'x')));

  test('keep rows that now share nothing or are no entity, and are made anew for entities only', async () => {
    const source = createFileSource(graph);
    await source.adoptLists({ lists: await read(2) }, call);
    const lens = { settings: PRESETS.auto, languages: [] };
    const list = await source.similar({ ...lens, entity: 'x:a', limit: 2, filters: [], effort: 1 }, call);
    expect(list.rows).toMatchObject([
      { entity: { term: 'x:far' }, score: 0.9, reasons: [] },
      { entity: { term: '_:b1' }, score: 0.4, reasons: [] },
    ]);
    for (const b of ['x:far', '_:b1']) {
      const comparison = await source.compare(
        { ...lens, a: 'x:a', b, rows: { shared: 5, a: 5, b: 5 } },
        call,
      );
      expect(comparison.score).toBe(0);
    }
    expect((await source.planRenewal({}, call)).entities).toEqual(Uint32Array.of(a));
  });

  test('are refused if they claim to be of today’s', async () => {
    await expect(read(LISTS_VERSIONS.profile)).rejects.toThrow('is not what its settings give');
  });
});

describe('lists that a spreadsheet saved again open', () => {
  const textOf = (path) => readFileSync(fixturePath(path), 'utf8').replace('\ufeff', '');
  const [original, german] = ['lists/version-1.csv', 'field/lists-decimal-comma.csv'].map(textOf);
  const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

  test.each([
    ['with semicolons and decimal commas', german],
    ['with a sep= line', `sep=;\r\n${german}`],
    ['with a title and empty rows', `Films;;;\r\n;;;\r\n${german};;;;;;;;;;;;\r\n`],
    ['with quoted decimal commas', original.replace(/,0\.(\d+),/g, ',"0,$1",')],
    ['as UTF-16 with tabs', utf16(german.replaceAll(';', '\t'))],
    ['as big-endian UTF-16', utf16(original).swap16()],
    ['with CR for line ends', german.replace(/\r?\n/g, '\r')],
  ])('%s', async (_, saved) => {
    const { data } = await readFiles([
      { name: 'clean.ttl', content: new Blob([textOf('inputs/clean.ttl')]) },
    ]);
    expect(await readLists(data, new Blob([saved]))).toEqual(await readLists(data, new Blob([original])));
  });

  test('as Windows-1252', async () => {
    const { graph, lists, exported } = await precomputed();
    const saved = Buffer.from(await exported('csv'), 'latin1');
    expect(await readLists(graph.data, new Blob([saved]))).toEqual(lists);
  });
});

test('version 1 lists open whole, and still hold, on data whose names are now found', async () => {
  const blobOf = (extension) => new Blob([readFileSync(fixturePath(`lists/found-names.${extension}`))]);
  const { data } = await readFiles([{ name: 'found-names.ttl', content: blobOf('ttl') }]);
  const graph = new Graph(data);
  const source = createFileSource(graph);
  const lists = await readLists(data, blobOf('csv'));
  const plan = await source.planLists({ settings: { ...settings, k: 2 }, classes: [] }, call);
  expect(lists).toEqual(new ListMaker(graph).lists(plan.settings, plan.entities, 2));
  await source.adoptLists({ lists }, call);
  const ask = { entity: 'http://example.org/p3', limit: 2, filters: [], effort: 1, languages: [] };
  const { rows, precomputed: stored } = await source.similar({ ...ask, settings: plan.settings }, call);
  expect(stored).toBe(true);
  expect(JSON.stringify(rows)).toContain('"label":"Meier, Anna"');
});

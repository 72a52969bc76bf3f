import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Graph } from '../../graph/graph.ts';
import { PRESETS } from '../../measure/settings.ts';
import { readFiles } from '../../read/read-files.ts';
import { file, fileAt } from '../../read/testing/read.ts';
import { ALL_SAMPLES } from '../../samples/samples.ts';
import { createFileSource } from './file-source.ts';

const call = { signal: new AbortController().signal };
const lens = { settings: PRESETS.auto, languages: ['en'] };
const turtle = (name, text) =>
  file(name, `@prefix : <x:> . @prefix name: <http://www.w3.org/2000/01/rdf-schema#label> . ${text}`);

async function open(...files) {
  const source = createFileSource(new Graph((await readFiles(files)).data));
  const list = (ask = {}) =>
    source.pairs({ ...lens, across: false, oneToOne: false, limit: 50, ...ask }, call);
  const pairs = async (ask = {}) =>
    (await list(ask)).rows.map(({ a, b }) => `${a.term} ${b.term}`.replaceAll('x:', ''));
  return { source, list, pairs };
}

const FIRST = turtle(
  'first.ttl',
  `:z1 a :Inn ; name: "Golden Lion" . :z2 a :Inn ; name: "Golden Lion Hotel" . :z3 a :Inn ; name: "Blue Boar" .
   :y1 a :Town ; name: "Market Deeping" ; :twinned :a4 . :y2 a :Town ; name: "Ely" .`,
);
const SECOND = turtle(
  'second.ttl',
  `:a1 a :Pub ; name: "The Golden Lion" . :a2 a :Pub ; name: "Boar, Blue" . :a3 a :Pub ; name: "Swan" .
   :a4 a :Place ; name: "Market Deeping, UK" .`,
);

describe('across files', () => {
  test('the first file comes first whatever its IRIs and classes, and naming an entity does not make it its own', async () => {
    const { pairs } = await open(FIRST, SECOND);
    expect(await pairs()).toContain('z1 z2');
    expect((await pairs({ across: true })).sort()).toEqual(['y1 a4', 'z1 a1', 'z2 a1', 'z3 a2']);
    expect((await pairs({ across: true, oneToOne: true })).sort()).toEqual(['y1 a4', 'z1 a1', 'z3 a2']);
  });

  test('a kind narrows only the first file', async () => {
    const { pairs, source } = await open(FIRST, SECOND);
    expect(await pairs({ across: true, kind: 'x:Town' })).toEqual(['y1 a4']);
    const kinds = await source.pairKinds({ ...lens, across: true }, call);
    expect(kinds.map(({ label, count }) => `${label} ${count}`)).toEqual(['Inn 3', 'Town 2']);
  });

  test('entities that owl:sameAs has joined already are left out', async () => {
    const { pairs } = await open(
      FIRST,
      SECOND,
      turtle('links.ttl', ':z1 <http://www.w3.org/2002/07/owl#sameAs> :a1 .'),
    );
    expect((await pairs({ across: true, kind: 'x:Inn' })).sort()).toEqual(['z3 a2']);
  });

  test('a file that is added later is told apart as if it had come with the first', async () => {
    const third = turtle('third.ttl', ':b1 name: "Ely" . :z1 :beds 4 .');
    const added = await readFiles([third], {
      into: await readFiles([SECOND], { into: await readFiles([FIRST]) }),
    });
    const graph = new Graph(added.data);
    const { files, fileOf } = added.data.provenance;
    const found = graph.findAll(['x:z1', 'x:a4', 'x:b1']).map((node) => files[fileOf[node]]);
    expect(found).toEqual(['first.ttl', 'second.ttl', 'third.ttl']);
    expect(added.data).toEqual((await readFiles([FIRST, SECOND, third])).data);
  });

  test('a file that brings nothing is not the first', async () => {
    const { data } = await readFiles([file('README.md', 'Two lists of inns.'), FIRST, SECOND]);
    expect(data.provenance.files).toEqual(['first.ttl', 'second.ttl']);
  });
});

test('entities without a class can be chosen as a kind', async () => {
  const { pairs, source } = await open(
    turtle('a.ttl', ':a :p :x . :b :p :x . :c :p :y . :d :q 1 . :e :q 1 . :f :q 9 .'),
  );
  const kinds = await source.pairKinds({ ...lens, across: false }, call);
  const lists = await Promise.all(kinds.map(({ term }) => pairs({ kind: term })));
  expect(lists.map((list) => list[0])).toEqual(expect.arrayContaining(['a b', 'd e']));
});

test('the main kinds leave out parts, and what is only linked to', async () => {
  const inn = (n) =>
    `:inn${n} a :Inn ; name: "Inn ${'ABCDE'[n % 5]}x" ; :address :at${n} ; :sells :ale${n}, :gin${n} .
     :at${n} a :Address ; :street "${['High', 'Low', 'Mill', 'Church', 'Bridge'][n % 5]} Street" .`;
  const { pairs } = await open(turtle('inns.ttl', Array.from({ length: 10 }, (_, n) => inn(n)).join('')));
  expect(await pairs({ limit: 1000 })).toEqual(expect.arrayContaining(['inn0 inn5', 'at0 at5', 'ale0 gin0']));
  expect(await pairs({ kind: 'main' })).toEqual(await pairs({ kind: 'x:Inn' }));
  expect(await pairs({ kind: 'x:Address' })).toContain('at0 at5');
});

test.each([
  ['an importance', { ...PRESETS.auto, importance: [['x:twinned', 4]] }],
  ['the paper’s preset', PRESETS.paper],
  ['links only', PRESETS.recommended],
])('scores are the comparison’s under %s', async (_, settings) => {
  const { list, source } = await open(FIRST, SECOND);
  const { rows } = await list({ settings });
  expect(rows).not.toEqual((await list()).rows);
  for (const { a, b, score } of rows) {
    const ask = { ...lens, settings, a: a.term, b: b.term, rows: { shared: 0, a: 0, b: 0 } };
    expect((await source.compare(ask, call)).score).toBe(score);
  }
  const pairs = rows.map(({ a, b }) => ({ a: a.term, b: b.term }));
  const explained = await source.explainPairs({ ...lens, settings, pairs }, call);
  expect(explained).toMatchObject(rows);
  expect(explained[0].reasons).not.toEqual([]);
  expect((await list({ settings, limit: 2 })).next).toBe(rows[2].score);
});

test('a pair that an added owl:sameAs joins is explained as before, and has one representative', async () => {
  const pairs = [
    { a: 'x:z3', b: 'x:a2' },
    { a: 'x:z1', b: 'x:a1' },
  ];
  const link = turtle('same-as.ttl', ':z1 <http://www.w3.org/2002/07/owl#sameAs> :a1 .');
  const [before, after] = [await open(FIRST, SECOND), await open(FIRST, SECOND, link)];
  const [was, is] = await Promise.all(
    [before, after].map(({ source }) => source.explainPairs({ ...lens, pairs }, call)),
  );
  expect(is.map(({ b }) => b.label)).toEqual(['Boar, Blue', 'The Golden Lion']);
  expect(is[1].score).toBeCloseTo(was[1].score, 2);
  const terms = ['x:z1', 'x:a1', 'x:a2', 'x:none'];
  expect(await after.source.representatives({ ...lens, terms }, call)).toEqual([
    'x:a1',
    'x:a1',
    'x:a2',
    undefined,
  ]);
});

test.each([
  [{ across: true }, 'two or more files'],
  [{ kind: 'x:Castle' }, 'not one of this dataset’s kinds'],
])('%j is refused', async (ask, cause) => {
  await expect((await open(FIRST)).list(ask)).rejects.toThrow(cause);
});

test('the sample is model-written, and its 25 shared books are matched, the best 15 without a stranger between them', async () => {
  const { path, otherPath, credit } = ALL_SAMPLES.find(({ name }) => name === 'catalogues');
  const paths = [path, otherPath].map((each) => `public/${each}`);
  for (const text of [credit, ...paths.map((each) => readFileSync(each, 'utf8'))])
    expect(text).toMatch(/^(# )?Model-written/);
  const { rows } = await (await open(...paths.map(fileAt))).list({ across: true, oneToOne: true });
  // The two give the year under different properties, so the measure does not see it.
  const text = paths.map((each) => readFileSync(each, 'utf8')).join('');
  const yearOf = ({ term }) =>
    new RegExp(`:${term.split('/').at(-1)} .*(?:issued|Published) (\\d+)`).exec(text)[1];
  const areSame = rows.map(({ a, b }) => yearOf(a) === yearOf(b));
  expect(areSame.slice(0, 15)).not.toContain(false);
  expect(areSame.filter(Boolean)).toHaveLength(25);
});

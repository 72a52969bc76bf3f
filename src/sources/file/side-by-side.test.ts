import { expect, test } from 'vitest';
import { buildGraph } from '../../graph/builder.ts';
import { PRESETS } from '../../measure/settings.ts';
import { createFileSource } from './file-source.ts';
import { EX, openTurtle } from './testing/open.ts';

const labels = ({ values }) => values.map(({ node }) => node.label);

async function tableOf(turtle, settings?) {
  const { table, score } = await (await openTurtle(turtle, settings)).compare('a', 'b');
  const { rows, rest, apart } = table!;
  expect(rows.reduce((sum, row) => sum + row.contribution, rest.contribution)).toBeCloseTo(score, 6);
  return { apart, row: Object.fromEntries(rows.map((row) => [row.path, row])) };
}

test.each([
  ['"5 kg"', '"5000 g"', 'same'],
  ['"5 kg"', '"5.1 kg"', 'close'],
  ['"5 kg"', '"5 g"', 'different'],
  ['"$12"', '"£12"', 'different'],
  ['"24.03.1931"', '"1931-03-24"', 'same'],
  ['"1931"', '"1931-03-24"', 'close'],
  ['1782', '1889', 'different'],
  ['"A+"', '"A-"', 'different'],
  ['"Jansen"', '"Janssen"', 'close'],
  ['"York"', '"New York"', 'different'],
  [':x, :y', ':y, :x', 'same'],
  [':x, :y', ':y', 'overlap'],
  [':x', '[ rdfs:label "EX" ]', 'close'],
  [':x', ':y', 'different'],
  [':x', '"unknown"', 'only a'],
])('%s against %s: %s', async (a, b, verdict) => {
  const { row } = await tableOf(`:a :has ${a} ; :colour :red . :b :has ${b} ; :colour :red .
    :x rdfs:label "Ex" . :y rdfs:label "Why" .`);
  expect(row.has.verdict).toBe(verdict);
});

test('namesakes go by a fact in which they differ, which is different whatever it adds', async () => {
  const others = [1100, 1400, 1990].map((year, at) => `:p${at} a :Person ; :born ${year} .`).join(' ');
  const { row, apart } = await tableOf(`${others} :a a :Person ; rdfs:label "Jan Smit" ; :born 1782 .
    :b a :Person ; rdfs:label "Jan Smit" ; :born 1889 .`);
  expect(apart).toEqual({ a: 'born 1782', b: 'born 1889' });
  expect(row.born).toMatchObject({ verdict: 'different', yearsApart: 107 });
  expect(row.born.contribution).toBeGreaterThan(0);
  expect(row.type.verdict).toBe('same');
  expect((await tableOf(':a rdfs:label "Jan" . :b rdfs:label "Jan" .')).apart).toEqual({ a: 'a', b: 'b' });
  expect((await tableOf(':a rdfs:label "Jan" . :b rdfs:label "Piet" .')).apart).toBeUndefined();
});

test('numbers are close only if they are close among their property’s values', async () => {
  const others = Array.from({ length: 30 }, (_, at) => `:p${at} :latitude ${50 + at / 10 + 0.05} .`).join(
    ' ',
  );
  const verdictAt = async (latitude) =>
    (await tableOf(`${others} :a :latitude 50.1 . :b :latitude ${latitude} .`)).row.latitude.verdict;
  expect([await verdictAt(50.2), await verdictAt(52.9)]).toEqual(['close', 'different']);
});

test('an ignored value is marked and adds nothing, but the verdict stays true', async () => {
  const { row } = await tableOf(':a :colour "red" . :b :colour "red" . :c :colour "blue" .', {
    ...PRESETS.auto,
    ignoreValue: ['"red"'],
  });
  expect(row.colour).toMatchObject({ verdict: 'same', contribution: 0, a: { values: [{ ignored: true }] } });
});

test('a link that is stated both ways is one row, and a translation is marked', async () => {
  const { row } =
    await tableOf(`:a skos:broader :top ; skos:prefLabel "France"@fr, "France"@en, "Francia"@es .
    :top skos:narrower :a, :b ; skos:prefLabel "Europe"@en . :b skos:prefLabel "Belgium"@en .`);
  expect(Object.keys(row).sort()).toEqual(['broader', 'pref label']);
  expect(row.broader.verdict).toBe('same');
  expect(row['pref label'].a.values.map(({ translation }) => translation)).toEqual([undefined, 'es']);
});

test('the ends of a time span are one value, and a value in parts is not called missing', async () => {
  const { row } = await tableOf(`@prefix crm: <http://www.cidoc-crm.org/cidoc-crm/> .
    :a crm:P4_has_time-span [ rdfs:label "1889" ; crm:P82a_begin_of_the_begin "1889-01-01" ;
      crm:P82b_end_of_the_end "1889-12-31" ] ; :address [ :town "Delft" ] .
    :b crm:P4_has_time-span [ crm:P82_at_some_time_within "1889" ] ; :address "Markt 1, Delft" .`);
  expect([labels(row.date.a), row.date.verdict]).toEqual([['1889'], 'same']);
  expect(row.address.a).toMatchObject({ total: 0, isInParts: true });
});

test('classes that only their IRIs name, and an entity with itself, still sum to the score', async () => {
  const file = await openTurtle(':x a :RedWine . :y a :RedGrape . :z a :Cheese .');
  for (const other of ['RedGrape', 'RedWine']) {
    const { table, score } = await file.compare('RedWine', other);
    expect(score).toBeGreaterThan(0);
    expect(table!.rows.reduce((sum, row) => sum + row.contribution, 0)).toBeCloseTo(score, 6);
  }
});

test('a hub’s values are all counted, and only the first are spelt out', async () => {
  const links = (hub, from, to) =>
    Array.from({ length: to - from }, (_, at) => [`${EX}p${from + at}`, `${EX}country`, EX + hub]);
  const named = Array.from({ length: 3000 }, (_, at) => [
    `${EX}p${at}`,
    'http://schema.org/name',
    `"P ${at}"`,
  ]);
  const own = Array.from({ length: 60 }, (_, at) =>
    ['a', 'b'].map((hub) => [EX + hub, `${EX}fact${at}`, '"x"']),
  );
  const source = createFileSource(
    buildGraph([...links('a', 0, 2000), ...links('b', 1500, 3000), ...named, ...own.flat()]),
  );
  const ask = {
    a: `${EX}a`,
    b: `${EX}b`,
    rows: { shared: 5, a: 5, b: 5 },
    settings: PRESETS.auto,
    languages: [],
  };
  const compare = (table?) => source.compare({ ...ask, table }, { signal: new AbortController().signal });
  const { table, score } = await compare();
  expect(table!.rest.count).toBe(21);
  expect(table!.rows.reduce((sum, row) => sum + row.contribution, table!.rest.contribution)).toBeCloseTo(
    score,
    6,
  );
  const row = (await compare({ rows: 99, values: 20 })).table!.rows.find(
    ({ path }) => path === 'country of',
  )!;
  expect(row).toMatchObject({ verdict: 'overlap', same: 500, a: { total: 2000 }, b: { total: 1500 } });
  expect(labels(row.a)).toHaveLength(20);
  expect(labels(row.a)).toEqual(labels(row.b));
});

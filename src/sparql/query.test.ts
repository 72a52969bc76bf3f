import { describe, expect, test } from 'vitest';
import { buildGraph } from '../graph/builder.ts';
import type { Triple } from '../graph/term.ts';
import { fillStore } from './fill.ts';
import { runQuery } from './query.ts';

const storeOf = (triples: Triple[]) => fillStore(buildGraph(triples).data);
const numbers = storeOf(Array.from({ length: 9 }, (_, at): Triple => [`x:n${at}`, 'x:limit', 'x:one']));

function table(query: string, maxRows?: number, store = numbers) {
  const result = runQuery(store, query, maxRows);
  if (result.kind !== 'table') throw new Error('Not a table');
  return result;
}

describe('terms', () => {
  const triples: Triple[] = [
    ['_:b0', 'x:p', '_:b1'],
    ['_:b1', 'x:p', '"line\none "quoted"\t\\"@en-gb'],
    ['/en/relative', 'name', '"1.5"^^<http://www.w3.org/2001/XMLSchema#decimal>'],
    ['http://example.org/a b|{c}\n', 'x:p', '"千\u2028尋"'],
  ];

  test.each(['SELECT * { ?s ?p ?o }', 'CONSTRUCT WHERE { ?s ?p ?o }', 'DESCRIBE ?s { ?s ?p ?o }'])(
    'come back the same from %s',
    (query) => expect(new Set(table(query, 100, storeOf(triples)).rows)).toEqual(new Set(triples)),
  );

  test('the store holds nothing but the graph', () => {
    expect(storeOf(triples).store.size).toBe(triples.length);
  });

  test('a language tag that cannot be written is respelt and counted', () => {
    const store = storeOf([
      ['x:a', 'x:p', '"a"@en_gb'],
      ['x:a', 'x:p', '"b"@1 2'],
      ['x:a', 'x:p', '"c"@en'],
    ]);
    expect(store.respelt).toBe(2);
    expect(table('SELECT ?o { ?s ?p ?o } ORDER BY STR(?o)', 9, store).rows.flat()).toEqual([
      '"a"@en-gb',
      '"b"@x-1-2',
      '"c"@en',
    ]);
  });

  test('an unbound variable is null, whatever its name', () => {
    expect(table('SELECT ?constructor ?x { BIND(<x:a> AS ?x) }').rows).toEqual([[null, 'x:a']]);
  });
});

test('ASK gives yes or no', () => {
  expect(runQuery(numbers, 'ASK { <x:n1> ?p ?o }')).toEqual({ kind: 'boolean', value: true });
  expect(runQuery(numbers, '# select\nask { <x:none> ?p ?o }')).toEqual({ kind: 'boolean', value: false });
});

test.each([
  ['SELECT * { ?s ?p ?o }', 4, true],
  ['SELECT * { ?s ?p ?o } # LIMIT 1', 4, true],
  ['SELECT*{?s ?p ?o}limit 4', 4, false],
  ['SELECT * { ?s ?p ?o } LIMIT 100', 4, true],
  ['SELECT * { ?s ?p ?o } OFFSET 7 LIMIT 3', 2, false],
  ['SELECT * { ?s ?p ?o } OFFSET 1LIMIT 3', 3, false],
  ['SELECT * { { SELECT * { ?s ?p ?o } LIMIT 6 } FILTER(?o != "} LIMIT 1") }', 4, true],
  ['PREFIX add: <x:> SELECT ?limit { ?limit add:limit ?o } VALUES ?limit { add:n1 add:n2 }', 2, false],
  ['PREFIX add1: <x:> PREFIX a-1.with: <x:> SELECT ?limit2 { ?limit2 add1:limit a-1.with:one }', 4, true],
  ['PREFIX values2: <x:n> DESCRIBE values2:1', 1, false],
  ['SELECT (COUNT(*) AS ?n) { ?s ?p ?o }', 1, false],
  ['CONSTRUCT { ?o ?p ?o } { ?s ?p ?o }', 1, true],
  ['CONSTRUCT { ?s ?p 1, 2 } { ?s ?p ?o } LIMIT 3', 4, true],
  ['CONSTRUCT WHERE { ?s ?p ?o } LIMIT 4', 4, false],
  ['DESCRIBE <x:n1>', 1, false],
])('with room for 4 rows, %s gives %i (cut short: %s)', (query, count, capped) => {
  const result = table(query, 4);
  expect([result.rows.length, result.capped]).toEqual([count, capped]);
});

test('a huge result is never made', () => {
  const patterns = Array.from({ length: 12 }, (_, at) => `?s${at} ?p${at} ?o${at}`);
  expect(table(`SELECT * { ${patterns.join(' . ')} }`, 5).rows).toHaveLength(5);
});

test.each([
  ['', 'needs SELECT'],
  ['DELETE WHERE { ?s ?p ?o }', 'only reads'],
  ['SELECT * { ?s mine:name ?o }', /“mine:” is not declared(?!.*example)/],
  ['SELECT * { ?s ?p ?o } ORDER BY', 'its end, on line 1, near “SELECT * { ?s ?p ?o } ORDER BY”'],
  ['SELECT * {\n ?s rdfs:label ?o } GROUP BY\n\n', 'its end, on line 2,'],
  ['SELECT * {} VALUES ?x 1', 'line 1, column 23,'],
  ['SELECT * { ?s <name> ?o }', '<name> is a relative IRI'],
  ['SELECT * { ?s ?p ?o', 'braces'],
  ['PREFIX x: <x:>\nSELECT * {\n  x:a ?p }', 'line 3'],
  ['SELECT ?o { ?s ?p ?o } GROUP BY ?s', 'variable that is unbound'],
  ['SELECT (<x:f>(1) AS ?x) {}', 'not supported'],
])('%j is refused with its cause', (query, cause) => {
  expect(() => runQuery(numbers, query)).toThrow(cause);
  expect(numbers.store.size).toBe(9);
});

describe('the file’s own prefixes', () => {
  const run = (query: string) => runQuery(numbers, query, 100, { '': 'x:', n: 'x:n', odd: 'a b' });

  test('need no declaration, and yield to one', () => {
    expect(run('ASK { n:1 :limit :one }')).toMatchObject({ value: true });
    expect(run('PREFIX n: <x:o> SELECT ?s { ?s :limit n:ne } LIMIT 2').rows).toHaveLength(2);
  });

  test('do not move the place of a fault, nor hide a prefix that is unknown', () => {
    expect(() => run('SELECT * {\n  n:1 ?p }')).toThrow(/line 2, column \d+, near “n:1/);
    expect(() => run('ASK { n:1 odd:p ?o }')).toThrow('“odd:” is not declared');
  });
});

test.each(['http', 'https'])(
  'well-known prefixes need no declaration, and schema: is the data’s %s',
  (scheme) => {
    const store = storeOf([
      ['x:a', `${scheme}://schema.org/name`, '"A"'],
      ['x:a', 'http://www.w3.org/2000/01/rdf-schema#label', '"1"'],
    ]);
    const query = 'ASK { ?s schema:name "A" ; rdfs:label ?n FILTER(xsd:integer(?n) = 1) }';
    expect(runQuery(store, query)).toMatchObject({ value: true });
    expect(runQuery(store, query, 1, { rdfs: 'x:' })).toMatchObject({ value: false });
  },
);

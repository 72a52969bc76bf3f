import fc from 'fast-check';
import { Store } from 'oxigraph';
import { expect, test } from 'vitest';
import { literalTerm } from '../../../graph/term.ts';
import { isWritable, searchWords, sparqlTerm, sparqlText } from './escape.ts';
import { canonicalLiteral } from './literals.ts';
import { parseResults } from './results.ts';

const store = new Store();
const echo = (text: string) =>
  parseResults(
    'test',
    store.query(`SELECT ?x WHERE { BIND(${text} AS ?x) }`, { results_format: 'json' }) as string,
  );
const awkward = fc.string({
  unit: fc.oneof(
    fc.constantFrom(...'"\'\\<>{}#%[]. \n\r\t', '\\u0022', '%41'),
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
  ),
});

test('any text comes back from an engine as the one literal that it was', () => {
  fc.assert(
    fc.property(
      awkward.filter((text) => !text.includes('\0')),
      (text) => {
        expect(echo(sparqlText(text))).toEqual([{ x: literalTerm({ text }) }]);
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});

test('an IRI is either written so that an engine reads it back, or refused', () => {
  fc.assert(
    fc.property(awkward, (tail) => {
      const iri = `http://example.org/${tail}`;
      if (isWritable(iri)) expect(echo(sparqlTerm(iri))).toEqual([{ x: iri }]);
      else expect(() => sparqlTerm(iri)).toThrow('cannot name');
    }),
    { seed: 2, numRuns: 2000 },
  );
});

test.each(['_:b', '/relative', 'x:a b', 'x:a>', '"a"@en }', '"a"^^<x:a> <b>', 'x:100%'])(
  '%s cannot be named',
  (term) => {
    expect(isWritable(term)).toBe(false);
  },
);

test.each(['http://dbpedia.org/resource/Amélie_(film)', 'http://[::1]/a', "x:it's", '"é"@fr-ca'])(
  '%s can be named',
  (term) => {
    expect(echo(sparqlTerm(term))).toEqual([{ x: term }]);
  },
);

test('only letters and digits reach a text index', () => {
  expect(searchWords(`l'été "2" OR* (.+)`)).toEqual(['l', 'été', '2', 'OR']);
});

test.each([
  ['1', 'boolean'],
  ['07', 'int'],
  ['-0', 'integer'],
  ['100', 'long'],
  ['+007.500', 'decimal'],
  ['10.0', 'decimal'],
  ['8520.0', 'double'],
  ['1.5E3', 'double'],
  ['INF', 'double'],
  ['1994-07-06T10:00:00.500+00:00', 'dateTime'],
  ['1994-07-06T10:00:00.000Z', 'dateTime'],
])('"%s" as xsd:%s is spelt as Oxigraph stores it', (text, type) => {
  const datatype = `http://www.w3.org/2001/XMLSchema#${type}`;
  const held = new Store();
  held.load(`<x:s> <x:p> "${text}"^^<${datatype}> .`, { format: 'text/turtle' });
  const { value, datatype: stored } = held.match()[0].object as {
    value: string;
    datatype: { value: string };
  };
  expect(canonicalLiteral({ text, datatype })).toBe(literalTerm({ text: value, datatype: stored.value }));
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toBytes, toText } from './bytes.ts';
import { rowsOfLines } from './line-rows.ts';
import { parse } from './parse.ts';

const XSD = 'http://www.w3.org/2001/XMLSchema#';
const rowsOf = (batch) => parse(batch, { format: 'nq' }, () => {});
const triplesOf = (parts) =>
  new Set(
    parts.flatMap(({ bytes, spans }) =>
      Array.from({ length: spans.length / 6 }, (_, row) =>
        [0, 2, 4].map((i) => toText(bytes, spans[row * 6 + i], spans[row * 6 + i + 1])).join('\n'),
      ),
    ),
  );

const iri = fc.constantFrom(
  '<x:a>',
  '<x:é>',
  '</relative>',
  '<x:a b>',
  '<x:a"b>',
  '<x:.>',
  '<x:a>',
  '<x:\\u0041>',
);
const text = fc.constantFrom(
  '',
  'Abc',
  '01',
  '1.50',
  'a\\"b',
  '\\\\',
  '\\u00e9\\U0001F600',
  "\\'",
  '> . <x:y>',
  'é\t@EN',
);
const suffix = fc.constantFrom(
  '',
  '@en',
  '@EN-gb',
  '@de-1996',
  '@ar--rtl',
  '^^<x:t>',
  ...['int', 'decimal', 'string'].map((type) => `^^<${XSD}${type}>`),
);
const literal = fc.tuple(text, suffix).map(([value, end]) => `"${value}"${end}`);
const line = fc
  .tuple(
    iri,
    iri,
    fc.oneof(iri, literal),
    fc.constantFrom('', '', '<x:g>'),
    fc.constantFrom(' ', ' ', '\t', '', '  '),
    fc.constantFrom('\n', '\n', '\r\n', '\n\n', ' # a\n'),
  )
  .map(([s, p, o, graph, gap, end]) => `${[s, p, o, graph, '.'].filter(Boolean).join(gap)}${end}`);

test('lines give the triples that the store gives', () => {
  let direct = 0;
  const property = fc.property(fc.array(line, { minLength: 1, maxLength: 3 }), (lines) => {
    // Text always makes the trip through the store.
    const stored = rowsOf(lines.join(''));
    fc.pre(Array.isArray(stored));
    if (rowsOfLines(toBytes(lines.join('')), (probe) => rowsOf(probe)[0])) direct++;
    expect(triplesOf(rowsOf(toBytes(lines.join(''))))).toEqual(triplesOf(stored));
  });
  fc.assert(property, { seed: 17, numRuns: 2000 });
  expect(direct).toBeGreaterThan(400);
});

import fc from 'fast-check';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { writeTriple } from '../graph/rdf-text.ts';
import { SNIFF_BYTES } from './sniff.ts';
import {
  jsonDocument,
  lineDocument,
  trigDocument,
  turtleDocument,
  xmlDocument,
} from './testing/documents.ts';
import { bareTriples, canonical, choppedFile, elsewhere, file, read } from './testing/read.ts';

const RUNS = { seed: 20261220, numRuns: Number(process.env.AKIN_RUNS ?? 60) };

const ENCODINGS = {
  plain: (text) => Buffer.from(text),
  bom: (text) => Buffer.from(`\ufeff${text}`),
  utf16le: (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  utf16be: (text) => Buffer.from(text, 'utf16le').swap16(),
  gzip: (text) => gzipSync(text),
};

const cutting = fc.record({
  encoding: fc.constantFrom(...Object.keys(ENCODINGS)),
  sizes: fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 5 }),
  batchBytes: fc.constantFrom(1, 30, 200, 1e6),
});

/** The head of a file is read in one piece, so the document must come after it to be cut. */
function padded(format, text) {
  const padding = ' '.repeat(SNIFF_BYTES);
  const at =
    format === 'jsonld'
      ? text.indexOf('"')
      : format === 'rdf'
        ? text.indexOf('<rdf:RDF')
        : text.indexOf('\n') + 1;
  const place = format === 'jsonld' ? text.indexOf(':', at) : at;
  return text.slice(0, place) + padding + text.slice(place);
}

describe.each([
  ['nq', lineDocument],
  ['ttl', turtleDocument],
  ['trig', trigDocument],
  ['rdf', xmlDocument],
  ['jsonld', jsonDocument],
])('a valid %s file', (format, documents) => {
  test('gives the triples that Oxigraph alone gives, wherever its chunks and batches are cut', async () => {
    await fc.assert(
      fc.asyncProperty(documents, cutting, async (text, { encoding, sizes, batchBytes }) => {
        const expected = bareTriples(text, format, 'file:///data');
        const bytes = ENCODINGS[encoding](padded(format, text));
        const head = encoding === 'gzip' ? [] : [SNIFF_BYTES * (encoding.startsWith('utf16') ? 2 : 1)];
        const chunks = [...head, ...Array.from({ length: 5000 }, (_, i) => sizes[i % sizes.length])];
        const { triples, notes } = await read(choppedFile('data', bytes, chunks), { batchBytes, elsewhere });
        expect(notes.filter(({ cause }) => !cause.includes('relative IRIs'))).toEqual([]);
        expect(canonical(triples)).toEqual(canonical(expected));
        // Blank node labels too are the same however the file is cut.
        if (format !== 'jsonld') expect(triples).toEqual((await read(file('data', text))).triples);
      }),
      RUNS,
    );
  });
});

test('a batch may end in a name with an escape', async () => {
  expect((await read(file('data', "@prefix : <a:> . :s :p :it\\'s."))).triples).toEqual([
    ['a:s', 'a:p', "a:it's"],
  ]);
});

test('whatever Akin exports reads back the same', async () => {
  const odd = fc.string({ unit: fc.constantFrom('> <', ...'a <>"\\\n\r\t{}.#_:é😀\0'), maxLength: 6 });
  const iri = odd.map((text) => `x${text}`);
  const literal = odd.chain((text) =>
    fc.constantFrom(`"${text}"`, `"${text}"@en`, `"${text}"^^<http://e/a b>`),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.uniqueArray(fc.tuple(iri, iri, fc.oneof(iri, literal)), { minLength: 1, selector: JSON.stringify }),
      async (written) => {
        const { triples, notes } = await read(file('export.nt', written.map(writeTriple).join('')));
        expect(notes).toEqual([]);
        expect(canonical(triples)).toEqual(canonical(written));
      },
    ),
    RUNS,
  );
});

test.each([
  ['(1) <a:p> <a:o> .', 3],
  ['("a" "b")\n  <a:p> <a:o> .', 5],
  ['<a:s>\t<a:p>\t<a:o>\t. # with tabs\n', 1],
  ['[<a:p> 1] <a:q> 2 .', 2],
  ['<a:s> <a:p> "\x01\x02\x03\x04\x05\x06\x07\x08\x0e\x1b" .', 1],
  ['<a:s>\t<a:p>\t<a:o>\t<a:g>\t.\n<a:s>\t<a:p>\t"x"\t.\n', 2],
  ['[{"http:\\/\\/e\\/p": [{"@value": "a"}, {"@value": "b"}]}]', 2],
])('%j is taken for RDF', async (text, count) => {
  const { graph, notes } = await read(file('data', text));
  expect([graph.tripleCount, notes]).toEqual([count, []]);
});

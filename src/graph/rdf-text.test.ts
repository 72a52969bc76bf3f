import fc from 'fast-check';
import { Store } from 'oxigraph';
import { expect, test } from 'vitest';
import { writeValidTerm, writeValidTriple } from './rdf-text.ts';

test.each([
  ['http://x.org/odd name', '<http://x.org/odd%20name>'],
  ['http://x.org/100%/a%20b[1]#c#d', '<http://x.org/100%25/a%20b%5B1%5D#c%23d>'],
  ['http://[::1]/é|', '<http://[::1]/é%7C>'],
  ['/en/relative', '</en/relative>'],
  ['"a b"@en_gb', '"a b"@en-gb'],
  ['"a"@ar--rtl', '"a"@ar--rtl'],
  ['"1"^^<x:a b>', '"1"^^<x:a%20b>'],
])('%s is exported as %s', (term, written) => expect(writeValidTerm(term)).toBe(written));

test('a strict parser takes any IRI that is exported', () => {
  const texts = fc.oneof(fc.string(), fc.string({ unit: 'binary' }));
  fc.assert(
    fc.property(texts, (text) => {
      const store = new Store();
      store.load(writeValidTriple([`http://x.org/${text}`, 'x:p', 'x:o']), { format: 'text/turtle' });
      expect(store.size).toBe(1);
    }),
    { seed: 1, numRuns: 300 },
  );
});

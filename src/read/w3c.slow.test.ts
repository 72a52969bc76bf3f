import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { needs } from '../../e2e/support/shared.ts';
import { reifiedIn } from '../graph/graph.ts';
import { Refusal } from './refusal.ts';
import { bareTriples, canonical, file, read, TRIPLE_TERM } from './testing/read.ts';
import { w3cSuites } from './testing/w3c.ts';

/** The refusals that suit a valid file with no triples. */
const NOTHING = /is empty|plain JSON|no triples|no statement that can be read as RDF/;

/** The JSON-LD tests that the manual lists as deliberate differences. */
function documentedDifferences() {
  const manual = readFileSync(new URL('../../docs/input.md', import.meta.url), 'utf8');
  const section = manual.split('\n## ').find((text) => text.startsWith('Conformance'));
  return Array.from(section.matchAll(/`([a-z\d]{2}\d\d)`/g), ([, id]) => `toRdf/${id}-in.jsonld`).sort();
}

/** Gives a refusal as its message, with no triples. */
const attempt = ({ name, input, url }, contexts) =>
  read({ ...file(basename(name), input), url }, { contexts }).catch((error) => ({
    triples: [],
    notes: [],
    refusal: error.message,
    cause: error.cause,
  }));

test('valid files of the W3C suites give their triples, but for the documented differences', async ({
  skip,
}) => {
  skip(...needs('w3c/suites.zip'));
  const { tests, documents } = w3cSuites();
  const positive = tests.filter((entry) => entry.positive);
  expect(positive.length).toBeGreaterThan(1250);
  const different = [];
  for (const entry of positive) {
    const { triples, data, notes, refusal } = await attempt(entry, documents);
    if (refusal) expect.soft(refusal).toMatch(NOTHING);
    // A test of syntax has no result, so Oxigraph's strict reading stands in.
    const all =
      entry.expected === undefined
        ? bareTriples(Buffer.from(entry.input).toString(), entry.name.split('.').at(-1), entry.url)
        : bareTriples(entry.expected, 'nq');
    const expected = all.filter(([, , object]) => object !== TRIPLE_TERM);
    // A triple term is kept as an annotation, or else reported.
    if (expected.length + (data ? reifiedIn(data).length : 0) < all.length)
      expect.soft(refusal ?? notes.map(({ cause }) => cause).join(), entry.name).toMatch(/triple term/);
    if (canonical(triples).join() === canonical(expected).join()) continue;
    different.push(entry.name);
    expect.soft(triples.length, `${entry.name} loses nothing`).toBeGreaterThanOrEqual(expected.length);
  }
  expect(different.sort()).toEqual(documentedDifferences());
});

test('invalid files of the W3C suites open, or are refused with a reason', async ({ skip }) => {
  skip(...needs('w3c/suites.zip'));
  const { tests, documents } = w3cSuites();
  for (const entry of tests.filter(({ positive }) => !positive)) {
    const { refusal, cause } = await attempt(entry, documents);
    if (refusal) expect.soft(cause, refusal).toBeInstanceOf(Refusal);
  }
});

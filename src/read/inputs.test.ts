import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fixturePath } from '../../e2e/support/shared.ts';
import { canonical, fileAt, read } from './testing/read.ts';

const cases = Object.entries(JSON.parse(readFileSync(fixturePath('inputs/cases.json'), 'utf8')));
const namesOf = (start) => cases.filter(([, outcome]) => outcome.startsWith(start)).map(([name]) => name);
const readInput = (name) => read(fileAt(fixturePath(`inputs/${name}`)));

const FILMS = 'http://example.org/films/';
const LABEL = 'http://www.w3.org/2000/01/rdf-schema#label';
const CLEAN = Object.entries({
  amelie: ['Amélie', 'jeunet', 'paris', 'comedy'],
  delicatessen: ['Délicatessen', 'jeunet', 'comedy'],
  leon: ['Léon', 'besson', 'paris'],
}).flatMap(([film, [label, ...links]]) => [
  [FILMS + film, LABEL, `"${label}"`],
  ...links.map((link) => [FILMS + film, `${FILMS}link`, FILMS + link]),
]);

const WARNINGS = {
  'one-broken-line.nt': [2, /quote is never closed/],
  'cut-off.nt': [11, /ends in the middle/],
  'one-broken-statement.ttl': [5, /dot is expected/],
  'undeclared-rdfs-prefix.ttl': [2, /rdfs: is not declared/],
};
const ELEVENTH = {
  'space-in-iri.nt': [`${FILMS}la haine`, `${FILMS}link`, `${FILMS}drama`],
  'odd-language-tag.nt': [`${FILMS}x`, `${FILMS}link`, '"x"@zh-classical'],
  'relative-iri.ttl': ['file:///relative-iri.ttl#me', `${FILMS}link`, 'file:///other.ttl'],
  'dash-in-name.ttl': [`${FILMS}War_1939–45`, `${FILMS}link`, `${FILMS}drama`],
};
const MESSAGES = {
  'empty.ttl': /is empty/,
  'web-page.ttl': /is a web page/,
  'plain.json': /is plain JSON/,
  'lfs-pointer.nt': /Git LFS pointer.*git lfs pull/,
  'owl-xml.owl': /OWL\/XML.*Save it as/,
  'cut-off.ttl.gz': /gzip.*cut off/,
};

describe('files as people save them', () => {
  test('every case is covered below', () => {
    // The table is read in table/read-table.test.ts.
    const covered = [
      'table.csv',
      ...namesOf('same as'),
      ...[WARNINGS, ELEVENTH, MESSAGES].flatMap(Object.keys),
    ];
    expect(covered.sort()).toEqual(cases.map(([name]) => name).sort());
  });

  test.each(namesOf('same as'))('%s gives the clean triples', async (name) => {
    const { triples, notes } = await readInput(name);
    const label = name.startsWith('schema-org') ? 'http://schema.org/name' : LABEL;
    expect(canonical(triples)).toEqual(canonical(CLEAN.map(([s, p, o]) => [s, p === LABEL ? label : p, o])));
    const noted = { 'windows-1252.ttl': ['guessed'], 'from-a-mac.zip': ['skipped'] }[name] ?? [];
    expect(notes.map(({ action }) => action)).toEqual(noted);
  });

  test.each(Object.entries(WARNINGS))(
    '%s gives the good triples and a warning',
    async (name, [line, cause]) => {
      const { triples, notes } = await readInput(name);
      expect(canonical(triples)).toEqual(canonical(CLEAN));
      expect(notes).toMatchObject([
        { file: name, line, text: expect.any(String), cause: expect.stringMatching(cause) },
      ]);
    },
  );

  test.each(Object.entries(ELEVENTH))('%s gives its odd triple too', async (name, triple) => {
    expect(canonical((await readInput(name)).triples)).toEqual(canonical([...CLEAN, triple]));
  });

  test.each(Object.entries(MESSAGES))('%s is refused as what it is', async (name, message) => {
    await expect(readInput(name)).rejects.toThrow(new RegExp(`^${name} .*${message.source}`));
  });
});

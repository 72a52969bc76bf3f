import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fixturePath } from '../../e2e/support/shared.ts';
import { fileAt, read } from './testing/read.ts';

// Model-written files, each with one trait of a real tool's export. Those on names and lists are tested elsewhere.
const cases = JSON.parse(readFileSync(fixturePath('field/cases.json'), 'utf8')).filter(
  ({ kind }) => kind !== 'no names' && kind !== 'lists',
);
const readField = (names) => read(names.map((name) => fileAt(fixturePath(`field/${name}`))));

const REFUSED = {
  'trees.obo': /is an OBO file, not RDF; use the .owl release/,
  'yago-tsv.tsv': /is a table/,
};
/** Where cases.json allows more than one result. */
const CHOSEN = {
  'parsetype-other.rdf': { triples: 5 },
  'one-damaged-member.zip': { triples: 5 },
  'label-parsetype-literal.rdf': { label: 'Wych elm, <i>Ulmus glabra</i>' },
};

test.each(cases.filter(({ files }) => !(files[0] in REFUSED)))(
  '$files.0 is read rightly',
  async ({ files, right }) => {
    const { triples, notes } = await readField(files);
    const { triples: count, holds, entity, label, warning } = { ...right, ...CHOSEN[files[0]] };
    if (count) expect(triples).toHaveLength(count);
    if (holds) expect(triples).toContainEqual(holds);
    if (entity)
      expect(triples).toContainEqual([
        entity,
        expect.anything(),
        expect.stringContaining(label ? `"${label}"` : ''),
      ]);
    if (warning !== undefined) expect(notes.some(({ line }) => line)).toBe(warning);
  },
);

test.each(Object.entries(REFUSED))('%s is refused as what it is', async (name, message) => {
  await expect(readField([name])).rejects.toThrow(message);
});

import { describe, expect, test } from 'vitest';
import { PRESETS } from '../../../measure/settings.ts';
import { decisionKey } from '../../../saved/decisions.ts';
import { mappingFormatOf, textOf } from '../../state/handed-over.ts';
import { pairsAsTurtle } from '../export-pairs.ts';
import { decisionsAsSssom } from '../sssom.ts';
import { Verdicts } from '../verdicts.ts';
import { importChanges, place, planImport } from './import-plan.ts';
import { readMappings } from './mappings.ts';

const E = 'http://e/';
const TERMS = [...'abcdefg', 'é%20ü', 'with space']
  .map((name) => E + name)
  .concat('_:b0', 'akin-table:t/7~x');
const context = { name: 'test.ttl', id: 'id', prefixes: { e: E }, settings: PRESETS.auto };
const decided = (a, b, verdict, more) => ({ a: E + a, b: E + b, verdict, by: 'pair', ...more });
const byKey = (entries) => new Map(entries.map((entry) => [decisionKey(entry, 'id'), entry]));
const verdictsOf = (entries) =>
  new Verdicts(byKey(entries), 'id', new Map(TERMS.map((term) => [term, term])));
const found = async (file, id = 'id') =>
  place(readMappings(await textOf(file), await mappingFormatOf(file)), id, async (terms) =>
    terms.map((term) => (TERMS.includes(term) ? term : undefined)),
  );

const NAMED = [
  decided('a', 'b', 'accepted', { by: 'cut', chance: 0.987654321 }),
  decided('c', 'é%20ü', 'accepted', { by: 'group', note: '=1+1 | "50%25"\tsure\nnote=x' }),
  decided('a', 'd', 'rejected'),
  decided('d', 'e', 'unsure', { note: 'Ask the curator' }),
  decided('e', 'f', 'accepted', { by: 'cut' }),
  { a: `${E}f`, b: 'akin-table:t/7~x', verdict: 'accepted', by: 'file' },
];
const REST = [
  { a: '_:b0', b: `${E}g`, verdict: 'accepted', by: 'pair' },
  decided('with space', 'g', 'rejected'),
  ...['b', 'g'].map((name) => ({ a: E + name, b: E + name, verdict: 'survives' })),
];
const explained = NAMED.map(() => ({ a: { label: 'A\n#' }, b: { label: '=B' }, score: 0.5, reasons: [] }));
const sssom = decisionsAsSssom(NAMED, explained, context, REST);

describe('SSSOM', () => {
  test('comes back whole, also in UTF-16 with CRLF', async () => {
    const text = await sssom.text();
    for (const file of [sssom, new Blob([Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')])])
      expect(importChanges((await found(file)).found, verdictsOf([]), false)).toEqual(
        byKey([...NAMED, ...REST]),
      );
  });

  test('a misspelt “Not” does not become an acceptance', async () => {
    const { entries, leftOut } = readMappings((await sssom.text()).replace('\tNot\t', '\tNo\t'), 'sssom');
    expect(entries.filter(({ b }) => b === `${E}d`)).toEqual([]);
    expect(leftOut).toEqual([expect.stringContaining('“No” is no modifier')]);
  });

  test('a blank node is unknown in any other dataset', async () => {
    expect((await found(sssom, 'other')).unknown.map(({ term }) => term)).toEqual(['_:b0']);
  });

  test('of another tool gives what says same or different, and names the rest', async () => {
    const rows = [
      'e:a owl:sameAs e:b',
      'e:a owl:differentFrom e:c',
      'e:a skos:broadMatch e:d',
      'x:a skos:exactMatch e:d',
    ];
    const text = `# curie_map:\n#   e: ${E}\n# license: x\n${['subject_id predicate_id object_id', ...rows].join('\n').replaceAll(' ', '\t')}`;
    expect(readMappings(text, 'sssom')).toMatchObject({
      entries: [decided('a', 'b', 'accepted', { by: 'file' }), decided('a', 'c', 'rejected', { by: 'file' })],
      leftOut: [
        expect.stringContaining('whether the two are the same'),
        expect.stringContaining('lacks a prefix'),
      ],
    });
    expect(() => readMappings(text.replace('object_id', 'o'), 'sssom')).toThrow('no column object_id');
  });
});

test('same-as.ttl finds the entities whose IRIs it had to respell', async () => {
  const pair = { a: `${E}with space`, b: `${E}a` };
  const { found: entries, unknown } = await found(
    pairsAsTurtle([pair, { a: `${E}a`, b: `${E}gone` }], 'owl:sameAs', context),
  );
  expect(entries.map(({ entry }) => entry)).toEqual([{ ...pair, verdict: 'accepted', by: 'file' }]);
  expect(unknown.map(({ term }) => term)).toEqual([`${E}gone`]);
});

describe('beside the user’s own decisions', async () => {
  const own = verdictsOf([
    decided('b', 'a', 'rejected', { note: 'Mine' }),
    decided('d', 'e', 'unsure', { note: 'Mine' }),
    decided('e', 'g', 'accepted'),
    decided('g', 'f', 'rejected'),
  ]);
  const entries = (await found(decisionsAsSssom(NAMED, explained, context))).found;
  const after = (replace, a, b) => importChanges(entries, own, replace).get(decisionKey(decided(a, b), 'id'));

  test('a conflict is reported, also where it only follows from them', () => {
    expect(planImport(entries, own).conflicts.map((each) => each.own)).toEqual([
      'rejected',
      'ruled out by your other decisions',
    ]);
  });

  test('nothing is overwritten unless they say so, and no note is lost', () => {
    expect([after(false, 'a', 'b'), after(false, 'e', 'f')]).toEqual([undefined, undefined]);
    expect(after(false, 'd', 'e').note).toBe('Mine / Ask the curator');
    expect(after(true, 'a', 'b')).toMatchObject({ verdict: 'accepted', note: 'Mine' });
  });
});

test('a note outlasts a change of verdict, and keeps an undecided pair as unsure', () => {
  const own = verdictsOf([decided('a', 'b', 'accepted', { note: 'Checked' })]);
  const after = (verdict) => [...own.changes([decided('a', 'b')], verdict, 'pair').values()];
  expect(after('rejected')).toEqual([decided('a', 'b', 'rejected', { note: 'Checked' })]);
  expect(after(undefined)).toEqual([decided('a', 'b', 'unsure', { note: 'Checked' })]);
});

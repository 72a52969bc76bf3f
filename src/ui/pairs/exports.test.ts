import { Store } from 'oxigraph';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { PRESETS } from '../../measure/settings.ts';
import { decisionKey } from '../../saved/decisions.ts';
import { pairsAsCsv, pairsAsTurtle, towardsSurvivors } from './export-pairs.ts';
import { decisionsAsSssom } from './sssom.ts';
import { Verdicts } from './verdicts.ts';

const ODD = 'a\t"b"\nc: #d';
const context = {
  name: `${ODD}\u2028\u0085.ttl`,
  id: '12ab',
  prefixes: { lib: 'http://e/lib/', skos: 'http://e/shop#', ns1: 'http://unused/', '': 'http://e/' },
  settings: { ...PRESETS.auto, importance: [['http://e/p', 2]] },
};
const decisions = [
  { a: 'http://e/lib/1', b: 'http://e/shop#2', verdict: 'accepted', by: 'cut' },
  { a: 'http://e/lib/x/', b: 'http://e/y/3/', verdict: 'rejected', by: 'pair' },
];
const pairs = decisions.map(({ a, b }) => ({
  a: { term: a, label: '=1+1', kind: 'Book' },
  b: { term: b, label: ODD, kind: '' },
  score: 2 / 3,
  reasons: ['Ann', 'Bo'].map((label) => ({ via: '@by', node: { label } })),
}));
const table = (text) => Papa.parse(text, { header: true, skipEmptyLines: true }).data;

test('the CSV has labels, decisions and reasons, all as text', async () => {
  expect(table(await pairsAsCsv(pairs, () => 'accepted', context.settings).text())[0]).toEqual({
    a: 'http://e/lib/1',
    a_label: "'=1+1",
    a_kind: 'Book',
    b: 'http://e/shop#2',
    b_label: ODD,
    b_kind: '',
    score: String(2 / 3),
    decision: 'accepted',
    reasons: "'@by Ann, Bo",
    importance: '[["http://e/p",2]]',
  });
});

test('by the chance of being the same, the CSV keeps its columns in their places, and adds its own', async () => {
  const match = { chance: 0.9, suggested: true, evidence: 'for: same name', survivor: '' };
  const rows = table(await pairsAsCsv(pairs, () => '', context.settings, [match, match]).text());
  expect(Object.keys(rows[1]).slice(6).join(' ')).toBe(
    'score decision reasons importance chance suggested evidence survivor',
  );
  expect(rows[1]).toMatchObject({ score: String(2 / 3), chance: '0.9', suggested: 'true' });
});

test.each([
  ['x:c', ['x:a x:c', 'x:b x:c', '_:d x:c', 'x:e x:f']],
  ['_:d', ['x:a x:b', 'x:b x:c', 'x:a x:c', 'x:c _:d', 'x:e x:f']],
])('with the survivor %s, a group’s links lead to it if it has an IRI', (survivor, expected) => {
  const accepted = ['x:a x:b', 'x:b x:c', 'x:a x:c', 'x:c _:d', 'x:e x:f'].map((pair) => pair.split(' '));
  const entries = [
    ...accepted.map(([a, b]) => ({ a, b, verdict: 'accepted' })),
    { a: survivor, b: survivor, verdict: 'survives' },
  ];
  const verdicts = new Verdicts(
    new Map(entries.map((entry) => [decisionKey(entry, 'id'), entry])),
    'id',
    new Map(accepted.flat().map((term) => [term, term])),
  );
  expect(towardsSurvivors(verdicts).map(({ a, b }) => `${a} ${b}`)).toEqual(expected);
});

test.each([
  ['owl:sameAs', 'http://www.w3.org/2002/07/owl#sameAs'],
  ['skos:exactMatch', 'http://www.w3.org/2004/02/skos/core#exactMatch'],
])('Turtle with %s reads back as one triple for each pair, whatever its IRIs', async (name, property) => {
  const a = 'http://e/a> <http://e/b';
  const store = new Store();
  const text = await pairsAsTurtle([{ ...decisions[0], a }], name, context).text();
  store.load(text, { format: 'text/turtle' });
  const triples = store.match().map((quad) => [quad.subject.value, quad.predicate.value, quad.object.value]);
  expect(triples).toEqual([['http://e/a%3E%20%3Chttp://e/b', property, decisions[0].b]]);
});

describe('SSSOM', async () => {
  const text = await decisionsAsSssom(decisions, pairs, context).text();
  const [, head, body] = /^((?:#.*\n)+)([^]*)$/.exec(text);
  const slot = (name) => JSON.parse(new RegExp(`^#${name}: (.*)$`, 'm').exec(head)[1]);

  test('names entities by declared prefixes, and redefines no built-in one', () => {
    expect(table(body).flatMap((row) => [row.subject_id, row.object_id])).toEqual([
      'lib:1',
      'ns2:2',
      'lib:x/',
      'ns3:3/',
    ]);
    expect(head).toContain(
      '#  "lib": "http://e/lib/"\n#  "ns2": "http://e/shop#"\n#  "ns3": "http://e/y/"\n#mapping_set_id',
    );
  });

  test('uses the built-in prefixes, and only ASCII in a CURIE', async () => {
    const pair = {
      ...decisions[0],
      a: 'http://www.w3.org/2004/02/skos/core#Concept',
      b: 'http://e/lib/Amélie',
    };
    const prefixes = { ...context.prefixes, core: 'http://www.w3.org/2004/02/skos/core#' };
    const written = await decisionsAsSssom([pair], pairs, { ...context, prefixes }).text();
    expect(table(written.replaceAll(/^#.*\n/gm, ''))).toMatchObject([
      { subject_id: 'skos:Concept', object_id: 'lib:Am%C3%A9lie' },
    ]);
  });

  test('negates a rejected pair, and says how each was decided', () => {
    expect(table(body)).toMatchObject([
      { predicate_modifier: '', mapping_justification: 'semapv:SemanticSimilarityThresholdMatching' },
      { predicate_modifier: 'Not', mapping_justification: 'semapv:ManualMappingCuration' },
    ]);
  });

  test('has a confidence only for a pair that was accepted on Akin’s suggestion', async () => {
    expect(body).not.toContain('confidence');
    const suggested = await decisionsAsSssom(
      [{ ...decisions[0], chance: 0.98765 }, decisions[1]],
      pairs,
      context,
    ).text();
    expect(table(suggested.replaceAll(/^#.*\n/gm, ''))).toMatchObject([
      { confidence: '0.98765', similarity_score: '0.667', mapping_justification: 'semapv:CompositeMatching' },
      { confidence: '', mapping_justification: 'semapv:ManualMappingCuration' },
    ]);
  });

  test('keeps text as text, and records the settings', () => {
    expect(table(body)[0]).toMatchObject({
      subject_label: '',
      comment: 'Shared: @by Ann, Bo',
      object_label: ODD,
      similarity_score: '0.667',
    });
    expect(head).not.toMatch(/[\t\u0085\u2028]/);
    expect(slot('mapping_set_title')).toBe(`Pairs in ${context.name}`);
    expect(slot('comment')).toContain('"importance":[["http://e/p",2]]');
  });
});

import Papa from 'papaparse';
import { expect, it } from 'vitest';
import type { SimilarList, SimilarRow } from '../../answers/answers.ts';
import { PRESETS } from '../../measure/settings.ts';
import { listAsCsv, listAsJson } from './export-list.ts';
import { rankRows } from './ranks.ts';
import { byGroup, byKind, inBatches } from './sections.ts';
import { weaknessOf } from './weakness.ts';

const node = (label: string) => ({ term: label, label, shape: 'entity' as const, kind: '' });
const row = (label: string, score: number, otherKind = false): SimilarRow => ({
  entity: node(label),
  score,
  otherKind,
  reasons: [],
  cut: false,
});
const places = (rows: SimilarRow[], tiedBeyond = false) =>
  rankRows({ rows, tiedBeyond }).map(({ rank, tied }) => `${tied ? '=' : ''}${rank}`);

it('gives tied rows one rank, rounding errors included', () => {
  expect(places([row('a', 0.5), row('b', 0.1 + 0.2), row('c', 0.3), row('d', 0.2999)])).toEqual([
    '1',
    '=2',
    '=2',
    '4',
  ]);
});

it('marks a last row that ties beyond the list, and no tie across kinds', () => {
  expect(places([row('a', 0.5), row('b', 0.5, true)], true)).toEqual(['1', '=2']);
});

it('puts every row in a group, and marks repeats', () => {
  const rows = rankRows({
    rows: [row('a', 0.4), row('b', 0.3), row('c', 0.2), row('d', 0.1)],
    tiedBeyond: false,
  });
  const groups = [
    ['a', 'b'],
    ['b', 'c'],
    ['a', 'b', 'c', 'd'],
  ].map((members) => ({ via: 'by', node: node(members.join('')), members }));
  const lines = byGroup(rows, groups).map((section) =>
    section.lines.map(({ row, repeat }) => row.entity.label + (repeat ? '*' : '')),
  );
  expect(lines).toEqual([['a', 'b'], ['b*', 'c'], ['d']]);
});

it('cuts each section into batches, of which the first has its heading', () => {
  const others = Array.from({ length: 21 }, (_, at) => row(`b${at}`, 0.3, true));
  const batches = inBatches(byKind(rankRows({ rows: [row('a', 0.4), ...others], tiedBeyond: false })));
  expect(batches.map(({ heading, lines }) => [heading, lines.length])).toEqual([
    [undefined, 1],
    ['Other kinds', 20],
    [undefined, 1],
  ]);
});

it('writes CSV in which no cell is a formula', async () => {
  const labels = ['=1+1', '+1', '-1', '@SUM(A1)', ' =1', '\t1', '=1\n+2'];
  const list = {
    rows: [...labels, 'a, "b"\nc'].map((label) => row(label, 1 / 3)),
    tiedBeyond: false,
  } as SimilarList;
  const { data } = Papa.parse<Record<string, string>>(await listAsCsv(list).text(), {
    header: true,
    skipEmptyLines: true,
  });
  expect(data.map(({ label }) => label)).toEqual([...labels.map((label) => `'${label}`), 'a, "b"\nc']);
  expect(Number(data[0].score)).toBe(1 / 3);
});

it.each([
  ['tied', [0.4, 0.4, 0.4], false],
  ['tied', [0.4, 0.4], true],
  ['little', [0.04, 0.03], false],
  [undefined, [0.4, 0.4], false],
  [undefined, [0.4, 0.01, 0.01, 0.01], true],
  [undefined, [], false],
])('finds the weakness %s in %j', (weakness, scores, tiedBeyond) => {
  expect(weaknessOf({ rows: scores.map((score) => row('a', score)), tiedBeyond })).toBe(weakness);
});

it('records in both exports what steered the list', async () => {
  const list = { entity: node('a'), measure: 'profile', rows: [row('b', 0.5)] } as SimilarList;
  const settings = { ...PRESETS.auto, importance: [['x:p', 2]] };
  const context = { dataset: '', filters: [], settings, steering: { more: ['=x:m'], less: [] } };
  const { data } = Papa.parse(await listAsCsv(list, context).text(), { skipEmptyLines: true });
  expect(data.map((cells) => cells.slice(7))).toEqual([
    ['importance', 'more'],
    ['[["x:p",2]]', '["=x:m"]'],
  ]);
  expect(JSON.parse(await listAsJson(list, context).text())).toMatchObject({
    settings: { importance: [['x:p', 2]] },
    more: ['=x:m'],
    less: [],
  });
});

import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { fixturePath } from '../../e2e/support/shared.ts';
import { rowIdOf } from '../graph/table-iris.ts';
import { openFiles } from '../sources/file/testing/open.ts';
import { tableNotes } from './table-notes.ts';

const CELLS = Papa.parse(readFileSync(fixturePath('tables/boats.csv'), 'utf8').trim()).data;

async function open(respell = (cell) => cell) {
  const text = Papa.unparse(
    CELLS.map((row) => row.map(respell)),
    { delimiter: ';' },
  );
  const { graph, rows } = await openFiles([{ name: 'boats.csv', content: new Blob([text]) }]);
  const first = [...graph.triples()].find(([subject]) => rowIdOf(subject) === '007')[0];
  return {
    scores: (await rows(first)).map(({ entity, score }) => [entity.label, score]),
    notes: tableNotes(graph).map(({ cause }) => cause),
  };
}
const dates = (form) => (cell) => cell.replace(/^(\d\d)(\d\d)-(\d\d)-(\d\d)$/, form);

test.each([
  ['decimal commas', (cell) => cell.replace(/^(\d+)\.(\d+)$/, '$1,$2')],
  ['German dates', dates('$4.$3.$1$2')],
  ['American dates', dates('$3/$4/$1$2')],
])('%s give the same scores, and no note', async (_, respell) => {
  expect(await open(respell)).toEqual({ scores: (await open()).scores, notes: [] });
});

test.each([
  [dates('$3/01/$1$2'), /“launched”, day and month/],
  [dates('$4/$3/$2'), /“launched”, the years have two digits/],
  [dates('3$2$3'), /“launched”, these may be dates/],
  [(cell) => cell.replace(/^(\d)\d{2,}\.\d+$/, '$1,250'), /“price”, the decimal mark.*read as \d250/],
  [(cell) => cell.replace('00412', '4.01234E+12'), /“berth”, a spreadsheet has rounded/],
])('an ambiguous column gets a note that names the cause (%#)', async (respell, note) => {
  expect((await open(respell)).notes).toEqual([expect.stringMatching(note)]);
});

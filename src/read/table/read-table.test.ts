import fc from 'fast-check';
import { zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { fixturePath } from '../../../e2e/support/shared.ts';
import { RDFS } from '../../graph/namespaces.ts';
import { rowIdOf } from '../../graph/table-iris.ts';
import { localName } from '../../graph/term.ts';
import { choppedFile, elsewhere, file, fileAt, read } from '../testing/read.ts';

const CLEAN = readFileSync(fixturePath('tables/boats.csv'), 'utf8');
const CELLS = Papa.parse(CLEAN.trim()).data;
const written = (delimiter, rows = CELLS) => `${Papa.unparse(rows, { delimiter, newline: '\n' })}\n`;
const table = (text, name = 'boats.csv') => read(file(name, text));
const clean = await table(CLEAN);
const subjects = ({ triples }) => [...new Set(triples.map(([subject]) => subject))];
const valuesOf = ({ triples }, column) =>
  triples.filter(([, property]) => localName(property) === column).map(([, , value]) => value);
const losses = ({ notes }) =>
  notes.filter(({ action }) => action !== 'guessed').map(({ action, line }) => [action, line]);

test('a row is an entity, a column a property and an IRI a link; the report says what was guessed', () => {
  const row = subjects(clean)[0];
  expect(rowIdOf(row)).toBe('007');
  expect(clean.triples).toEqual(
    expect.arrayContaining([
      [row, `${RDFS}label`, '"Möwe"'],
      [row, 'akin-table:boats#berth', '"00412"'],
      [row, 'akin-table:boats#remark', '"Refitted, with a new mast"'],
      [row, 'akin-table:boats#maker', 'http://example.org/yards/north'],
    ]),
  );
  expect(clean.notes).toMatchObject([
    {
      action: 'guessed',
      line: 1,
      cause: expect.stringMatching(/commas.*header.*“name” names.*“id” identifies/),
    },
  ]);
});

describe('as people save it', () => {
  const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
  test.each([
    ['semicolons', written(';')],
    ['tabs in UTF-16', utf16(written('\t'))],
    ['bars', written('|')],
    ['Windows-1252 with CRLF', Buffer.from(CLEAN.replaceAll('\n', '\r\n'), 'latin1')],
    ['CR, and no last line end', CLEAN.trim().replaceAll('\n', '\r')],
    ['a sep= line', `\ufeffsep=;\n${written(';')}`],
    ['empty rows', CLEAN.replaceAll('\n', '\n,,,,,,,,\n\n')],
    ['a separator at each line’s end', CLEAN.replaceAll('\n', ',\n')],
    ['protected zeros', CLEAN.replace(/,(00\d+),/g, ',"=""$1""",')],
  ])('%s gives the same triples', async (_, text) => {
    const result = await table(text);
    expect(result.triples).toEqual(clean.triples);
    expect(losses(result)).toEqual([]);
  });

  test.each([
    ['a title', `Select boats: 2024,,,,,,,,\nExported,today\n\n${CLEAN}`, [1, 2]],
    ['units', CLEAN.replace('\n', '\n,,,,m,EUR,,,\n'), [2]],
    ['a sum and a remark', `${CLEAN}Total,,,,76.4,332142,,,\nSource: the harbour\n`, [10, 11]],
    ['its header again', CLEAN + CLEAN.split('\n')[0], [10]],
  ])('%s is left out, with its line', async (_, text, lines) => {
    const result = await table(text);
    expect(result.triples).toEqual(clean.triples);
    expect(losses(result)).toEqual(lines.map((line) => ['skipped', line]));
  });

  test('it is told by its content too, and from RDF that is misnamed', async () => {
    expect((await table(CLEAN, 'boats.txt')).triples).toEqual(clean.triples);
    expect((await table('@prefix : <a:> .\n:x :p :y, :z .\n', 'a.csv')).triples).toHaveLength(2);
    expect(valuesOf(await read(fileAt(fixturePath('inputs/table.csv'))), 'label')).toEqual(['"Amélie"']);
  });

  test('without a header, the first row is data', async () => {
    const result = await table(written(',', CELLS.slice(1)));
    expect(subjects(result).map(rowIdOf)).toEqual(CELLS.slice(1).map(([id]) => id));
    expect(result.notes[0].cause).toMatch(/no header.*“Column 2” names/);
  });

  test('years may be headings', async () => {
    expect(valuesOf(await table('country,2019,2020\nChad,1.5,2.5\nPeru,3.5,4\n'), '2020')).toEqual([
      '"2.5"',
      '"4"',
    ]);
  });

  test('any cells come back as they were, however the bytes arrive', async () => {
    const cell = fc
      .string({ unit: fc.constantFrom(...'aé😀,;"\n\\ <>'), maxLength: 8 })
      .map((text) => `x${text}y`);
    const check = async (cells, sizes) => {
      const rows = [['id', 'text', 'n'], ...cells.map((text, at) => [`r${100 + at}`, text, '1'])];
      const bytes = Buffer.from(`${'\r\n'.repeat(32_760)}${Papa.unparse(rows)}`);
      const result = await read(choppedFile('t.csv', Buffer.concat([Buffer.from('sep=,'), bytes]), sizes), {
        elsewhere,
        batchBytes: 64,
      });
      const texts = result.triples
        .filter(([, , value]) => value.startsWith('"x'))
        .map(([, , value]) => value);
      expect(texts).toEqual(cells.map((text) => `"${text}"`));
      expect(losses(result)).toEqual([]);
    };
    const sizes = fc
      .array(fc.integer({ min: 1, max: 9 }), { minLength: 60, maxLength: 60 })
      .map((some) => [65_536, ...some]);
    await fc.assert(fc.asyncProperty(fc.array(cell, { minLength: 1, maxLength: 30 }), sizes, check), {
      seed: 1,
      numRuns: 60,
    });
  });
});

describe('what is faulty is reported with its line', () => {
  test('ragged rows, after a quoted line break', async () => {
    const result = await table(
      'id,name,port\n1,"Two\nlines",Kiel\n2,Smith, Ann,Hull\n3,Bea\n4,Cy,Oslo\n5,Di,Riga\n',
    );
    expect(losses(result)).toEqual([
      ['skipped', 4],
      ['repaired', 5],
    ]);
    expect(valuesOf(result, 'label')).toEqual(['"Two\nlines"', '"Bea"', '"Cy"', '"Di"']);
  });

  test.each(['"Best" of', '"Never closed'])('the quotes of %s swallow no other row', async (name) => {
    const result = await table(`id,name,port\n1,Ann,Kiel\n2,${name},Hull\n3,"Bea",Oslo\n4,Cy,Riga\n`);
    expect(losses(result)).toEqual([['repaired', 3]]);
    expect(valuesOf(result, 'label')).toEqual(['"Ann"', `"${name}"`, '"Bea"', '"Cy"']);
  });

  test('two separators that fit equally are both named', async () => {
    const { notes } = await table('name;size,cm\nAnn;1,5\nBea;2,5\n');
    expect(notes.map(({ cause }) => cause).join()).toMatch(/by semicolons.*also be separated by commas/);
  });

  test.each([
    ['a.xlsx', zipSync({ '[Content_Types].xml': new Uint8Array(1) }), /workbook.*Save the sheet.*as CSV/],
    ['a.csv', 'id,name\n', /header and no rows/],
    ['lists.csv', readFileSync(fixturePath('lists/version-2.csv')), /holds precomputed lists/],
    ['notes.txt', 'Boats, as we know them.\nThey float.\nSome do not.\n', /plain text/],
  ])('%s is refused', (name, content, message) => expect(table(content, name)).rejects.toThrow(message));
});

describe('a row’s IRI', () => {
  test('stays when rows are added or sorted, and when a cell other than its name is edited', async () => {
    const added = ['999', 'Tern', ...CELLS[1].slice(2)];
    const changed = written(';', [CELLS[0], added, ...CELLS.slice(1).reverse()]).replace('Teak', 'Oak');
    expect(subjects(await table(changed))).toEqual(expect.arrayContaining(subjects(clean)));
  });

  test.each([
    ['another file name', CLEAN, 'ships.csv'],
    ['other rows under the same ids', CLEAN.replace(/^(\d+),/gm, '$1,Old '), 'boats.csv'],
    ['other columns', CLEAN.replace('price', 'value'), 'boats.csv'],
  ])('is not shared with a table of %s', async (_, text, name) => {
    expect(subjects(await table(text, name)).filter((row) => subjects(clean).includes(row))).toEqual([]);
  });

  test('differs for equal rows, and gives any id back', async () => {
    expect(subjects(await table('name,port\nAnn,Kiel\nAnn,Kiel\nBea,Hull\n'))).toHaveLength(3);
    const ids = ['a/b#c~1', 'ü 100%', 'x', 'x'];
    const result = await table(written(',', [['id', 'name'], ...ids.map((id) => [id, 'Ann'])]));
    expect(subjects(result).map(rowIdOf).sort()).toEqual(ids.toSorted());
    expect(result.notes.at(-1)).toMatchObject({ line: 5, cause: expect.stringContaining('this id too') });
  });

  test('is the user’s own where the ids are IRIs', async () => {
    expect(subjects(await table('uri,name\nhttp://example.org/a,Ann\n'))).toEqual(['http://example.org/a']);
  });
});

import Papa from 'papaparse';

/** Text that a spreadsheet would run as a formula gets a leading apostrophe. */
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

type Rows = (string | number | boolean)[][];

/** CSV that is safe in spreadsheets. The byte order mark makes Excel read it as UTF-8. */
export function toCsv(rows: Rows): Blob {
  return new Blob(['\uFEFF', Papa.unparse(rows, { escapeFormulae: FORMULA }), '\r\n'], {
    type: 'text/csv;charset=utf-8',
  });
}

/** Tab-separated lines, as safe. A value with a tab, a line break or a quote is quoted as in CSV. */
export const toTsv = (rows: Rows): string =>
  `${Papa.unparse(rows, { escapeFormulae: FORMULA, delimiter: '\t', newline: '\n' })}\n`;

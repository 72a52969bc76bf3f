import Papa from 'papaparse';

/** Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

const FORMULA_BUT_NO_NUMBER = new RegExp(
  `^(?![+-](\\d+\\.?\\d*|\\.\\d+)(e[+-]?\\d+)?$)(${FORMULA.source})`,
  'i',
);

type Rows = (string | number | boolean)[][];

/**
 * CSV that is safe in spreadsheets. The byte order mark makes Excel read it as UTF-8. `numbersAsText` is for numbers
 * that would lose digits as a `number`: their sign is then no formula.
 */
export function toCsv(rows: Rows, { numbersAsText = false } = {}): Blob {
  const escapeFormulae = numbersAsText ? FORMULA_BUT_NO_NUMBER : FORMULA;
  return new Blob(['\uFEFF', Papa.unparse(rows, { escapeFormulae }), '\r\n'], {
    type: 'text/csv;charset=utf-8',
  });
}

/** Tab-separated lines for programs, so the caller must keep formulas out. A value with a tab, a line break or a quote is quoted as in CSV. */
export const toTsv = (rows: Rows): string => `${Papa.unparse(rows, { delimiter: '\t', newline: '\n' })}\n`;

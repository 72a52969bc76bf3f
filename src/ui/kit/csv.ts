import Papa from 'papaparse';

/** Text that a spreadsheet would run as a formula gets a leading apostrophe. */
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

/** CSV that is safe in spreadsheets. The byte order mark makes Excel read it as UTF-8. */
export function toCsv(rows: (string | number | boolean)[][]): Blob {
  return new Blob(['\uFEFF', Papa.unparse(rows, { escapeFormulae: FORMULA }), '\r\n'], {
    type: 'text/csv;charset=utf-8',
  });
}

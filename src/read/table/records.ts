import Papa from 'papaparse';
import { toText, type Chunks } from '../bytes.ts';
import type { Notify } from '../report.ts';
import { countOf } from '../utf8.ts';

/** One row as it was written. */
export interface TableRecord {
  cells: string[];
  line: number;
}

/** A quoted cell that is still open after so many characters has lost its closing quote. */
const LONGEST_CELL = 1 << 20;

/**
 * East Asian keyboards type wide digits. Spreadsheets keep leading zeros by `="007"`. A space after the separator hides a
 * cell's quotes from the parser.
 */
function plainCell(cell: string): string {
  const text = cell.trim();
  if (text.charCodeAt(0) > 0xff00 && /^[０-９．，－／\d.,/-]+$/.test(text)) return text.normalize('NFKC');
  if (!text.endsWith('"')) return text;
  return (/^="([^"]*)"$/.exec(text) ?? (/^\s/.test(cell) ? /^"([^"]*)"$/.exec(text) : null))?.[1] ?? text;
}

/** Cuts a table into its rows, without the empty ones. A line whose quotes make no sense is read as if they were letters. */
export async function* recordsOf(
  chunks: Chunks,
  separator: string,
  notify: Notify,
): AsyncGenerator<TableRecord[]> {
  let [text, line] = ['', 1];
  let records: TableRecord[] = [];
  const add = (raw: string[], lines: number): void => {
    const cells = raw.map(plainCell);
    if (cells.some((cell) => cell !== '')) records.push({ cells, line });
    line += lines;
  };
  /** Takes whole rows from `text`, and tells whether it stopped at faulty quotes. */
  const takeRows = (isLast: boolean): boolean => {
    let [taken, isFaulty] = [0, false];
    // With a line end in front, the parser neither drops a byte-order mark nor miscounts after one.
    Papa.parse<string[]>(`\n${text}`, {
      delimiter: separator,
      newline: '\n',
      step({ data, errors, meta }, parser) {
        const end = meta.cursor - 1;
        const mayGoOn = !isLast && end >= text.length && text.length - taken < LONGEST_CELL;
        isFaulty = errors.length > 0 && !mayGoOn;
        if (errors.length > 0 || (!isLast && end >= text.length)) return parser.abort();
        if (end > 0) add(data, countOf('\n', text.slice(taken, end)));
        taken = end;
      },
    });
    text = text.slice(taken);
    return isFaulty;
  };
  const takeAll = (isLast: boolean): void => {
    while (takeRows(isLast)) {
      const [written] = text.split('\n', 1);
      const cause =
        'A quote is not closed where its cell ends, so the quotes of this line were read as text.';
      notify({ action: 'repaired', line, text: written, cause });
      add(
        written.split(separator).map((cell) => cell.replace(/^"([^"]*)"$/, '$1')),
        1,
      );
      text = text.slice(written.length + 1);
    }
  };
  let endsInCr = false;
  for await (const chunk of chunks) {
    const more = toText(chunk);
    text += more.slice(Number(endsInCr && more.startsWith('\n'))).replace(/\r\n?/g, '\n');
    if (more !== '') endsInCr = more.endsWith('\r');
    takeAll(false);
    yield records;
    records = [];
  }
  takeAll(true);
  yield records;
}

import Papa from 'papaparse';

/** Where two fit equally, the earlier is less likely to occur within cells. */
export const SEPARATORS: Record<string, string> = {
  '\t': 'tabs',
  ';': 'semicolons',
  '|': 'bars',
  ',': 'commas',
};

/** Excel's way to name the separator, on a line of its own. */
export const SEP_LINE = /^"?sep=(.)"?[^\S\r\n]*(?:\r\n?|\n)/i;

const ROWS_READ = 200;

export interface Split {
  separator: string;
  /** The commonest number of cells, above 1. */
  width: number;
  /** How many rows have that width, and how many there are. */
  fitting: number;
  rows: number;
}

function splitBy(text: string, separator: string, isWhole: boolean): Split {
  const { data } = Papa.parse<string[]>(text, { delimiter: separator, newline: '\n' });
  const rows = data
    .slice(0, isWhole || data.length < 3 ? ROWS_READ : Math.min(ROWS_READ, data.length - 1))
    .filter((cells) => cells.some((cell) => cell.trim() !== ''));
  const counts = new Map<number, number>();
  for (const { length } of rows) if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
  const [[width, fitting] = [1, 0]] = [...counts].sort((x, y) => y[1] - x[1] || y[0] - x[0]);
  return { separator, width, fitting, rows: rows.length };
}

/** The ways to split the first lines of a file into several columns, the most even first. */
export function splitsOf(head: string, isWhole: boolean): Split[] {
  const text = head.replace(/\r\n?/g, '\n');
  return Object.keys(SEPARATORS)
    .map((separator) => splitBy(text, separator, isWhole))
    .filter(({ fitting, rows }) => fitting >= 0.4 * rows && fitting > Number(rows > 1))
    .sort((x, y) => y.fitting - x.fitting);
}

/** For a file whose name does not say so. Prose has commas too, so nearly every line must fit. */
export function looksLikeTable(head: string, isWhole: boolean): boolean {
  const [best] = splitsOf(head, isWhole);
  return SEP_LINE.test(head) || (best !== undefined && best.fitting >= Math.max(2, 0.8 * best.rows));
}

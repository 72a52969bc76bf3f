export const quantile = (values: number[], share: number): number =>
  values.toSorted((x, y) => x - y)[Math.ceil(share * values.length) - 1];
export const median = (values: number[]): number => quantile(values, 0.5);
export const mean = (values: number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

export const figure = (value: number): string =>
  value.toLocaleString('en', { maximumSignificantDigits: value < 1 ? 2 : 3 });
export const times = (ratio: number): string => `${figure(ratio)}×`;
export const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

export type Row = Record<string, string | number>;

/** Prints rows as a Markdown table, with their keys as its head. */
export function printTable(title: string, rows: Row[]): void {
  if (rows.length === 0) return;
  const columns = Object.keys(rows[0]);
  const lines = [
    columns,
    columns.map(() => '---'),
    ...rows.map((row) => columns.map((column) => String(row[column]))),
  ];
  const widths = columns.map((_, i) => Math.max(...lines.map((cells) => cells[i].length)));
  console.log(`\n${title}\n`);
  for (const cells of lines) console.log(`| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`);
}

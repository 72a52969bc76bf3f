import { isLiteral, parseLiteral, type Term } from '../../graph/term.ts';
import { toCsv } from '../kit/csv.ts';

/** As text, a negative number would be guarded like a formula. A very long integer stays text, to keep its digits. */
const NEGATIVE = /^-(\d{1,15}|\d+\.\d+)(e[+-]?\d{1,2})?$/i;

function cellOf(term: Term | null): string | number {
  if (term === null || !isLiteral(term)) return term ?? '';
  const { text, datatype } = parseLiteral(term);
  return datatype && NEGATIVE.test(text) ? Number(text) : text;
}

/** Bare IRIs, the text of literals, and nothing where a variable is unbound. */
export const resultsAsCsv = (columns: string[], rows: (Term | null)[][]): Blob =>
  toCsv([columns, ...rows.map((row) => row.map(cellOf))]);

import { isLiteral, parseLiteral, type Term } from '../../graph/term.ts';
import { toCsv } from '../kit/csv.ts';

const cellOf = (term: Term | null): string =>
  term !== null && isLiteral(term) ? parseLiteral(term).text : (term ?? '');

/** Bare IRIs, the text of literals, and nothing where a variable is unbound. */
export const resultsAsCsv = (columns: string[], rows: (Term | null)[][]): Blob =>
  toCsv([columns, ...rows.map((row) => row.map(cellOf))], { numbersAsText: true });

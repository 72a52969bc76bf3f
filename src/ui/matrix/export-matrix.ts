import type { Matrix } from '../../answers/answers.ts';
import { toCsv } from '../kit/csv.ts';

/** A row and a column for each entity. Columns go by IRI, since labels can repeat. */
export function matrixAsCsv({ entities, scores, cut }: Matrix): Blob {
  return toCsv([
    ['iri', 'label', 'cut', ...entities.map(({ term }) => term)],
    ...entities.map(({ term, label }, row) => [term, label, cut[row], ...scores[row]]),
  ]);
}

/** Only the name can say that the scores are estimates, since a reader takes every column after `cut` for an entity. */
export const csvNameOf = ({ estimated }: Matrix): string =>
  estimated ? 'matrix-estimates.csv' : 'matrix.csv';

import type { SimilarList, SimilarRow } from '../../answers/answers.ts';

export interface RankedRow extends SimilarRow {
  /** Tied rows share the rank of the first of them. */
  rank: number;
  tied: boolean;
}

/** Equal sums that were added up in another order differ in their last digits. */
const TOLERANCE = 1e-12;

const ties = (a: SimilarRow, b: SimilarRow | undefined): boolean =>
  a.otherKind === b?.otherKind && Math.abs(a.score - b.score) <= TOLERANCE * a.score;

export function rankRows({ rows, tiedBeyond }: Pick<SimilarList, 'rows' | 'tiedBeyond'>): RankedRow[] {
  let rank = 0;
  return rows.map((row, index) => {
    const follows = ties(row, rows[index - 1]);
    if (!follows) rank = index + 1;
    const leads = index === rows.length - 1 ? tiedBeyond : ties(row, rows[index + 1]);
    return { ...row, rank, tied: follows || leads };
  });
}

import type { SimilarList, SimilarRow } from '../../answers/answers.ts';

export interface RankedRow extends SimilarRow {
  /** Tied rows share the rank of the first of them. */
  rank: number;
  tied: boolean;
  /** It follows all live rows because it is deprecated. The paper's measure and outdated lists move no row for that. */
  demoted: boolean;
}

/** Equal sums that were added up in another order differ in their last digits. */
const TOLERANCE = 1e-12;

type Unranked = Omit<RankedRow, 'rank' | 'tied'>;

const ties = (a: Unranked, b: Unranked | undefined): boolean =>
  a.otherKind === b?.otherKind &&
  a.demoted === b.demoted &&
  Math.abs(a.score - b.score) <= TOLERANCE * a.score;

export type Rankable = Pick<SimilarList, 'rows' | 'tiedBeyond'> &
  Partial<Pick<SimilarList, 'measure' | 'outdated'>>;

export function rankRows({ rows: listed, tiedBeyond, measure, outdated }: Rankable): RankedRow[] {
  const demotes = measure === 'profile' && !outdated;
  const rows = listed.map((row) => ({ ...row, demoted: demotes && row.entity.deprecated === true }));
  let rank = 0;
  return rows.map((row, index) => {
    const follows = ties(row, rows[index - 1]);
    if (!follows) rank = index + 1;
    const leads = index === rows.length - 1 ? tiedBeyond : ties(row, rows[index + 1]);
    return { ...row, rank, tied: follows || leads };
  });
}

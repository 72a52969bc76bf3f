/** From this chance on, two records are taken for one thing. */
export const CUT = 0.5;
/** A pair with less is not listed. */
export const LEAST_CHANCE = 0.01;

/** A listed pair of records, the lesser first. */
export interface Match {
  a: number;
  b: number;
  /** With what its rivals or its group say. Infinite once it is decided. */
  logOdds: number;
  suggested: boolean;
  /** Within one file, for a suggested pair: all records of the thing. Its pairs share this array. */
  group?: number[];
}

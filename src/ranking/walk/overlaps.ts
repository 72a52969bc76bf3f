import type { Neighbourhood } from '../../measure/walk/measure.ts';

/** Asks for the `limit` entities most like A, whose neighbourhood is `a`, among those that `allowed` marks with 1. */
export interface Request {
  a: Neighbourhood;
  limit: number;
  allowed: Uint8Array;
}

/** How much other entities share with A. The arrays are reused, so the next request overwrites them. */
export interface Overlaps {
  /** The candidates. No entity outside them can be in the list. */
  states: Uint32Array;
  /** The weight on the features that a state shares with A: A's at `2 * state`, and the state's at `2 * state + 1`. */
  sums: Float64Array;
  /** If false, the sums are upper bounds. */
  exact: boolean;
}

import type { Neighbourhood } from '../../measure/walk/measure.ts';

/** The best `limit` for A, among the entities that `allowed` marks with 1. */
export interface Request {
  a: Neighbourhood;
  limit: number;
  allowed: Uint8Array;
}

/** How much other entities share with A. Valid until the next are computed. */
export interface Overlaps {
  /** The best are among these. */
  places: Uint32Array;
  /** At `2 * place`, A's weight on the shared features; after it, the place's own. */
  sums: Float64Array;
  /** Otherwise the sums are upper bounds. */
  exact: boolean;
}

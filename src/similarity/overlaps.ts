/** How much other entities share with one entity A. Valid until the next are computed. */
export interface Overlaps {
  /** Every place that shares anything is among these. */
  places: Uint32Array;
  /** At `2 * place`, A's weight on the shared features; after it, the place's own. */
  sums: Float64Array;
  /** Otherwise the sums are upper bounds. */
  exact: boolean;
}

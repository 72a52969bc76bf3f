export interface Pair {
  a: number;
  b: number;
  score: number;
}

/** The entities to pair, each list in rising order: those of `first` with each other, or else with those of `second`. */
export interface Sides {
  first: Uint32Array;
  second?: Uint32Array;
}

/** By falling score, ties by id, which is IRI order. */
export const byRank = (x: Pair, y: Pair): number => y.score - x.score || x.a - y.a || x.b - y.b;

/** Ranks after every pair that scores at all, and before every other. */
export const NO_PAIR: Pair = { a: -1, b: -1, score: 0 };

/** Across two sides, `a` is of the first. Within one, it is the lower. */
export const pairOf = ({ second }: Sides, one: number, other: number, score: number): Pair =>
  second || one < other ? { a: one, b: other, score } : { a: other, b: one, score };

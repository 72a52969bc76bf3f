/** A feature that more of a large kind have than this tells none of them apart, and would slow every search. */
const NEARLY_ALL = 0.99;

export const isCommonplace = (holders: number, size: number): boolean => holders > NEARLY_ALL * (size + 1);

/** 1 for what at most two members have, in a kind of any size, falling towards 0 for what all have. */
export const rarityOf = (holders: number, size: number): number =>
  holders <= 2 ? 1 : Math.log((size + 1) / holders) / Math.log((size + 1) / 2);

/** From afar, the sort of thing matters more than its particulars: only what most have is marked down. */
export const farRarityOf = (holders: number, size: number): number =>
  Math.E * holders < size ? 1 : Math.min(1, Math.log((size + 1) / holders));

const BINS = 40;
/** The axis begins and ends at a twentieth. */
const MARKS = 20;

export interface Spread {
  low: number;
  high: number;
  /** How many scores lie in each equal stretch from `low` to `high`. */
  counts: number[];
}

/** `scores` fall, and there is at least one. */
export function spreadOf(scores: number[]): Spread {
  const low = Math.min(MARKS - 1, Math.floor(scores.at(-1)! * MARKS)) / MARKS;
  const high = Math.min(MARKS, Math.floor(scores[0] * MARKS) + 1) / MARKS;
  const counts = Array.from({ length: BINS }, () => 0);
  for (const score of scores) counts[Math.min(BINS - 1, Math.floor((BINS * (score - low)) / (high - low)))]++;
  return { low, high, counts };
}

/** Where the cut starts: at three decimals, between the two groups of scores that lie furthest apart (Otsu's method). */
export function firstCut(scores: number[]): number {
  const total = scores.reduce((sum, score) => sum + score, 0);
  let [sum, best, last] = [0, 0, scores.length - 1];
  for (let above = 1; above < scores.length; above++) {
    sum += scores[above - 1];
    const below = scores.length - above;
    const apart = above * below * (sum / above - (total - sum) / below) ** 2;
    if (apart > best) [best, last] = [apart, above - 1];
  }
  return Math.floor(scores[last] * 1000) / 1000;
}

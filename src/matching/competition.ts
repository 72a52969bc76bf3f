interface Two {
  a: number;
  b: number;
}

const SWEEPS = 10;
/** Beyond this, odds would overflow or swallow each other in a sum. */
const MOST_LOG_ODDS = 25;

/**
 * Each pair's log odds, given that a record has one partner at most. This is belief propagation: a record tells each of
 * its pairs how likely its other pairs are to leave it free.
 */
export function compete(pairs: Two[], logOdds: Float64Array, records: number): Float64Array {
  const odds = logOdds.map((each) => Math.exp(Math.min(MOST_LOG_ODDS, each)));
  const [fromA, fromB] = [odds.map(() => 1), odds.map(() => 1)];
  const [as, bs] = [new Uint32Array(pairs.map(({ a }) => a)), new Uint32Array(pairs.map(({ b }) => b))];
  const sums = new Float64Array(records);
  const tell = (ends: Uint32Array, heard: Float64Array, told: Float64Array): void => {
    sums.fill(0);
    for (let i = 0; i < ends.length; i++) sums[ends[i]] += odds[i] * heard[i];
    for (let i = 0; i < ends.length; i++) told[i] = 1 / (1 + Math.max(0, sums[ends[i]] - odds[i] * heard[i]));
  };
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    tell(as, fromB, fromA);
    tell(bs, fromA, fromB);
  }
  return odds.map((each, i) => Math.log(each * fromA[i] * fromB[i]));
}

/** The places of the pairs by falling score, passing over a pair if a better one has either of its records. */
export function oneToOne(pairs: Two[], scores: Float64Array, records: number, least?: number): number[] {
  const taken = new Uint8Array(records);
  return byFalling(scores, least).filter((at) => {
    const { a, b } = pairs[at];
    return !taken[a] && !taken[b] && (taken[a] = taken[b] = 1);
  });
}

/** The places of the scores that reach `least`, the highest first. */
export function byFalling(scores: Float64Array, least: number = -Infinity): number[] {
  const places: number[] = [];
  for (let at = 0; at < scores.length; at++) if (scores[at] >= least) places.push(at);
  return places.sort((x, y) => scores[y] - scores[x] || x - y);
}

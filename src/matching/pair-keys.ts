import { IntList } from '../graph/int-list.ts';
import { inSteps, type Work } from '../graph/work.ts';

/** Two records as one number, which sorts by the lesser and then by the greater. */
export const pairKey = (a: number, b: number): number => Math.min(a, b) * 2 ** 26 + Math.max(a, b);
export const firstOf = (key: number): number => Math.floor(key / 2 ** 26);
export const secondOf = (key: number): number => key - firstOf(key) * 2 ** 26;

/** The distinct keys, in rising order. */
export function union(...lists: ArrayLike<number>[]): Float64Array {
  const keys = new Float64Array(lists.reduce((sum, { length }) => sum + length, 0));
  lists.reduce((at, list) => (keys.set(list, at), at + list.length), 0);
  keys.sort();
  let kept = 0;
  for (let i = 0; i < keys.length; i++) if (i === 0 || keys[i] !== keys[i - 1]) keys[kept++] = keys[i];
  return keys.subarray(0, kept);
}

/** Pairs as keys in rising order, with a score for each. */
export interface ScoredPairs {
  keys: Float64Array;
  scores: Float32Array;
}

/** Scores the pairs, but for those that are `known`. */
export function* scorePairs(
  keys: Float64Array,
  score: (a: number, b: number, at: number) => number,
  known?: ScoredPairs,
): Work<ScoredPairs> {
  const scores = new Float32Array(keys.length);
  let place = 0;
  yield* inSteps(keys.length, (at) => {
    const key = keys[at];
    if (known) while (place < known.keys.length - 1 && known.keys[place] < key) place++;
    scores[at] = known?.keys[place] === key ? known.scores[place] : score(firstOf(key), secondOf(key), at);
  });
  return { keys, scores };
}

/** The pairs that are among the `count` best of either of their records, and any that score `enough`. */
export function closest(
  { keys, scores }: ScoredPairs,
  records: number,
  count: number,
  enough: number = Infinity,
): ScoredPairs {
  const best = new Float32Array(records * count);
  const offer = (record: number, score: number): void => {
    let at = (record + 1) * count - 1;
    if (score <= best[at]) return;
    for (; at > record * count && best[at - 1] < score; at--) best[at] = best[at - 1];
    best[at] = score;
  };
  for (let at = 0; at < keys.length; at++) {
    offer(firstOf(keys[at]), scores[at]);
    offer(secondOf(keys[at]), scores[at]);
  }
  const least = (record: number): number => best[(record + 1) * count - 1];
  const kept = new IntList();
  for (let at = 0; at < keys.length; at++)
    if (scores[at] >= Math.min(enough, least(firstOf(keys[at])), least(secondOf(keys[at])))) kept.push(at);
  return {
    keys: new Float64Array(kept.length).map((_, at) => keys[kept.items[at]]),
    scores: new Float32Array(kept.length).map((_, at) => scores[kept.items[at]]),
  };
}

/**
 * For each record, the one that it is closest to, or else -1. Their score must reach their `least`, and no other pair of
 * either may reach the share `margin` of it.
 */
export function clearPartners(
  { keys, scores }: ScoredPairs,
  count: number,
  margin: number,
  least: (a: number, b: number) => number,
): Int32Array {
  const [best, rival] = [new Float64Array(count), new Float64Array(count)];
  const nearest = new Int32Array(count).fill(-1);
  const offer = (record: number, other: number, score: number): void => {
    rival[record] = Math.max(rival[record], Math.min(score, best[record]));
    if (score <= best[record]) return;
    best[record] = score;
    nearest[record] = other;
  };
  for (let i = 0; i < keys.length; i++) {
    offer(firstOf(keys[i]), secondOf(keys[i]), scores[i]);
    offer(secondOf(keys[i]), firstOf(keys[i]), scores[i]);
  }
  return nearest.map((other, record) =>
    nearest[other] === record &&
    Math.max(rival[record], rival[other]) < margin * best[record] &&
    best[record] >= least(record, other)
      ? other
      : -1,
  );
}

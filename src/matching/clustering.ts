import { inSteps, type Work } from '../graph/work.ts';
import { spread } from './alignment.ts';
import { pairKey } from './pair-keys.ts';
import { byFalling } from './competition.ts';
import type { Constraints } from './constraints.ts';
import { logit, sigmoid } from './logistic.ts';
import { CUT, LEAST_CHANCE, type Match } from './match.ts';
import { logOddsOf, type Model } from './model.ts';

/** So many members speak for a group. */
const SAMPLE = 5;
/** In log odds. The other pairs need not be convincing by themselves, as the likeliest has spoken for them. */
const BENEFIT = 1.5;

/**
 * Within one file: joins groups by their likeliest pair, if their other members agree. Without that check, one
 * vague record would chain two things together.
 */
export function* cluster(model: Model, constraints: Constraints): Work<Match[]> {
  const { candidates, comparer, known } = model;
  const groups = model.found.records.rows.map((_, record) => [record]);
  const join = (a: number, b: number): void => {
    const [small, large] = [groups[a], groups[b]].sort((x, y) => x.length - y.length);
    for (const record of small) (groups[record] = large).push(record);
  };
  /** The mean chance of the pairs between two groups. */
  const agreement = (first: number[], second: number[]): number => {
    const chances = spread(first, SAMPLE).flatMap((a) =>
      spread(second, SAMPLE).map((b) => {
        const pair = comparer.compare(Math.min(a, b), Math.max(a, b), known);
        return sigmoid(logOddsOf(model, pair) + BENEFIT);
      }),
    );
    return chances.reduce((sum, chance) => sum + chance, 0) / chances.length;
  };

  const matches: Match[] = [];
  for (const { a, b } of constraints.accepted) {
    if (groups[a] === groups[b]) continue;
    join(a, b);
    matches.push({ a, b, logOdds: Infinity, suggested: true });
  }
  const own = Float64Array.from(candidates, (each) => logOddsOf(model, each));
  const order = byFalling(own, logit(LEAST_CHANCE));
  /** The groups that were found to differ, each by a member and its size then. */
  const tried = new Set<string>();
  yield* inSteps(order.length, (place) => {
    const { a, b } = candidates[order[place]];
    const [first, second] = [groups[a], groups[b]];
    const key = `${pairKey(first[0], second[0])} ${first.length + second.length}`;
    if (first === second || tried.has(key) || constraints.keepApart(first, second)) return;
    let logOdds = own[order[place]];
    if (first.length + second.length > 2) logOdds = Math.min(logOdds, logit(agreement(first, second)));
    const suggested = logOdds >= logit(CUT);
    if (suggested) join(a, b);
    else tried.add(key);
    matches.push({ a, b, logOdds, suggested });
  });

  // Two groups that stay apart keep one pair.
  const listed = new Set<number>();
  return matches
    .sort((x, y) => (x.logOdds === y.logOdds ? 0 : y.logOdds - x.logOdds))
    .filter((match) => {
      const [first, second] = [groups[match.a], groups[match.b]];
      if (match.suggested) return (match.group = first);
      const key = pairKey(first[0], second[0]);
      const isOpen = first !== second && !listed.has(key) && !constraints.keepApart(first, second);
      return isOpen && match.logOdds >= logit(LEAST_CHANCE) && listed.add(key);
    });
}

import { stage, type Work } from '../../graph/work.ts';
import type { Profiles } from '../../measure/profile/profiles.ts';
import { byReach, findLookalikes } from './lookalikes.ts';
import { matchOneToOne } from './one-to-one.ts';
import { byRank, NO_PAIR, pairOf, type Pair, type Sides } from './pair.ts';
import { Partners, SLACK } from './partners.ts';
import { scoreGroups, type Search } from './search.ts';

/**
 * Exactly the best `limit` pairs that score above 0. With `oneToOne`, a pair is passed over if a better one in the list
 * has either of its entities.
 */
export function* closestPairs(
  measure: Profiles,
  sides: Sides,
  limit: number,
  oneToOne: boolean,
): Work<Pair[]> {
  const kinds = [sides.first, sides.second ?? []].flatMap((side) => [...side].map((a) => measure.kindOf(a)));
  const start = kinds.some((kind) => !kind?.profiles) ? 0.5 : 0;
  yield* stage(measure.prepare(kinds), 0, start);
  const [first, second] = yield* stage(findLookalikes(measure, sides), start, start + 0.1);
  const partners = new Partners(second);
  yield* stage(partners.index(), start + 0.1, start + 0.2);
  const search = { measure, sides, first, second, partners, limit };
  return yield* stage(oneToOne ? matchOneToOne(search) : bestPairs(search), start + 0.2, 1);
}

function* bestPairs(search: Search): Work<Pair[]> {
  const { sides, first, second, partners, limit } = search;
  const pairs: Pair[] = [];
  let bar = NO_PAIR;
  const trim = (): void => {
    pairs.sort(byRank).splice(limit);
    bar = pairs[limit - 1] ?? NO_PAIR;
  };
  const admit = (pair: Pair): boolean => {
    if (byRank(pair, bar) >= 0) return false;
    if (pairs.push(pair) >= 1.25 * limit) trim();
    return true;
  };
  /** Later members make worse pairs, so the first refusal ends a row. */
  const offer = (ones: number[], others: number[], score: number): void => {
    for (let i = 0; i < ones.length; i++) {
      const from = ones === others ? i + 1 : 0;
      let j = from;
      while (j < others.length && admit(pairOf(sides, ones[i], others[j], score))) j++;
      if (j === from) return;
    }
  };
  const order = byReach(first);
  const farthest = second.reaches.reduce((most, reach) => Math.max(most, reach), 0);
  for (const [done, group] of order.entries()) {
    const reach = first.reaches[group];
    if (reach * (sides.second ? farthest : reach) + SLACK < bar.score) break;
    partners.search(first, group, bar.score, (other, bound) => {
      if (bound >= bar.score)
        offer(first.members[group], second.members[other], scoreGroups(search, group, other));
    });
    if (!sides.second) partners.retire(group);
    yield done / order.length;
  }
  trim();
  return pairs;
}

import { stage, type Work } from '../../graph/work.ts';
import type { Profiles } from '../../measure/profile/profiles.ts';
import { BestPairs } from './best-pairs.ts';
import { splitByKind } from './blocks.ts';
import { matchOneToOne } from './one-to-one.ts';
import type { Pair, Sides } from './pair.ts';
import { SLACK } from './partners.ts';
import { eachPart, prepareSearch, scoreGroups, type Search } from './search.ts';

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
  const kinds = [...sides.first, ...(sides.second ?? [])].map((entity) => measure.kindOf(entity));
  const start = kinds.some((kind) => !kind?.profiles) ? 0.5 : 0;
  yield* stage(measure.prepare(kinds), 0, start);
  if (oneToOne) return yield* stage(matchOneToOne(measure, sides, limit), start, 1);
  const best = new BestPairs(sides, limit);
  const parts = eachPart(splitByKind(measure, sides, false), function* (part) {
    const search = yield* stage(prepareSearch(measure, part), 0, 0.3);
    yield* stage(offerPairs(measure, search, best), 0.3, 1);
  });
  yield* stage(parts, start, 1);
  return best.ranked();
}

/** Takes the groups by falling reach. The likeliest then raise the bar early, and the search can end before the last. */
function* offerPairs(measure: Profiles, { first, second, partners }: Search, best: BestPairs): Work<void> {
  const { reaches } = first;
  const order = [...reaches.keys()].sort((x, y) => reaches[y] - reaches[x]);
  const farthest = second.reaches.reduce((most, reach) => Math.max(most, reach), 0);
  let ones: number[];
  const visit = (other: number, bound: number): void => {
    const others = second.members[other];
    if (bound >= best.bar.score) best.offer(ones, others, scoreGroups(measure, ones, others));
  };
  for (const [done, group] of order.entries()) {
    if (reaches[group] * (first === second ? reaches[group] : farthest) + SLACK < best.bar.score) return;
    ones = first.members[group];
    partners.search(first, group, best.bar.score, visit);
    if (first === second) partners.retire(group);
    yield done / order.length;
  }
}

import { stage, type Work } from '../../graph/work.ts';
import type { Profiles } from '../../measure/profile/profiles.ts';
import { BestPairs } from './best-pairs.ts';
import { splitByKind } from './blocks.ts';
import { offerPairs } from './offer-pairs.ts';
import { matchOneToOne } from './one-to-one.ts';
import type { Pair, Sides } from './pair.ts';
import { eachPart, prepareSearch } from './search.ts';

/** See `offerPairs`. It changes only the time taken. */
const CROWDING = 30;
/** So many times the limit in pairs mostly hold enough that have no entity in common. */
const SPARE = 3;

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
  const start = kinds.some((kind) => !kind?.profiles) ? 0.4 : 0;
  yield* stage(measure.prepare(kinds), 0, start);
  if (!oneToOne) return yield* stage(bestPairs(measure, sides, limit), start, 1);

  const best = yield* stage(bestPairs(measure, sides, SPARE * limit), start, 0.7);
  const used = new Set<number>();
  const apart = best.filter(({ a, b }) => !used.has(a) && !used.has(b) && used.add(a).add(b));
  if (apart.length >= limit || best.length < SPARE * limit) return apart.slice(0, limit);
  return yield* stage(matchOneToOne(measure, sides, limit), 0.7, 1);
}

/** The kinds must have been prepared. */
export function* bestPairs(
  measure: Profiles,
  sides: Sides,
  limit: number,
  crowding: number = CROWDING,
): Work<Pair[]> {
  const best = new BestPairs(measure, sides, limit);
  yield* eachPart(splitByKind(measure, sides, false), function* (part) {
    const search = yield* stage(prepareSearch(measure, part), 0, 0.3);
    yield* stage(offerPairs(search, best, crowding), 0.3, 1);
  });
  return best.ranked();
}

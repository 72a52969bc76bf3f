import { stage, type Work } from '../../graph/work.ts';
import type { Profiles } from '../../measure/profile/profiles.ts';
import { BestPairs } from './best-pairs.ts';
import { splitByKind } from './blocks.ts';
import { topKJoin } from './top-k-join.ts';
import { matchOneToOne } from './one-to-one.ts';
import type { Pair, Sides } from './pair.ts';
import { eachBlock, prepareSearch } from './search.ts';

/** The scan cost at which `topKJoin` turns to projections. It changes only the time taken. */
const PROJECTION_COST = 30;
/** A one-to-one list first tries the top `OVERFETCH * limit` pairs, which mostly hold enough disjoint ones. */
const OVERFETCH = 3;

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

  const best = yield* stage(bestPairs(measure, sides, OVERFETCH * limit), start, 0.7);
  const used = new Set<number>();
  const apart = best.filter(({ a, b }) => !used.has(a) && !used.has(b) && used.add(a).add(b));
  if (apart.length >= limit || best.length < OVERFETCH * limit) return apart.slice(0, limit);
  return yield* stage(matchOneToOne(measure, sides, limit), 0.7, 1);
}

/** The top pairs, in which an entity may recur. The profiles of the entities' kinds must have been prepared. */
export function* bestPairs(
  measure: Profiles,
  sides: Sides,
  limit: number,
  projectionCost: number = PROJECTION_COST,
): Work<Pair[]> {
  const best = new BestPairs(measure, sides, limit);
  yield* eachBlock(splitByKind(measure, sides, false), function* (block) {
    const search = yield* stage(prepareSearch(measure, block), 0, 0.3);
    yield* stage(topKJoin(search, best, projectionCost), 0.3, 1);
  });
  return best.ranked();
}

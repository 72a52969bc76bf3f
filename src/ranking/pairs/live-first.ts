import { stage, type Work } from '../../graph/work.ts';
import type { Pair, Sides } from './pair.ts';

const among = ({ first, second }: Sides, keeps: (entity: number) => boolean): Sides => ({
  first: first.filter(keeps),
  second: second?.filter(keeps),
});

/** The best pairs of two live entities. Those with a deprecated one fill what room is left, and get no entity that is taken. */
export function* liveFirst(
  search: (sides: Sides) => Work<Pair[]>,
  sides: Sides,
  deprecated: Uint8Array,
  { limit, oneToOne }: { limit: number; oneToOne: boolean },
): Work<Pair[]> {
  const isLive = (entity: number): boolean => !deprecated[entity];
  if (sides.first.every(isLive) && (sides.second ?? sides.first).every(isLive)) return yield* search(sides);
  const live = yield* stage(search(among(sides, isLive)), 0, 0.8);
  if (live.length === limit) return live;
  // All live pairs that score at all are known now, so a list of full length holds enough others.
  const taken = new Set(oneToOne ? live.flatMap(({ a, b }) => [a, b]) : []);
  const any = yield* stage(search(among(sides, (entity) => !taken.has(entity))), 0.8, 1);
  return [...live, ...any.filter(({ a, b }) => !isLive(a) || !isLive(b))].slice(0, limit);
}

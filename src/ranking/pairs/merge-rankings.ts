import { stage, type Work } from '../../graph/work.ts';
import type { Ranking } from '../similar.ts';
import type { Ranked } from '../top-list.ts';
import { byRank, pairOf, type Pair, type Sides } from './pair.ts';

/** A position in one entity's ranking. */
interface Cursor {
  entity: number;
  rows: Ranked[];
  at: number;
  /** Its best pair that has not been looked at. */
  pair: Pair;
}

/**
 * The same list as `closestPairs`, for a measure without profiles. It merges the entities' own lists, and so takes a
 * ranking for each. A list is made longer only when the merge reaches its end.
 */
export function* mergeRankings(
  ranking: Ranking,
  nodeCount: number,
  sides: Sides,
  limit: number,
  oneToOne: boolean,
): Work<Pair[]> {
  const allowed = new Uint8Array(nodeCount);
  for (const entity of sides.second ?? sides.first) allowed[entity] = 1;

  function* cursorAt(entity: number, at: number, known: Ranked[], done: number): Work<Cursor | undefined> {
    const rows =
      at < known.length ? known : yield* stage(ranking.top(entity, 2 * at + 1, allowed), done, done);
    yield done;
    const row = rows.at(at);
    return row && { entity, rows, at, pair: pairOf(sides, entity, row.entity, row.score) };
  }

  // The best is last.
  const waiting: Cursor[] = [];
  for (const [done, entity] of sides.first.entries()) {
    const cursor = yield* cursorAt(entity, 0, [], (0.9 * done) / sides.first.length);
    if (cursor) waiting.push(cursor);
  }
  waiting.sort((x, y) => byRank(y.pair, x.pair));

  const pairs: Pair[] = [];
  const used = new Set<number>();
  while (pairs.length < limit && waiting.length > 0) {
    const { entity, rows, at, pair } = waiting.pop()!;
    if (!oneToOne) {
      // Within one side, a pair is in the lists of both its entities.
      if (entity === pair.a) pairs.push(pair);
    } else if (!used.has(pair.a) && !used.has(pair.b)) {
      pairs.push(pair);
      used.add(pair.a).add(pair.b);
      allowed[pair.a] = allowed[pair.b] = 0;
    }
    if (used.has(entity)) continue;
    const done = 0.9 + (0.1 * pairs.length) / limit;
    const next = yield* oneToOne ? cursorAt(entity, 0, [], done) : cursorAt(entity, at + 1, rows, done);
    if (!next) continue;
    const worse = waiting.findLastIndex((cursor) => byRank(cursor.pair, next.pair) >= 0);
    waiting.splice(worse + 1, 0, next);
  }
  return pairs;
}

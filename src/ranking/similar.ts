import type { Ranked } from './top-list.ts';
import { stage, type Work } from '../graph/work.ts';

export interface Listed extends Ranked {
  otherKind: boolean;
}

/** What either measure's ranker does. */
export interface Ranking {
  top(a: number, limit: number, allowed?: Uint8Array): Work<Ranked[]>;
}

/** The top-L among `allowed`. Given `alike`, those that it marks come first, and other kinds fill what room is left. */
export function* similar(
  ranker: Ranking,
  a: number,
  limit: number,
  alike?: Uint8Array,
  allowed?: Uint8Array,
): Work<Listed[]> {
  const mark = (rows: Ranked[], otherKind: boolean): Listed[] => rows.map((row) => ({ ...row, otherKind }));
  if (!alike) return mark(yield* ranker.top(a, limit, allowed), false);
  const first = yield* stage(
    ranker.top(a, limit, allowed?.map((is, node) => is & alike[node]) ?? alike),
    0,
    0.95,
  );
  if (first.length === limit) return mark(first, false);
  // All of the same kind that score at all are in `first`, so a list of full length holds enough others.
  const any = yield* stage(ranker.top(a, limit, allowed), 0.95, 1);
  const others = any.filter(({ entity }) => !alike[entity]).slice(0, limit - first.length);
  return [...mark(first, false), ...mark(others, true)];
}

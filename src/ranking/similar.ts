import type { Ranked } from './top-list.ts';
import { stage, type Work } from '../graph/work.ts';

export interface Listed extends Ranked {
  otherKind: boolean;
}

/** What either measure's ranker does. */
export interface Ranking {
  top(a: number, limit: number, allowed?: Uint8Array): Work<Ranked[]>;
}

/** Parts live entities from deprecated ones. It keeps the masks that it makes, since a ranker knows them by identity. */
export class Tiers {
  private readonly entities: Uint8Array;
  private readonly deprecated: Uint8Array;
  private readonly known = new WeakMap<Uint8Array, Uint8Array[]>();

  constructor(entities: Uint8Array, deprecated: Uint8Array) {
    this.entities = entities;
    this.deprecated = deprecated;
  }

  /** The ranking of the live entities, and that of the deprecated ones. */
  of(ranker: Ranking): Ranking[] {
    return [0, 1].map((tier) => ({
      top: (a, limit, allowed = this.entities) => ranker.top(a, limit, this.split(allowed)[tier]),
    }));
  }

  private split(allowed: Uint8Array): Uint8Array[] {
    if (!this.known.has(allowed))
      this.known.set(
        allowed,
        [0, 1].map((tier) => allowed.map((is, node) => (this.deprecated[node] === tier ? is : 0))),
      );
    return this.known.get(allowed)!;
  }
}

/** Each ranking fills what room those before it have left. */
export function* similarInTurn(
  rankings: Ranking[],
  a: number,
  limit: number,
  alike?: Uint8Array,
  allowed?: Uint8Array,
  beforeOthers?: (first: Listed[]) => void,
): Work<Listed[]> {
  const rows: Listed[] = [];
  for (const [turn, ranking] of rankings.entries())
    if (rows.length < limit)
      for (const row of yield* stage(
        similar(ranking, a, limit - rows.length, alike, allowed, turn === 0 ? beforeOthers : undefined),
        Math.min(turn, 1),
        1,
      ))
        rows.push(row);
  return rows;
}

/** The top-L among `allowed`. Given `alike`, those that it marks come first, and other kinds fill what room is left. */
export function* similar(
  ranker: Ranking,
  a: number,
  limit: number,
  alike?: Uint8Array,
  allowed?: Uint8Array,
  beforeOthers?: (first: Listed[]) => void,
): Work<Listed[]> {
  const mark = (rows: Ranked[], otherKind: boolean): Listed[] => rows.map((row) => ({ ...row, otherKind }));
  if (!alike) return mark(yield* ranker.top(a, limit, allowed), false);
  const first = yield* ranker.top(a, limit, allowed?.map((is, node) => is & alike[node]) ?? alike);
  if (first.length === limit) return mark(first, false);
  beforeOthers?.(mark(first, false));
  // All of the same kind that score at all are in `first`, so a list of full length holds enough others.
  const any = yield* ranker.top(a, limit, allowed);
  const others = any.filter(({ entity }) => !alike[entity]).slice(0, limit - first.length);
  return [...mark(first, false), ...mark(others, true)];
}

import type { MatchRow } from '../../answers/matches.ts';
import type { Row } from './use-pairs.ts';

/** The same for either order. */
export const keyOf = ({ a, b }: Pick<Row, 'a' | 'b'>): string => JSON.stringify([a.term, b.term].sort());

export const rowOf = ({ a, b, chance, suggested, doubtful }: MatchRow): Row => ({
  a,
  b,
  score: chance,
  match: { suggested, doubtful },
});

/**
 * The rows after a refit. Those that were `shown` keep their places, and get their chances from `fresh`, or from `dropped`
 * if they are not among those. New rows follow, as long as fewer than `mostDoubtful` are doubtful.
 */
export function heldRows(
  shown: Row[],
  fresh: MatchRow[],
  dropped: MatchRow[],
  mostDoubtful = Infinity,
): Row[] {
  const now = new Map([...dropped, ...fresh].map((row) => [keyOf(row), row]));
  const held = shown.map((row) => rowOf({ ...now.get(keyOf(row))!, a: row.a, b: row.b }));
  const known = new Set(shown.map(keyOf));
  const room = Math.max(0, mostDoubtful - held.filter(({ match }) => match!.doubtful).length);
  return [
    ...held,
    ...fresh
      .filter((row) => !known.has(keyOf(row)))
      .slice(0, room)
      .map(rowOf),
  ];
}

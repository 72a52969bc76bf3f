import type { Names } from '../../catalog/names.ts';
import type { PathValues, PropertyValues } from './property-values.ts';

/** Evidence from comparing a path of A with one of B. Each is given by `Paths.keyOf`, or is the entity's names. */
export interface Weighed {
  a: number | 'name';
  b: number | 'name';
  weight: number;
  /** How far the values were found to agree. It goes before a verdict of `different`. */
  atLeast?: 'close' | 'overlap';
}

export type RowEvidence = Pick<Weighed, 'weight' | 'atLeast'>;

/** Stands between A's path and B's, where they differ. */
export const ALIGNED_WITH = ' ↔ ';

/**
 * The rows of a table, each with its evidence. Two paths that were compared become one row. Evidence from names that
 * only the IRIs give has no row, and stands under `undefined`.
 */
export function alignRows(
  values: PropertyValues,
  weighed: Weighed[],
  { facts }: Names,
): Map<PathValues | undefined, RowEvidence> {
  const all = [...values.paths.values()];
  const pathsOf = (key: Weighed['a'], side: 'a' | 'b'): PathValues[] => {
    if (key !== 'name') return [values.withKey(key) ?? []].flat();
    const [names, parts] = ['name', 'name part'].map((use) =>
      all.filter((each) =>
        each[side].some(
          ({ link }) => facts.uses.get(link.property) === use && (use !== 'name' || !link.before),
        ),
      ),
    );
    return names.length > 0 ? names : parts;
  };
  const labelOf = (paths: PathValues[]): string => paths.map(({ path }) => path).join(', ');

  const rows = new Map<PathValues | undefined, RowEvidence>();
  const byLabel = new Map<string, PathValues>();
  const used = { a: new Set<PathValues>(), b: new Set<PathValues>() };
  for (const { a, b, weight, atLeast } of weighed) {
    const [first, second] = [pathsOf(a, 'a'), pathsOf(b, 'b')];
    const path = [...new Set([labelOf(first), labelOf(second)])].filter(Boolean).join(ALIGNED_WITH);
    if (path && !byLabel.has(path))
      byLabel.set(path, {
        ...(first[0] ?? second[0]),
        path,
        a: first.flatMap((each) => each.a),
        b: second.flatMap((each) => each.b),
      });
    const known = rows.get(byLabel.get(path));
    rows.set(byLabel.get(path), {
      weight: (known?.weight ?? 0) + weight,
      atLeast: known?.atLeast ?? atLeast,
    });
    for (const each of first) used.a.add(each);
    for (const each of second) used.b.add(each);
  }
  for (const each of all) {
    const [a, b] = [used.a.has(each) ? [] : each.a, used.b.has(each) ? [] : each.b];
    // If either side is still to be shown, the row has both, or it would say that the other has nothing.
    if (a.length + b.length > 0 && !each.isEcho && !byLabel.has(each.path)) rows.set(each, { weight: 0 });
  }
  return rows;
}

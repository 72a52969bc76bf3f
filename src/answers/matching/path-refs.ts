import type { Names } from '../../catalog/names.ts';
import type { Correction, Model } from '../../matching/model.ts';
import type { Path, Records } from '../../matching/records.ts';
import type { Alignment, AlignmentCorrection, MatchList, PathRef } from '../matches.ts';
import { routeTo } from '../profile/property-values.ts';
import { RouteWords } from '../profile/route-words.ts';

/** More would be no use in a menu. */
const MOST_PATHS = 200;

/** The path as SPARQL writes it. */
const keyOf = ({ facts: { graph, sameName } }: Records, { link }: Path): string =>
  routeTo(link)
    .map(({ property, direction }) => `${direction === 'in' ? '^' : ''}<${graph.term(sameName[property])}>`)
    .join('/') || 'name';

/** Those that name an unknown path are passed over. Of two on the same paths, the later holds. */
export function findCorrections(records: Records, corrections: AlignmentCorrection[]): Correction[] {
  const keys = corrections.length > 0 ? records.paths.map((path) => keyOf(records, path)) : [];
  const found = corrections.map(({ a, b, aligned }) => ({ a: keys.indexOf(a), b: keys.indexOf(b), aligned }));
  return [
    ...new Map(
      found.filter(({ a, b }) => a >= 0 && b >= 0).map((each) => [`${each.a} ${each.b}`, each]),
    ).values(),
  ];
}

export function presentAlignments(
  { found, comparer }: Model,
  names: Names,
): Pick<MatchList, 'alignments' | 'paths'> {
  const { records } = found;
  if (!records.across) return { alignments: [], paths: { a: [], b: [] } };
  const words = new RouteWords(names);
  const refTo = (path: Path, side: number): PathRef => ({
    key: keyOf(records, path),
    label: words.route(routeTo(path.link ?? records.nameLinks[side])),
  });
  const pathsOf = (side: number): PathRef[] =>
    records.paths
      .filter(({ holders }) => holders[side] > 0)
      .sort((x, y) => y.holders[side] - x.holders[side] || x.key - y.key)
      .slice(0, MOST_PATHS)
      .map((path) => refTo(path, side));
  const alignments = comparer.aligned.flatMap((each): Alignment[] => {
    const [first, second] = [records.paths[each.a], records.paths[each.b]];
    const [a, b] = [refTo(first, 0), refTo(second, 1)];
    const isPlain = first === second && (a.label === b.label || first.holders.includes(0));
    return isPlain ? [] : [{ a, b, by: 'aligned' in each ? 'user' : 'values' }];
  });
  return { alignments, paths: { a: pathsOf(0), b: pathsOf(1) } };
}

import type { Comparison, Hop } from '../../../answers/answers.ts';
import { isDerived, isWord } from './features.ts';
import type { Mark } from './marks.ts';
import { ROOTS, type Root } from './scene.ts';

const unique = (words: string[]): string[] => [...new Set(words)].filter(Boolean);
const said = ({ words, property }: Hop): string => words ?? property.label;

/** The last hop to a mark, once for each property that makes it: a film's director may be its writer too. */
export function lastHops(comparison: Comparison, { links, rows, paths }: Mark, root: Root): Hop[] {
  const last = links[root]!.hops.at(-1);
  if (!last) return [];
  // A pair is shared or not by its own property, so only a bare node takes in the parallel ones.
  if (rows.some(({ pair }) => pair)) return rows.map((row) => row[root]!.path.at(-1)!);
  const ends = [(paths[root]!.at(-2) ?? links[root]!.from).node.term, last.node.term];
  const [subject, object] = last.direction === 'out' ? ends : ends.toReversed();
  const parallel = comparison.links
    .filter(
      (link) => link.subject === subject && link.object === object && link[root === 'a' ? 'inA' : 'inB'],
    )
    .filter(({ property }) => property.term !== last.property.term);
  return [last, ...parallel.map(({ property }) => ({ ...last, property, words: undefined }))];
}

/** The properties that lead to a mark: A's, and then B's if those differ. */
function captionOf(comparison: Comparison, mark: Mark, roots: Root[]): string {
  const ways = roots.map((root) => {
    const { hops, skips } = mark.links[root]!;
    const last = unique(lastHops(comparison, mark, root).map(said)).join(', ');
    // Where two ways must fit, the dashes of an edge say that there is more to it.
    const way = skips && roots.length > 1 && last ? [last] : unique([...hops.slice(0, -1).map(said), last]);
    return way.join(' › ') || (hops.at(-1)?.property.label ?? '');
  });
  const caption = unique(ways).join(' ↔ ');
  const last = mark.links.a?.hops.at(-1);
  if (isDerived(last, 'count')) return 'both';
  if (!isWord(last) && !isDerived(last, 'letters')) return caption;
  const noun = mark.words ? `${mark.words.length} words` : isDerived(last, 'word') ? 'word' : 'spelling';
  return caption === last!.property.label ? noun : `${noun} in ${caption}`;
}

export function wordingOf(comparison: Comparison, mark: Mark, marks: Mark[]): Partial<Mark> {
  const { node, zone, paths } = mark;
  const row = mark.rows.at(0);
  const roots = ROOTS.filter((root) => mark.links[root]);
  // Each of the two can be a feature of the other.
  const itself = roots.length > 0 ? ROOTS.find((root) => comparison[root].term === node.term) : undefined;
  const drawn = marks.flatMap((other) => (other.behind === row?.id && !other.under?.words ? other.rows : []));
  const hidden = (row?.behind?.count ?? 0) - drawn.length;
  const name = `${itself ? `${itself.toUpperCase()}: ` : ''}${node.label}${hidden > 0 ? ` +${hidden}` : ''}`;
  const caption = captionOf(comparison, mark, roots);
  if (mark.words) return { name, caption, note: marks.some(({ under }) => under === mark) ? '−' : '+' };
  if (comparison.measure !== 'walk' || comparison.k === 1 || mark.isContext) return { name, caption };
  const steps = roots.map(
    (root) => row?.[root]?.distance ?? paths[root]!.filter((hop) => hop.node.shape !== 'blank').length,
  );
  // Before a caption, the distance is never cut off.
  return zone === 'middle'
    ? { name, caption, note: steps.join(' | ') }
    : { name, caption: `${steps} · ${caption}` };
}

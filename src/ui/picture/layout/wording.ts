import type { Comparison, Hop } from '../../../answers/answers.ts';
import { isWord } from './features.ts';
import type { Mark } from './marks.ts';
import { ROOTS, type Root } from './scene.ts';

export interface Wording {
  name: string;
  /** The property that leads to it: A's, and then B's if that differs. */
  caption: string;
  /** Under a walk of more than one step, its distance from each root that reaches it. */
  steps?: string;
  /** For a node of words, whether a click opens or closes it. */
  sign?: string;
}

const unique = (words: string[]): string[] => [...new Set(words)].filter(Boolean);
const said = ({ words, property }: Hop): string => words ?? property.label;

/** The last hop to a mark, once for each property that makes it: a film's director may be its writer too. */
export function lastHops({ links }: Comparison, mark: Mark, root: Root): Hop[] {
  const last = mark.links[root]!.hops.at(-1);
  if (!last) return [];
  // A pair is shared or not by its own property, so only a bare node takes in the parallel ones.
  if (mark.rows.some(({ pair }) => pair)) return mark.rows.map((row) => row[root]!.path.at(-1)!);
  const before = (mark.paths[root]!.at(-2) ?? mark.links[root]!.from).node.term;
  const ends = last.direction === 'out' ? [before, last.node.term] : [last.node.term, before];
  const parallel = links.filter(
    ({ subject, object, property, inA, inB }) =>
      subject === ends[0] &&
      object === ends[1] &&
      (root === 'a' ? inA : inB) &&
      property.term !== last.property.term,
  );
  return [
    last,
    ...parallel.map(({ property }) => ({ property, direction: last.direction, node: last.node })),
  ];
}

function wayTo(comparison: Comparison, mark: Mark, root: Root): string {
  const { hops } = mark.links[root]!;
  const way = [...hops.slice(0, -1).map(said), unique(lastHops(comparison, mark, root).map(said)).join(', ')];
  const words = way.filter(Boolean).filter((word, at, all) => word !== all[at - 1]);
  return words.join(' › ') || (hops.at(-1)?.property.label ?? '');
}

export function wordingOf(comparison: Comparison, mark: Mark, marks: Mark[]): Wording {
  const roots = ROOTS.filter((root) => mark.links[root]);
  const ways = roots.map((root) => wayTo(comparison, mark, root));
  // A dashed edge already says that there is more to the way, and two long ways would not fit.
  const isLong = unique(ways).length > 1;
  const short = roots.map((root, at) =>
    isLong && mark.links[root]!.skips ? ways[at].split(' › ').at(-1)! : ways[at],
  );
  let caption = unique(short).join(' ↔ ');
  const last = mark.links.a?.hops.at(-1);
  if (last && isWord(last)) {
    const noun = mark.words ? `${mark.words.length} words` : last.property.label;
    caption = caption === last.property.label ? noun : `${noun} in ${caption}`;
  }
  if (last?.property.derived && last.property.label === 'letters') caption = `spelling in ${caption}`;
  // Each of the two can be a feature of the other.
  const itself =
    mark.zone === 'root' ? undefined : ROOTS.find((root) => comparison[root].term === mark.node.term);
  const [row] = mark.rows;
  const drawn = marks.flatMap((other) =>
    row && other.behind === row.id && !other.under?.words ? other.rows : [],
  );
  const behind = mark.behind === undefined ? (row?.behind?.count ?? 0) - drawn.length : 0;
  const name = `${itself ? `${itself.toUpperCase()}: ` : ''}${mark.node.label}${behind > 0 ? ` +${behind}` : ''}`;
  const walked = comparison.measure === 'walk' && comparison.k > 1 && !mark.isContext;
  const distance = (root: Root): number =>
    row?.[root]?.distance ?? mark.paths[root]!.filter(({ node }) => node.shape !== 'blank').length;
  const sign = mark.words && (marks.some(({ under }) => under === mark) ? '−' : '+');
  return { name, caption, sign, steps: walked ? roots.map(distance).join(' | ') : undefined };
}

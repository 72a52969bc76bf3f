import type { Comparison, Side } from '../../../answers/answers.ts';
import { arrivalFinder, type Arrivals } from './arrivals.ts';
import { columnOf, heightOf, HEIGHTS, type Item } from './column.ts';
import { marksOf, type Mark } from './marks.ts';
import { ROOTS, type Root } from './scene.ts';

/** About 60 nodes in all, however much room there is. */
const MAX_SHARED = 26;
const MAX_OWN = 17;
/** Two profiles share many crumbs, such as a few letters. What adds less than this share of the strongest folds. */
const CRUMB = 0.03;

export interface Wishes {
  /** The height that a column may take before it is opened. */
  room: number;
  /** Whether the own sides are drawn at all. */
  own: boolean;
  /** How many marks of each side to draw beyond those that fit. */
  extra: Record<Side, number>;
  /** A feature row to draw in any case. */
  feature?: number;
  rowHeight(mark: Mark): number;
}

export interface Choice {
  marks: Record<Side, Mark[]>;
  arrivals: Record<Root, Arrivals>;
  column(side: Side, rowHeight: (mark: Mark) => number): Item[];
}

export function featureCount({ features }: Comparison, side: Side): number {
  return features[side].rows.length + features[side].rest.count;
}

/** Own marks in the order in which they earn a place: first those that lead to drawn shared ones. */
function leadersFirst(own: Mark[], shared: Mark[], root: Root): Mark[] {
  const wanted = new Set(shared.flatMap((mark) => mark.routes[root].slice(0, -1)));
  const leads = (mark: Mark): boolean => wanted.has(mark.routes[root].at(-1)!);
  return [...own.filter(leads), ...own.filter((mark) => !leads(mark))];
}

/** Decides which features are drawn and which fold. */
export function choose(comparison: Comparison, wishes: Wishes): Choice {
  const find = { a: arrivalFinder(comparison, 'a'), b: arrivalFinder(comparison, 'b') };
  const columnWith = (side: Side, marks: Mark[], arrivals: Arrivals[], height: Wishes['rowHeight']): Item[] =>
    columnOf(marks, {
      arrivals,
      captions: comparison.measure === 'walk' && comparison.k > 1,
      folded: featureCount(comparison, side) - marks.reduce((sum, mark) => sum + mark.features.length, 0),
      rowHeight: height,
    });

  function take(side: Side, ranked: Mark[], max: number, arrive: (marks: Mark[]) => Arrivals[]): Mark[] {
    const fits = (marks: Mark[]): boolean =>
      heightOf(columnWith(side, marks, arrive(marks), wishes.rowHeight)) <= wishes.room;
    let count = Math.min(max, ranked.length, Math.floor(wishes.room / HEIGHTS.row));
    while (count > 1 && !fits(ranked.slice(0, count))) count--;
    const end = Math.max(count, 1) + wishes.extra[side];
    return ranked.filter((mark, at) => at < end || mark.features.some(({ id }) => id === wishes.feature));
  }

  // The shared column has no tag rows, so its height does not depend on how its marks arrive.
  const inBoth = marksOf(comparison, 'shared');
  const telling = inBoth.filter(
    (mark) => comparison.measure === 'walk' || mark.contribution >= CRUMB * inBoth[0].contribution,
  );
  const shared = take('shared', inBoth, Math.min(MAX_SHARED, telling.length), () => []);
  const [a, b] = ROOTS.map((root) => {
    if (!wishes.own) return [];
    const ranked = leadersFirst(marksOf(comparison, root), shared, root);
    return take(root, ranked, MAX_OWN, (marks) => [find[root]([...shared, ...marks])]);
  });
  const marks = { shared, a, b };
  const arrivals = { a: find.a([...shared, ...a]), b: find.b([...shared, ...b]) };
  return {
    marks,
    arrivals,
    column: (side, height) => columnWith(side, marks[side], [arrivals.a, arrivals.b], height),
  };
}

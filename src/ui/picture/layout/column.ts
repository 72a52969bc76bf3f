import type { Arrivals } from './arrivals.ts';
import type { Mark } from './marks.ts';

export const HEIGHTS = { header: 44, caption: 17, tag: 15, row: 18, fold: 26, footer: 4 };

/** A column from top to bottom. A `tag` heads the own features that arrive the same way. */
export type Item =
  | { kind: 'caption'; distance: number; height: number }
  | { kind: 'tag'; mark: Mark; height: number }
  | { kind: 'mark'; mark: Mark; height: number }
  | { kind: 'fold'; count: number; height: number };

export interface ColumnPlan {
  /** From each root that reaches the column. */
  arrivals: Arrivals[];
  /** Whether the distances are told. */
  captions: boolean;
  /** The number of features that the column does not draw. */
  folded: number;
  rowHeight(mark: Mark): number;
}

/** By distance; within one, marks that arrive the same way stay together, the most telling bundle first. */
function bundlesOf(marks: readonly Mark[], arrivals: Arrivals[]): Mark[][] {
  const bundles = new Map<string, Mark[]>();
  for (const mark of marks.toSorted((one, other) => one.place - other.place)) {
    const key = [mark.distance, ...arrivals.map((from) => from.get(mark)?.key)].join();
    bundles.set(key, [...(bundles.get(key) ?? []), mark]);
  }
  return [...bundles.values()].sort((one, other) => one[0].distance - other[0].distance);
}

export function columnOf(marks: readonly Mark[], plan: ColumnPlan): Item[] {
  const items: Item[] = [];
  let distance = 0;
  for (const bundle of bundlesOf(marks, plan.arrivals)) {
    const [first] = bundle;
    if (plan.captions && first.distance !== distance)
      items.push({ kind: 'caption', distance: first.distance, height: HEIGHTS.caption });
    distance = first.distance;
    if (first.side !== 'shared') items.push({ kind: 'tag', mark: first, height: HEIGHTS.tag });
    for (const mark of bundle) items.push({ kind: 'mark', mark, height: plan.rowHeight(mark) });
  }
  if (plan.folded > 0) items.push({ kind: 'fold', count: plan.folded, height: HEIGHTS.fold });
  return items;
}

export const heightOf = (items: readonly Item[]): number => items.reduce((sum, item) => sum + item.height, 0);

export type Placed = Item & { y: number };

/** Gives each item the height of its centre, and spends up to `maxGap` of spare room between rows. */
export function stack(items: readonly Item[], room: number, maxGap: number): Placed[] {
  const gaps = items.filter((item) => item.kind !== 'tag').length;
  const gap = Math.max(0, Math.min(maxGap, Math.floor((room - heightOf(items)) / gaps)));
  let top = HEIGHTS.header;
  return items.map((item) => {
    const y = top + item.height / 2;
    top += item.height + (item.kind === 'tag' ? 0 : gap);
    return { ...item, y };
  });
}

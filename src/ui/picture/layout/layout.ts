import type { Comparison, Side } from '../../../answers/answers.ts';
import { across, depthFor } from './across.ts';
import type { Sheet } from './blocks.ts';
import { down } from './down.ts';
import { draw, homesOf } from './draw.ts';
import { markChooser, type Mark, type Wishes } from './marks.ts';
import { clamp, mostThatFit, ROOTS, type Scene, type Size } from './scene.ts';
import { typesetter, type Ruler } from './text.ts';
import { wordingOf, type Wording } from './wording.ts';

const MIN_WIDTH = 300;
/** In less than this, the picture runs from top to bottom. */
export const ACROSS = 600;
/** About 60 nodes in all, however much room there is. */
const MAX_SHARED = 26;
const MAX_OWN = 14;
/** Captions keep lines of their own as long as that leaves room for this many shared nodes. */
const ENOUGH = 16;

type Counts = Record<Side, number>;

export interface LayoutOptions extends Pick<Wishes, 'feature' | 'expanded'> {
  /** The room on screen. The scene outgrows it only when the user asks for more than fits. */
  room: Size;
  ruler: Ruler;
  onlyShared: boolean;
  /** How many marks of each side to draw beyond those that fit. */
  extra: Counts;
  /** Draws the nodes that `room` holds at this width instead, and cuts no label. */
  wholeAt?: number;
}

const perSide = (value: (side: Side) => number): Counts => ({
  shared: value('shared'),
  a: value('a'),
  b: value('b'),
});

/** Lays a comparison out. The same input always gives the same scene. */
export function layOut(comparison: Comparison, options: LayoutOptions): Scene {
  const { room, ruler, onlyShared, extra, feature, expanded, wholeAt } = options;
  const width = Math.floor(Math.max(room.width, MIN_WIDTH));
  const arrange = width < ACROSS ? down : across;
  const between = arrange === down ? { deep: 3, most: 3 } : { deep: depthFor(width), most: Infinity };
  const limits = { between: onlyShared ? { deep: 0, most: 0 } : between, branches: arrange === across };
  const choose = markChooser(comparison);
  const set = typesetter(ruler);
  const totals = perSide(
    (side) => comparison.features[side].rows.length + comparison.features[side].rest.count,
  );

  function sheetOf(counts: Counts, compact: boolean, opened?: Pick<Wishes, 'feature' | 'expanded'>): Sheet {
    const wanted = onlyShared ? { ...counts, a: 0, b: 0 } : counts;
    const marks = choose({ ...limits, expanded: new Map(), ...opened, counts: wanted });
    const homes = homesOf(comparison, marks);
    const folded = perSide((side) =>
      onlyShared && side !== 'shared'
        ? 0
        : totals[side] - comparison.features[side].rows.filter(({ id }) => homes.has(id)).length,
    );
    const worded = new Map<Mark, Wording>();
    const word = (mark: Mark): Wording =>
      worded.get(mark) ?? worded.set(mark, wordingOf(comparison, mark, marks)).get(mark)!;
    return { marks, width, totals, folded, compact, lines: 2, gap: 3, set, word };
  }
  const fits = (counts: Counts, compact: boolean): boolean =>
    arrange(sheetOf(counts, compact)).height <= room.height;

  // The shared nodes get the room first.
  const few = arrange === down ? 1 : 0;
  const sharedThatFit = (compact: boolean, most: number): number =>
    mostThatFit(1, most, (shared) => fits({ shared, a: few, b: few }, compact));
  const compact = !fits({ shared: ENOUGH, a: few, b: few }, false);
  const counts = { shared: sharedThatFit(compact, MAX_SHARED), a: few, b: few };
  const mostOwn = arrange === down ? 4 : clamp(totals.shared, 9, MAX_OWN);
  for (const root of ROOTS)
    counts[root] = mostThatFit(few, mostOwn, (count) => fits({ ...counts, [root]: count }, compact));

  const sheet = sheetOf(
    perSide((side) => counts[side] + extra[side]),
    compact,
    { feature, expanded },
  );
  if (wholeAt) Object.assign(sheet, { width: wholeAt, set: typesetter(ruler, true), compact: false, gap: 8 });
  else {
    // Room that is left goes to longer labels, and then between the cards.
    const allows = (change: Partial<Sheet>): boolean =>
      arrange({ ...sheet, ...change }).height <= room.height;
    sheet.lines = mostThatFit(2, 4, (lines) => allows({ lines }));
    sheet.gap = mostThatFit(3, clamp(Math.round(room.height / 40), 12, 22), (gap) => allows({ gap }));
  }
  return draw(comparison, sheet, (wholeAt ? across : arrange)(sheet));
}

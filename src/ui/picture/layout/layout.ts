import type { Comparison, Side } from '../../../answers/answers.ts';
import { across, depthFor } from './across.ts';
import { down } from './down.ts';
import { draw } from './draw.ts';
import { markChooser, type Wishes } from './marks.ts';
import { mostThatFit } from './most-that-fit.ts';
import { clamp, SIDES, type Scene, type Size } from './scene.ts';
import type { Sheet } from './sheet.ts';
import { typesetter, type Ruler } from './text.ts';
import { wordingOf } from './wording.ts';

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

function perSide(value: (side: Side) => number): Counts {
  return { shared: value('shared'), a: value('a'), b: value('b') };
}

/** Lays a comparison out. The same input always gives the same scene. */
export function layOut(comparison: Comparison, options: LayoutOptions): Scene {
  const { room, ruler, onlyShared, extra, feature, expanded, wholeAt } = options;
  const width = Math.floor(Math.max(room.width, MIN_WIDTH));
  const isNarrow = width < ACROSS;
  const arrange = isNarrow ? down : across;
  const most = onlyShared ? 0 : isNarrow ? 3 : Infinity;
  const between = { deep: isNarrow ? 3 : depthFor(width), most, branches: !isNarrow };
  const [choose, set] = [markChooser(comparison), typesetter(ruler)];
  const shared = comparison.features.shared.rows.length + comparison.features.shared.rest.count;

  function sheetOf(counts: Counts, compact: boolean, opened?: Partial<Wishes>): Sheet {
    const marks = choose({ between, ...opened, counts: onlyShared ? { ...counts, a: 0, b: 0 } : counts });
    for (const mark of marks) Object.assign(mark, wordingOf(comparison, mark, marks));
    const shown = new Set(marks.flatMap(({ shows }) => shows));
    const folded = perSide((side) => {
      const { rows, rest } = comparison.features[side];
      return onlyShared && side !== 'shared'
        ? 0
        : rest.count + rows.filter(({ id }) => !shown.has(id)).length;
    });
    return { marks, width, shared, folded, compact, lines: 2, gap: 3, set };
  }
  const fits = (sheet: Sheet): boolean => arrange(sheet).height <= room.height;

  // The shared nodes get the room first, then the others, then longer labels, and last the gaps.
  const counts = { shared: ENOUGH, a: Number(isNarrow), b: Number(isNarrow) };
  const compact = !fits(sheetOf(counts, false));
  for (const side of SIDES) {
    const range =
      side === 'shared' ? [1, MAX_SHARED] : [counts[side], isNarrow ? 4 : clamp(shared, 11, MAX_OWN)];
    counts[side] = mostThatFit(range[0], range[1], (count) =>
      fits(sheetOf({ ...counts, [side]: count }, compact)),
    );
  }
  const wanted = perSide((side) => counts[side] + extra[side]);
  const sheet = sheetOf(wanted, compact, { feature, expanded });
  if (wholeAt) {
    const whole = { ...sheet, width: wholeAt, set: typesetter(ruler, true), compact: false, gap: 8 };
    return draw(comparison, whole, across(whole));
  }
  sheet.lines = mostThatFit(2, 4, (lines) => fits({ ...sheet, lines }));
  sheet.gap = mostThatFit(3, 14, (gap) => fits({ ...sheet, gap }));
  return draw(comparison, sheet, arrange(sheet));
}

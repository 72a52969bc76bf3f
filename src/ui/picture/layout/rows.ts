import type { Side } from '../../../answers/answers.ts';
import type { Choice } from './choose.ts';
import { heightOf, HEIGHTS } from './column.ts';
import type { Frame } from './frame.ts';
import type { Mark } from './marks.ts';
import { fitLabel, FONTS, type Label, type Ruler } from './text.ts';

const SHARED_ROW = 22;

export const rowHeight = (mark: Mark, label?: Label): number =>
  Math.max(
    mark.side === 'shared' ? SHARED_ROW : HEIGHTS.row,
    (label?.height ?? 0) + (mark.side === 'shared' ? 6 : 4),
  );

/** Long labels take a second line, the heaviest first, while the column has room for it. */
export function labelsOf(
  choice: Choice,
  side: Side,
  frame: Frame,
  room: number,
  ruler: Ruler,
): Map<Mark, Label> {
  const width = side === 'shared' ? frame.sharedLabel : frame.ownLabel;
  let spare = room - heightOf(choice.column(side, rowHeight));
  // A column that was opened is scrolled anyway.
  if (spare < 0) spare = Infinity;
  return new Map(
    choice.marks[side].map((mark) => {
      const tall = fitLabel(mark.label, FONTS.feature, width, 2, ruler);
      const cost = rowHeight(mark, tall) - rowHeight(mark);
      if (cost > spare) return [mark, fitLabel(mark.label, FONTS.feature, width, 1, ruler)];
      spare -= cost;
      return [mark, tall];
    }),
  );
}

/** Row heights under which every shared label gets the second line that it needs. */
export function roomyRows(frame: Frame, ruler: Ruler): (mark: Mark) => number {
  const heights = new Map<Mark, number>();
  return (mark) => {
    if (mark.side !== 'shared') return rowHeight(mark);
    if (!heights.has(mark))
      heights.set(mark, rowHeight(mark, fitLabel(mark.label, FONTS.feature, frame.sharedLabel, 2, ruler)));
    return heights.get(mark)!;
  };
}

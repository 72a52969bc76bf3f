import type { Comparison, Side } from '../../../sources/answers.ts';
import { choose, type Choice } from './choose.ts';
import { heightOf, HEIGHTS, stack, type Placed } from './column.ts';
import { draw } from './draw.ts';
import { frameOf, parentsOf, type Frame } from './frame.ts';
import type { Mark } from './marks.ts';
import { ROOTS, SIDES, type Scene, type SceneNode, type Size } from './scene.ts';
import type { Sheet } from './sheet.ts';
import { fitLabel, FONTS, type Label, type Ruler } from './text.ts';
import { lanesOf } from './routes.ts';

const MIN_WIDTH = 300;
/** Three columns need this much. In less, the own sides stay folded until they are asked for. */
const THREE_COLUMNS = 560;
const SHARED_ROW = 22;

export interface LayoutOptions {
  /** The room on screen. The scene outgrows it only when the user asks for more than fits. */
  room: Size;
  ruler: Ruler;
  onlyShared: boolean;
  /** How many marks of each side to draw beyond those that fit. */
  extra: Record<Side, number>;
  /** A feature row to draw even if it would fold. */
  feature?: number;
}

const rowHeight = (mark: Mark, label?: Label): number =>
  Math.max(
    mark.side === 'shared' ? SHARED_ROW : HEIGHTS.row,
    (label?.height ?? 0) + (mark.side === 'shared' ? 6 : 4),
  );

/** Long labels take a second line, the heaviest first, while the column has room for it. */
function labelsOf(choice: Choice, side: Side, frame: Frame, room: number, ruler: Ruler): Map<Mark, Label> {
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

const bottomOf = (column: Placed[]): number =>
  Math.max(HEIGHTS.header, ...column.map(({ y, height }) => y + height / 2));

/** Lays a comparison out. The same input always gives the same scene. */
export function layOut(comparison: Comparison, options: LayoutOptions): Scene {
  const { room, ruler, onlyShared, extra, feature } = options;
  const asked = ROOTS.some(
    (root) => extra[root] > 0 || comparison.features[root].rows.some(({ id }) => id === feature),
  );
  const own = !onlyShared && (room.width >= THREE_COLUMNS || asked);
  const width = own && room.width < THREE_COLUMNS ? 720 : Math.max(room.width, MIN_WIDTH);
  const foldsBelow = !own && !onlyShared;
  const columnRoom = room.height - HEIGHTS.header - 2 * HEIGHTS.footer - (foldsBelow ? HEIGHTS.fold : 0);

  // Which labels are long depends on the frame, and the frame on what is drawn: so choose twice.
  const wishes = { room: columnRoom, own, extra, feature };
  const draft = frameOf(choose(comparison, { ...wishes, rowHeight }), width, own, ruler);
  const drafted = new Map<string, number>();
  const roomy = (mark: Mark): number => {
    if (mark.side !== 'shared') return rowHeight(mark);
    if (!drafted.has(mark.id))
      drafted.set(mark.id, rowHeight(mark, fitLabel(mark.label, FONTS.feature, draft.sharedLabel, 2, ruler)));
    return drafted.get(mark.id)!;
  };
  const choice = choose(comparison, { ...wishes, rowHeight: roomy });
  const frame = frameOf(choice, width, own, ruler);

  const labels = new Map(SIDES.flatMap((side) => [...labelsOf(choice, side, frame, columnRoom, ruler)]));
  const place = (side: Side): Placed[] =>
    stack(
      choice.column(side, (mark) => rowHeight(mark, labels.get(mark))),
      columnRoom,
      12,
    );
  const shared = place('shared');
  const bandBottom = Math.max(bottomOf(shared), HEIGHTS.header + 22) + HEIGHTS.footer;
  const [a, b] = ROOTS.map((root) => {
    if (own) return place(root);
    return foldsBelow ? place(root).map((fold) => ({ ...fold, y: bandBottom + fold.height / 2 + 2 })) : [];
  });

  const nodes = new Map<string, SceneNode>();
  const sheet: Sheet = {
    frame,
    ruler,
    own,
    columns: { shared, a, b },
    lanes: {
      a: lanesOf(a, shared, parentsOf(choice, 'a'), frame),
      b: lanesOf(b, shared, parentsOf(choice, 'b'), frame),
    },
    x: (side, reach) => Math.floor(width / 2) + (side === 'a' ? -reach : reach),
    nodes,
    add: (node) => (nodes.set(node.id, node), node),
    node: (id) => nodes.get(id)!,
  };
  const height = Math.max(bandBottom + HEIGHTS.footer, bottomOf(a) + 2, bottomOf(b) + 2);
  return draw(sheet, comparison, choice, labels, { width, height, bandBottom });
}

import type { Comparison, Side } from '../../../answers/answers.ts';
import { choose } from './choose.ts';
import { HEIGHTS, stack, type Placed } from './column.ts';
import { draw } from './draw.ts';
import { frameOf, parentsOf } from './frame.ts';
import { lanesOf } from './routes.ts';
import { labelsOf, roomyRows, rowHeight } from './rows.ts';
import { ROOTS, SIDES, type Scene, type SceneNode, type Size } from './scene.ts';
import type { Sheet } from './sheet.ts';
import type { Ruler } from './text.ts';

const MIN_WIDTH = 300;
/** Three columns need this much. In less, the own sides stay folded until they are asked for. */
const THREE_COLUMNS = 560;
const WIDENED = 720;
const MAX_GAP = 12;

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

const bottomOf = (column: Placed[]): number =>
  Math.max(HEIGHTS.header, ...column.map(({ y, height }) => y + height / 2));

/** Lays a comparison out. The same input always gives the same scene. */
export function layOut(comparison: Comparison, options: LayoutOptions): Scene {
  const { room, ruler, onlyShared, extra, feature } = options;
  const asked = ROOTS.some(
    (root) => extra[root] > 0 || comparison.features[root].rows.some(({ id }) => id === feature),
  );
  const own = !onlyShared && (room.width >= THREE_COLUMNS || asked);
  const width = own && room.width < THREE_COLUMNS ? WIDENED : Math.max(room.width, MIN_WIDTH);
  const foldsBelow = !own && !onlyShared;
  const columnRoom = room.height - HEIGHTS.header - 2 * HEIGHTS.footer - (foldsBelow ? HEIGHTS.fold : 0);

  // Which labels are long depends on the frame, and the frame on what is drawn: so choose twice.
  const wishes = { room: columnRoom, own, extra, feature };
  const draft = frameOf(choose(comparison, { ...wishes, rowHeight }), width, own, ruler);
  const choice = choose(comparison, { ...wishes, rowHeight: roomyRows(draft, ruler) });
  const frame = frameOf(choice, width, own, ruler);

  const labels = new Map(SIDES.flatMap((side) => [...labelsOf(choice, side, frame, columnRoom, ruler)]));
  const place = (side: Side): Placed[] =>
    stack(
      choice.column(side, (mark) => rowHeight(mark, labels.get(mark))),
      columnRoom,
      MAX_GAP,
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

import type { Arrangement } from './across.ts';
import {
  cardsInOrder,
  cardsOf,
  foldOf,
  headingOf,
  listOf,
  outsideOf,
  regionOf,
  ROOT_RADIUS,
  rootOf,
  type Block,
  type Sheet,
} from './blocks.ts';
import { elbow } from './curves.ts';
import type { Mark } from './marks.ts';
import { shift, type Point, type Root, type SceneNode } from './scene.ts';

const ROOT_X = 28;
/** Each node on the way lies this much further in than the last, so that the edges from earlier ones pass it. */
const STAGGER = 12;

/** For a narrow screen: A above the cards and B below. A's edges come down on the left, and B's up on the right. */
export function down(sheet: Sheet): Arrangement {
  const { marks, width } = sheet;
  const stopsOf = (root: Root): Mark[] =>
    marks.filter(({ side, zone }) => side === root && zone === 'between');
  const lanes = Math.max(stopsOf('a').length, stopsOf('b').length);
  const cardWidth = width - 2 * (ROOT_X + 28 + (lanes > 0 ? 6 + STAGGER * lanes : 0));
  const nodes: SceneNode[] = [];
  let y = 10;
  const append = (block: Block, x: number): void => {
    shift(block.nodes, x, y);
    nodes.push(...block.nodes);
    y += block.height;
  };

  /** From the outside inwards for A, and the reverse for B. */
  function appendFlank(root: Root): void {
    const [way, x] = root === 'a' ? [1, ROOT_X] : [-1, width - ROOT_X];
    const outside = listOf(sheet, outsideOf(sheet, root).flat(), width - 2 * ROOT_X - 70, way);
    const folds = foldOf(sheet, root).map((fold) => ({
      ...fold,
      x: way * (fold.plate!.width / 2 - 4),
      y: 11,
    }));
    const node = rootOf(sheet, root, width - 2 * ROOT_X - 80, way, sheet.lines);
    const height = Math.max(2 * ROOT_RADIUS, node.texts[1].height) + 10;
    const blocks: [Block, number][] = [
      [{ nodes: folds, height: 25 * folds.length }, 22],
      [outside, 22],
      [{ nodes: [{ ...node, y: height / 2 }], height }, 0],
      ...stopsOf(root).map((stop, at): [Block, number] => [
        listOf(sheet, [stop], width - 2 * ROOT_X - 70, way),
        22 + STAGGER * at,
      ]),
    ];
    for (const [block, indent] of root === 'a' ? blocks : blocks.toReversed())
      append(block, x + way * indent);
  }

  appendFlank('a');
  const top = y + 4;
  y += 32;
  append(cardsOf(sheet, cardsInOrder(marks), cardWidth), width / 2);
  const bottom = y + 10;
  y += 16;
  appendFlank('b');
  const height = Math.ceil(y + 8);

  function curve(root: Root, from: SceneNode, to: Point, zone: Mark['zone']): Point[] {
    const start = { x: from.x, y: from.y + Math.sign(to.y - from.y) * (from.symbol!.size / 2 + 1) };
    return elbow(start, to, zone === 'middle' ? Math.abs(to.y - (root === 'a' ? top : bottom)) : 14);
  }

  nodes.unshift(
    regionOf('a', 4, 2, width - 4, bottom),
    regionOf('b', 4, top, width - 4, height - 2),
    regionOf('shared', 4, top, width - 4, bottom),
    headingOf(sheet, 'a', width - 42, 20),
    headingOf(sheet, 'shared', width / 2, top + 15),
    headingOf(sheet, 'b', 42, height - 20),
  );
  return { nodes, height, cardWidth, curve };
}

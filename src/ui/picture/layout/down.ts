import { cardsInOrder, cardsOf, listOf, outsideOf } from './columns.ts';
import { elbow } from './curves.ts';
import { ROOTS, shift, type Root, type SceneNode } from './scene.ts';
import { groundOf, halfHeight, RADIUS, rootOf, withFold } from './sheet.ts';
import type { Arrangement, Block, Sheet } from './sheet.ts';

const ROOT_X = 28;
/** Each node on the way lies this much further in than the last, so that the edges from earlier ones pass it. */
const STAGGER = 14;

/** For a narrow screen: A above the cards and B below. A's edges come down on the left, and B's up on the right. */
export function down(sheet: Sheet): Arrangement {
  const { marks, width } = sheet;
  const [a, b] = ROOTS.map((root) => marks.filter(({ side, zone }) => side === root && zone === 'between'));
  const cardWidth = width - 2 * (ROOT_X + 30 + STAGGER * Math.max(a.length, b.length));
  const nodes: SceneNode[] = [];
  let y = 12;
  const append = (block: Block, x: number, gap = 0): number => {
    shift(block.nodes, x, y + gap);
    nodes.push(...block.nodes);
    return (y += gap + block.height);
  };
  /** From the outside inwards for A, and the reverse for B. */
  function appendFlank(root: Root, way: number): number {
    const room = width - 2 * ROOT_X - 80;
    const node = rootOf(sheet, root, room, way);
    node.y = Math.max(RADIUS, halfHeight(node.texts)) + 5;
    const blocks: [Block, number][] = [
      [withFold(sheet, listOf(sheet, outsideOf(marks, root).flat(), room, way), root, way), 22],
      [{ nodes: [node], height: 2 * node.y }, 0],
      ...{ a, b }[root].map((stop, at): [Block, number] => [
        listOf(sheet, [stop], room, way),
        22 + STAGGER * at,
      ]),
    ];
    for (const [block, inset] of way > 0 ? blocks : blocks.toReversed())
      append(block, (way > 0 ? 0 : width) + way * (ROOT_X + inset));
    return y;
  }

  const top = appendFlank('a', 1) + 4;
  const bottom = append(cardsOf(sheet, cardsInOrder(marks), cardWidth), width / 2, 32) + 10;
  y += 16;
  const height = Math.ceil(appendFlank('b', -1) + 10);
  const curve: Arrangement['curve'] = (_, { x, y: from, symbol }, to) =>
    elbow({ x, y: from + Math.sign(to.y - from) * (symbol!.size / 2 + 1) }, to, 14);
  const ground = groundOf(sheet, {
    a: [4, 2, width - 4, bottom, width - 42, 20],
    b: [4, top, width - 4, height - 2, 42, height - 20],
    shared: [4, top, width - 4, bottom, width / 2, top + 15],
  });
  return { nodes: [...ground, ...nodes], height, cardWidth, curve };
}

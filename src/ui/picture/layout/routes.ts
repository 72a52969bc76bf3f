import type { Arrival } from './arrivals.ts';
import { HEIGHTS, type Placed } from './column.ts';
import { WIDTHS, type Frame } from './frame.ts';
import type { Mark } from './marks.ts';
import type { Point, Root, SceneNode } from './scene.ts';
import type { Sheet } from './sheet.ts';

/**
 * Every parent gets a lane of its own, on its column's side of the root's. Lower parents lie nearer to their
 * column, so that lanes nest and do not cross.
 */
export function lanesOf(
  own: Placed[],
  shared: Placed[],
  parents: Mark[],
  frame: Frame,
): Map<Mark | 'root', number> {
  const among = (column: Placed[]): Mark[] =>
    column.flatMap((item) => (item.kind === 'mark' && parents.includes(item.mark) ? [item.mark] : []));
  const order = [...among(shared).reverse(), 'root' as const, ...among(own)];
  const pitch = (frame.lanes - frame.tags - 6) / order.length;
  return new Map(order.map((key, at) => [key, frame.tags + 6 + pitch * (at + 0.5)]));
}

/** From the parent, along the foot of its row, through its lane, to the tag. */
export function stemPoints(sheet: Sheet, root: Root, parent: Mark | undefined, tag: SceneNode): Point[] {
  // A node that only a detour starts from has no lane of its own.
  const lane = sheet.x(root, sheet.lanes[root].get(parent ?? 'root') ?? sheet.frame.tags + 4);
  const tail = [
    { x: lane, y: tag.y },
    { x: tag.x + (Math.sign(lane - tag.x) * tag.width) / 2, y: tag.y },
  ];
  const from = sheet.node(parent?.id ?? root);
  if (!parent) return [{ x: lane, y: from.y + from.height / 2 }, ...tail];
  const foot = from.y + Math.max(HEIGHTS.row, (from.label?.height ?? 0) + 2) / 2;
  const start =
    parent.side === 'shared'
      ? [{ x: sheet.x(root, sheet.frame.plate - 6), y: foot }]
      : [
          { x: from.x, y: from.y + from.height / 2 },
          { x: from.x, y: foot },
        ];
  return [...start, { x: lane, y: start.at(-1)!.y }, ...tail];
}

/** From the tag to one of its marks. */
export function twigPoints(
  sheet: Sheet,
  root: Root,
  { backwards }: Arrival,
  mark: Mark,
  tag: SceneNode,
): Point[] {
  const { frame } = sheet;
  const { y } = sheet.node(mark.id);
  const at = (reach: number, height: number): Point => ({ x: sheet.x(root, reach), y: height });
  if (mark.side !== 'shared') {
    const fork = frame.lanes + 11;
    const end = frame.lanes + WIDTHS.ownFork - WIDTHS.ownSymbol / 2 - 1;
    return [at(fork, tag.y + tag.height / 2), at(fork, y), at(end, y)];
  }
  const fork = frame.plate + (backwards ? 7 : WIDTHS.fork - 6);
  const bend = y === tag.y ? [] : [at(fork, tag.y), at(fork, y)];
  return [at(frame.plate + WIDTHS.fork, tag.y), ...bend, at(frame.plate, y)];
}

import type { Side } from '../../../answers/answers.ts';
import type { Mark } from './marks.ts';
import { SIDES, textAt, type Point, type Root, type SceneNode, type Text } from './scene.ts';
import { FONTS, type Typesetter } from './text.ts';

/** What an arrangement is made from. */
export interface Sheet {
  marks: Mark[];
  width: number;
  /** How many features are shared, and how many of each side are not drawn. */
  shared: number;
  folded: Record<Side, number>;
  /** A caption may share its line with the name. */
  compact: boolean;
  /** The most lines of a name. A caption has one less, and a root's name one more. */
  lines: number;
  /** Between two cards. */
  gap: number;
  set: Typesetter;
}

/** Nodes stacked from y = 0 downwards. */
export interface Block {
  nodes: SceneNode[];
  height: number;
}

/** The nodes in their places, and the curve for a link from a root or from a node between it and the middle. */
export interface Arrangement extends Block {
  cardWidth: number;
  curve(root: Root, from: SceneNode, to: Point, zone: Mark['zone']): Point[];
}

/** The radius of a root, and the width of a plain node. */
export const [RADIUS, DOT] = [16, 8];
/** Beyond six levels, there would be no room for a label. */
export const insetOf = ({ under }: Mark): number => (under ? Math.min(insetOf(under) + 13, 6 * 13) : 0);

export function nodeOf(mark: Mark, x: number, y: number, size: number, texts: Text[]): SceneNode {
  const { id, side, node, under } = mark;
  const role = mark.zone === 'root' ? 'root' : mark.isContext ? 'context' : 'feature';
  const symbol = { shape: node.shape, size };
  return { id, role, side, term: node.term, x, y, symbol, texts, under: under?.id };
}

/** A name and its caption around y = 0, in `room` to the left (−1) or right (1): on one line if they may, and fit. */
export function textsOf(sheet: Sheet, mark: Mark, room: number, way: number, mayShare: boolean): Text[] {
  const { set, lines } = sheet;
  const align = way > 0 ? 'left' : 'right';
  const font = mark.zone === 'middle' ? FONTS.feature : FONTS.small;
  const name = textAt('name', set(mark.name, font, room, lines), 0, align);
  if (!mark.caption) return [name];
  const caption = textAt('caption', set(mark.caption, FONTS.small, room, lines - 1), 0, align);
  if (!mayShare || name.lines.length + caption.lines.length > 2 || caption.width + 5 + name.width > room)
    [name.y, caption.y] = [caption.height / 2, -name.height / 2];
  else if (way > 0) name.x = caption.width + 5;
  else caption.x = -name.width - 5;
  return [name, caption];
}

export const halfHeight = (texts: Text[]): number =>
  Math.max(...texts.map(({ y, height }) => Math.abs(y) + height / 2));

/** A root with its name on the left (−1) or on the right (1). */
export function rootOf({ marks, set, lines }: Sheet, root: Root, room: number, way: number): SceneNode {
  const mark = marks.find(({ id }) => id === root)!;
  const letter = textAt('letter', set(root.toUpperCase(), FONTS.root, 30));
  const name = textAt('name', set(mark.name, FONTS.root, room, lines + 1), way * (RADIUS + 6));
  return nodeOf(mark, 0, 0, 2 * RADIUS, [letter, { ...name, align: way > 0 ? 'left' : 'right' }]);
}

/** Adds "+ N more" to the end of a block, if anything of that side is not drawn. */
export function withFold({ folded, set }: Sheet, { nodes, height }: Block, side: Side, way = 0): Block {
  if (folded[side] === 0) return { nodes, height };
  const texts = [textAt('name', set(`+ ${folded[side].toLocaleString('en')} more`, FONTS.fold, 200))];
  const plate = { x: 0, y: 0, width: texts[0].width + 14, height: 20 };
  const [x, y] = [way * (plate.width / 2 - 4), height + (way ? 12 : 16)];
  const fold: SceneNode = { id: `fold-${side}`, role: 'fold', side, x, y, plate, texts };
  return { nodes: [...nodes, fold], height: height + 26 };
}

/** The tinted regions, each given by its left, top, right and bottom, and then the place of its heading. */
export function groundOf({ shared, set }: Sheet, places: Record<Side, number[]>): SceneNode[] {
  const common = shared > 0 ? `${shared.toLocaleString('en')} in common` : 'Nothing in common';
  return SIDES.toReversed().flatMap((side): SceneNode[] => {
    const [left, top, right, bottom, x, y] = places[side];
    const plate = { x: (left + right) / 2, y: (top + bottom) / 2, width: right - left, height: bottom - top };
    const heading = set(side === 'shared' ? common : `Only ${side.toUpperCase()}`, FONTS.heading, 200);
    return [
      { id: `region-${side}`, role: 'region', side, x: 0, y: 0, plate, texts: [] },
      { id: `heading-${side}`, role: 'note', side, x, y, texts: [textAt('name', heading)] },
    ];
  });
}

import type { Comparison, Side } from '../../../answers/answers.ts';
import { featureCount } from './choose.ts';
import { HEIGHTS } from './column.ts';
import { WIDTHS } from './frame.ts';
import type { Mark } from './marks.ts';
import { LABEL_GAP, plateOf, SHAPES, type Root, type SceneNode } from './scene.ts';
import type { Sheet } from './sheet.ts';
import { fitLabel, FONTS, type Font, type Label } from './text.ts';

const ROOT_SIZE = 26;
const ROOT_Y = 22;
export const SYMBOL_SIZES = { min: 6, max: 17 };

const count = (value: number): string => value.toLocaleString('en');
const OUTWARDS = { a: 'left', b: 'right' } as const;

type Words = Pick<SceneNode, 'id' | 'role' | 'side' | 'x' | 'y'>;

/** A node that is nothing but a line of text, with `padding` around it. */
function words(sheet: Sheet, node: Words, text: string, font: Font, room: number, padding = 0): SceneNode {
  const label = fitLabel(text, font, room - 2 * padding, 1, sheet.ruler);
  const size = { width: label.width + 2 * padding, height: label.height + padding * 0.75 };
  return { ...node, ...size, shape: 'pill', label: { ...label, place: 'centre' } };
}

/** The same node, moved so that it begins `reach` from the middle. */
const from = (sheet: Sheet, reach: number, node: SceneNode): SceneNode => ({
  ...node,
  x: sheet.x(node.side, reach + node.width / 2),
});

export function addRoot(sheet: Sheet, comparison: Comparison, root: Root): void {
  const reach = sheet.lanes[root].get('root')!;
  const outside = sheet.frame.edge - reach - ROOT_SIZE / 2 - LABEL_GAP;
  // Without the own sides there may be no room outside, and the name goes over the shared column.
  const inwards = outside < 110;
  const room = inwards ? reach - ROOT_SIZE / 2 - LABEL_GAP - 6 : outside;
  const label = fitLabel(comparison[root].label, FONTS.root, room, 2, sheet.ruler);
  const place = OUTWARDS[inwards ? (root === 'a' ? 'b' : 'a') : root];
  const at = { side: root, x: sheet.x(root, reach), y: ROOT_Y };
  const size = { width: ROOT_SIZE, height: ROOT_SIZE };
  const shape = SHAPES[comparison[root].shape];
  sheet.add({ ...at, ...size, id: root, role: 'root', shape, label: { ...label, place } });
  sheet.add(
    words(sheet, { ...at, id: `letter-${root}`, role: 'letter' }, root.toUpperCase(), FONTS.fold, 20),
  );
}

/** The shared column's backdrop, with its heading if the roots' names leave room for one. */
export function addBand(sheet: Sheet, comparison: Comparison, bottom: number): void {
  const headed = sheet.node('a').label?.place === 'left' && sheet.node('b').label?.place === 'right';
  const top = headed ? 8 : HEIGHTS.header - 3;
  const at = { side: 'shared', x: sheet.x('shared', 0) } as const;
  const width = 2 * sheet.frame.plate + 8;
  sheet.add({
    ...at,
    id: 'band',
    role: 'band',
    shape: 'panel',
    y: (top + bottom) / 2,
    width,
    height: bottom - top,
  });
  const shared = featureCount(comparison, 'shared');
  if (!headed && shared > 0) return;
  const heading = { ...at, id: 'heading', role: 'caption', y: headed ? ROOT_Y + 2 : top + 14 } as const;
  sheet.add(
    words(sheet, heading, shared ? `${count(shared)} in common` : 'Nothing in common', FONTS.fold, width),
  );
}

export function addCaption(sheet: Sheet, side: Side, distance: number, y: number): void {
  const node = {
    id: `caption-${side}-${distance}`,
    role: 'caption',
    side,
    x: sheet.x('shared', 0),
    y,
  } as const;
  const steps = distance === 1 ? '1 step' : `${distance} steps`;
  if (side === 'shared') sheet.add(words(sheet, node, `within ${steps}`, FONTS.small, 2 * sheet.frame.plate));
  else {
    const caption = words(sheet, node, `${steps} away`, FONTS.fold, sheet.frame.ownLabel);
    sheet.add(from(sheet, sheet.frame.lanes + WIDTHS.ownFork + WIDTHS.ownSymbol / 2 + LABEL_GAP, caption));
  }
}

export function addFold(sheet: Sheet, side: Side, folded: number, y: number): SceneNode {
  const { frame } = sheet;
  const node = { id: `fold-${side}`, role: 'fold', side, x: sheet.x('shared', 0), y } as const;
  const text = `+ ${count(folded)} more`;
  if (side === 'shared') return sheet.add(words(sheet, node, text, FONTS.fold, 2 * frame.plate, 9));
  const reach = sheet.own ? frame.lanes + 10 : 6;
  const whose = sheet.own ? text : `${text} of ${side.toUpperCase()}`;
  return sheet.add(from(sheet, reach, words(sheet, node, whose, FONTS.fold, frame.edge - reach, 9)));
}

/** The area of a shared mark's symbol is in step with its contribution, of which `top` is the largest. */
export function addMark(sheet: Sheet, mark: Mark, label: Label, y: number, top: number): void {
  const { frame } = sheet;
  const { id, side } = mark;
  const node = { id, role: 'feature', side, shape: SHAPES[mark.node.shape], y } as const;
  if (side !== 'shared') {
    const x = sheet.x(side, frame.lanes + WIDTHS.ownFork);
    const size = { width: WIDTHS.ownSymbol, height: WIDTHS.ownSymbol };
    sheet.add({ ...node, ...size, x, label: { ...label, place: OUTWARDS[side] } });
    return;
  }
  const size = Math.max(SYMBOL_SIZES.min, SYMBOL_SIZES.max * Math.sqrt(mark.contribution / top || 0));
  const height = Math.max(label.height + 4, 20);
  const middle = sheet.x(side, 0);
  sheet.add({
    id: plateOf(id),
    role: 'plate',
    side,
    shape: 'panel',
    x: middle,
    y,
    width: 2 * frame.plate,
    height,
  });
  const x = middle - frame.plate + WIDTHS.symbol / 2;
  const gap = (WIDTHS.symbol - size) / 2;
  sheet.add({ ...node, x, width: size, height: size, label: { ...label, place: 'right', gap } });
}

import type { Side } from '../../../answers/answers.ts';
import { indentOf, type Mark } from './marks.ts';
import { ROOTS, type Root, type SceneNode, type Text } from './scene.ts';
import { FONTS, type Label, type Typesetter } from './text.ts';
import type { Wording } from './wording.ts';

/** What an arrangement is made from. */
export interface Sheet {
  marks: Mark[];
  width: number;
  /** How many features of each side there are, and how many of them are not drawn. */
  totals: Record<Side, number>;
  folded: Record<Side, number>;
  /** A caption may share its line with the name. */
  compact: boolean;
  /** The most lines of a name. A caption has one less, and a root's name one more. */
  lines: number;
  /** Between two cards. */
  gap: number;
  set: Typesetter;
  word(mark: Mark): Wording;
}

/** Nodes stacked from y = 0 downwards. */
export interface Block {
  nodes: SceneNode[];
  height: number;
}

export const ROOT_RADIUS = 16;
export const DOT = 8;
export const INDENT = 13;
/** Beyond this many, there would be no room for a label. */
const MAX_INDENT = 6;
const FOLD_HEIGHT = 20;

export const text = (kind: Text['kind'], label: Label, x: number, y: number, align: Text['align']): Text => ({
  ...label,
  kind,
  x,
  y,
  align,
});

export function nodeOf(mark: Mark, x: number, y: number, size: number, texts: Text[]): SceneNode {
  const { id, side, node } = mark;
  const role = mark.zone === 'root' ? 'root' : mark.isContext ? 'context' : 'feature';
  return {
    id,
    role,
    side,
    term: node.term,
    x,
    y,
    symbol: { shape: node.shape, size },
    texts,
    under: mark.under?.id,
  };
}

/** A root with its name on the left (−1) or on the right (1). */
export function rootOf(
  { marks, set }: Sheet,
  root: Root,
  width: number,
  way: number,
  lines: number,
): SceneNode {
  const mark = marks.find(({ id }) => id === root)!;
  const name = set(mark.node.label, FONTS.root, width, lines);
  return nodeOf(mark, 0, 0, 2 * ROOT_RADIUS, [
    text('letter', set(root.toUpperCase(), FONTS.root, 30), 0, 0, 'center'),
    text('name', name, way * (ROOT_RADIUS + 6), 0, way > 0 ? 'left' : 'right'),
  ]);
}

/** "+ N more", centred on the origin. */
export function foldOf({ folded, set }: Sheet, side: Side): SceneNode[] {
  const label = set(`+ ${folded[side].toLocaleString('en')} more`, FONTS.fold, 200);
  const plate = { x: 0, y: 0, width: label.width + 14, height: FOLD_HEIGHT };
  const texts = [text('name', label, 0, 0, 'center')];
  return folded[side] > 0 ? [{ id: `fold-${side}`, role: 'fold', side, x: 0, y: 0, plate, texts }] : [];
}

/** A mark, followed by all that hangs under it. */
export const familyOf = (marks: Mark[], head: Mark): Mark[] => [
  head,
  ...marks.filter(({ under }) => under === head).flatMap((mark) => familyOf(marks, mark)),
];

/** The caption of a mark outside the middle. Its distance comes first, so that it is never cut off. */
export function captionOf(sheet: Sheet, mark: Mark): string {
  const { caption, steps } = sheet.word(mark);
  return steps ? `${steps} · ${caption}` : caption;
}

/** Dots at x = 0 with their labels on the left (−1) or right (1). Neighbours by one property share their caption. */
export function listOf(sheet: Sheet, marks: Mark[], width: number, way: number): Block {
  const align = way > 0 ? 'left' : 'right';
  let [height, last] = [0, ''];
  const nodes = marks.map((mark) => {
    const indent = INDENT * Math.min(indentOf(mark), MAX_INDENT);
    const room = Math.max(20, width - indent - 9);
    const name = sheet.set(sheet.word(mark).name, FONTS.small, room, sheet.lines);
    const texts = [text('name', name, way * 9, 0, align)];
    const key = `${mark.links[mark.side as Root]!.from.id} ${captionOf(sheet, mark)}`;
    if (key !== last) {
      const caption = sheet.set(captionOf(sheet, mark), FONTS.small, room, sheet.lines - 1);
      texts.push(text('caption', caption, way * 9, -(name.height + caption.height) / 2, align));
      height += caption.height + (height > 0 ? 3 : 0);
    }
    last = key;
    height += name.height + 4;
    return nodeOf(mark, way * indent, height - name.height / 2 - 4, DOT - 1, texts);
  });
  return { nodes, height };
}

/** The cards in order: those reached directly in the middle, and those that share a way together, towards the ends. */
export function cardsInOrder(marks: Mark[]): Mark[][] {
  const wayOf = (mark: Mark, root: Root): number[] => {
    const { from } = mark.links[root]!;
    return from.zone === 'between' ? [...wayOf(from, root), marks.indexOf(from)] : [];
  };
  const groups = new Map<number | undefined, { family: Mark[]; key: string }[]>();
  const joined = new Map<number, number>();
  for (const head of marks.filter(({ zone, under }) => zone === 'middle' && !under)) {
    const family = familyOf(marks, head);
    const ways = ROOTS.map((root) => family.flatMap((mark) => wayOf(mark, root)));
    const firsts = ways.flatMap((way) => way.slice(0, 1));
    const group = firsts.map((first) => joined.get(first)).find(Boolean) ?? firsts.at(0);
    for (const first of firsts) if (!joined.has(first)) joined.set(first, group!);
    const key = ways.map((way) => String.fromCharCode(...way)).join('\0');
    groups.set(group, [...(groups.get(group) ?? []), { family, key }]);
  }
  const [above, below]: Mark[][][] = [[], []];
  for (const [group, cards] of groups) {
    if (group === undefined) continue;
    const sorted = cards
      .sort((x, y) => Number(x.key > y.key) - Number(x.key < y.key))
      .map(({ family }) => family);
    if (above.flat().length <= below.flat().length) above.push(...sorted);
    else below.unshift(...sorted);
  }
  return [...above, ...(groups.get(undefined) ?? []).map(({ family }) => family), ...below];
}

/** The middle column, centred on x = 0. `clearance` is the least distance of a mark from the one above it. */
export function cardsOf(
  sheet: Sheet,
  cards: Mark[][],
  width: number,
  clearance?: (mark: Mark) => number,
): Block {
  const strongest = Math.max(...cards.flat().map(({ contribution }) => contribution));
  const nodes: SceneNode[] = [];
  let bottom = -sheet.gap;
  for (const family of cards) {
    const first = nodes.length;
    let top = 0;
    bottom += sheet.gap;
    for (const mark of family) {
      const x = 14 + INDENT * Math.min(indentOf(mark), MAX_INDENT);
      const texts = cardTexts(sheet, mark, width - x - 7);
      const half =
        Math.max(...texts.map(({ y, height }) => Math.abs(y) + height / 2)) + (mark.under ? 1.5 : 4);
      const y = Math.max(bottom + half, (nodes.at(-1)?.y ?? 0) + (clearance?.(mark) ?? 0));
      if (!mark.under) top = y - half;
      const size = Math.max(DOT - 1, (mark.under ? 11 : 16) * Math.sqrt(mark.contribution / strongest || 0));
      nodes.push(nodeOf(mark, x - width / 2, y, size, texts));
      bottom = y + half - (family.length > 1 && !mark.under ? 2 : 0);
    }
    if (family.length > 1) bottom += 3;
    const head = nodes[first];
    head.plate = { x: -head.x, y: (top + bottom) / 2 - head.y, width, height: bottom - top };
  }
  for (const fold of foldOf(sheet, 'shared')) {
    bottom += 6 + FOLD_HEIGHT;
    nodes.push({ ...fold, y: bottom - FOLD_HEIGHT / 2 });
  }
  return { nodes, height: Math.max(0, bottom) };
}

/** The texts right of a symbol, up to `end`: the caption before the name if it may and both fit, and else above it. */
function cardTexts({ set, word, compact, lines }: Sheet, mark: Mark, end: number): Text[] {
  const words = word(mark);
  const note = words.steps ?? words.sign;
  const start = mark.under ? 9 : 13;
  const notes = note
    ? [text('caption', set(note, mark.words ? FONTS.root : FONTS.small, 40), end, 0, 'right')]
    : [];
  const room = end - start - (notes[0] ? notes[0].width + 4 : 0);
  const name = set(words.name, FONTS.feature, room, lines);
  if (!words.caption) return [text('name', name, start, 0, 'left'), ...notes];
  const caption = set(words.caption, FONTS.small, room, compact ? lines - 1 : 2);
  const inline =
    (compact || mark.under) &&
    name.lines.length + caption.lines.length === 2 &&
    caption.width + 5 + name.width <= room;
  return [
    text('name', name, inline ? start + caption.width + 5 : start, inline ? 0 : caption.height / 2, 'left'),
    text('caption', caption, start, inline ? 0 : -name.height / 2, 'left'),
    ...notes,
  ];
}

/** The marks that lead nowhere shared, in families. Those by one property stay together. */
export function outsideOf(sheet: Sheet, root: Root): Mark[][] {
  const heads = sheet.marks.filter(({ side, zone, under }) => side === root && zone === 'outside' && !under);
  const keys = heads.map((mark) => `${mark.links[root]!.from.id} ${captionOf(sheet, mark)}`);
  return [...new Set(keys)]
    .flatMap((key) => heads.filter((_, at) => keys[at] === key))
    .map((head) => familyOf(sheet.marks, head));
}

/** A tinted region between two corners. */
export function regionOf(side: Side, left: number, top: number, right: number, bottom: number): SceneNode {
  const plate = { x: 0, y: 0, width: right - left, height: bottom - top };
  return {
    id: `region-${side}`,
    role: 'region',
    side,
    x: (left + right) / 2,
    y: (top + bottom) / 2,
    plate,
    texts: [],
  };
}

export function headingOf({ totals, set }: Sheet, side: Side, x: number, y: number): SceneNode {
  const common = totals.shared > 0 ? `${totals.shared.toLocaleString('en')} in common` : 'Nothing in common';
  const label = set(side === 'shared' ? common : `Only ${side.toUpperCase()}`, FONTS.heading, 200);
  return { id: `heading-${side}`, role: 'note', side, x, y, texts: [text('name', label, 0, 0, 'center')] };
}

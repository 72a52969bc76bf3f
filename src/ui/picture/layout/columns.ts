import { chainOf, type Mark } from './marks.ts';
import { ROOTS, shift, textAt, type Root, type SceneNode } from './scene.ts';
import { DOT, halfHeight, insetOf, nodeOf, textsOf, withFold, type Block, type Sheet } from './sheet.ts';
import { FONTS } from './text.ts';

/** A mark, followed by all that hangs under it. */
function familyOf(marks: Mark[], head: Mark): Mark[] {
  return [head, ...marks.filter(({ under }) => under === head).flatMap((mark) => familyOf(marks, mark))];
}

const groupsOf = <T>(all: T[], keyOf: (each: T) => unknown): T[][] =>
  [...new Set(all.map(keyOf))].map((key) => all.filter((each) => keyOf(each) === key));
const wayTo = ({ links, side, caption }: Mark): string => `${links[side as Root]!.from.id} ${caption}`;

/** The marks that lead nowhere shared, in families. Those by one property stay together. */
export function outsideOf(marks: Mark[], root: Root): Mark[][] {
  const heads = marks.filter(({ side, zone, under }) => side === root && zone === 'outside' && !under);
  return groupsOf(heads, wayTo)
    .flat()
    .map((head) => familyOf(marks, head));
}

/** Dots at x = 0 with their labels on the left (−1) or right (1). Neighbours by one property share their caption. */
export function listOf(sheet: Sheet, marks: Mark[], width: number, way: number): Block {
  let height = 0;
  const nodes = marks.map((mark, at) => {
    const shown = at > 0 && wayTo(mark) === wayTo(marks[at - 1]) ? { ...mark, caption: '' } : mark;
    const texts = textsOf(sheet, shown, Math.max(20, width - insetOf(mark) - 9), way, false);
    height += 2 * halfHeight(texts) + (at > 0 && shown.caption ? 7 : 4);
    shift(texts, way * 9, -texts[0].y);
    return nodeOf(mark, way * insetOf(mark), height - texts[0].height / 2 - 4, DOT - 1, texts);
  });
  return { nodes, height };
}

/** The families of the middle. Those that share a way stay together near an end, where its nodes have room. */
export function cardsInOrder(marks: Mark[]): Mark[][] {
  const cards = marks
    .filter(({ zone, under }) => zone === 'middle' && !under)
    .map((head) => familyOf(marks, head));
  const firstStop = (card: Mark[]): Mark | undefined =>
    ROOTS.flatMap((root) => card.map((mark) => chainOf(mark, root).at(-1)!)).find(
      ({ zone }) => zone === 'between',
    );
  const [above, below]: Mark[][][] = [[], []];
  for (const group of groupsOf(cards.filter(firstStop), firstStop))
    if (above.flat().length <= below.flat().length) above.push(...group);
    else below.unshift(...group);
  return [...above, ...cards.filter((card) => !firstStop(card)), ...below];
}

/** The middle column, centred on x = 0. `rises` has the least distance of a mark from the one above it. */
export function cardsOf(sheet: Sheet, cards: Mark[][], width: number, rises?: Map<Mark, number>): Block {
  const strongest = Math.max(...cards.flat().map(({ contribution }) => contribution));
  const nodes: SceneNode[] = [];
  let bottom = 0;
  for (const family of cards) {
    if (bottom > 0) bottom += sheet.gap;
    for (const mark of family) {
      const [x, start] = [14 + insetOf(mark), mark.under ? 9 : 13];
      const note = mark.note && sheet.set(mark.note, mark.words ? FONTS.root : FONTS.small, 40);
      const room = width - x - start - 7 - (note ? note.width + 4 : 0);
      const texts = textsOf(sheet, mark, room, 1, sheet.compact || mark.under !== undefined);
      shift(texts, start, 0);
      if (note) texts.push(textAt('caption', note, width - x - 7, 'right'));
      const half = halfHeight(texts);
      const y = Math.max(
        bottom + half + (mark.under ? -1 : 4),
        (nodes.at(-1)?.y ?? 0) + (rises?.get(mark) ?? 0),
      );
      const size = Math.max(DOT - 1, (mark.under ? 11 : 16) * Math.sqrt(mark.contribution / strongest || 0));
      nodes.push(nodeOf(mark, x - width / 2, y, size, texts));
      bottom = y + half + 4;
    }
    const head = nodes.at(-family.length)!;
    const top = head.y - halfHeight(head.texts) - 4;
    head.plate = { x: -head.x, y: (top + bottom) / 2 - head.y, width, height: bottom - top };
  }
  return withFold(sheet, { nodes, height: bottom }, 'shared');
}

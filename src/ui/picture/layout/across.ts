import { cardsInOrder, cardsOf, listOf, outsideOf } from './columns.ts';
import { rim, step, sweep, touches } from './curves.ts';
import { chainOf, depthOf, type Link, type Mark } from './marks.ts';
import { mostThatFit } from './most-that-fit.ts';
import { boxesOf, clamp, ROOTS, shift, type Point, type Root } from './scene.ts';
import { DOT, groundOf, halfHeight, insetOf, nodeOf, RADIUS, rootOf, textsOf, withFold } from './sheet.ts';
import type { Arrangement, Block, Sheet } from './sheet.ts';
import { FONTS } from './text.ts';

type Flank = { nodes: Block['nodes']; reach: number[] };

const HEADER = 30;
/** After each column of labels, room for edges to change their height. */
const GUTTER = 16;
/** The least widths: from a root to the first column on the way, of such a column, and outside a root. */
const [LEAD, COLUMN, OUTER] = [36, 76, 100];
const INWARDS = { a: 1, b: -1 };

const widestCard = (width: number): number => Math.round(clamp(width * 0.27, 170, 300));
/** How many nodes in a row fit between a root and the middle. */
export const depthFor = (width: number): number =>
  Math.max(1, Math.floor(((width - widestCard(width)) / 2 - LEAD - OUTER) / COLUMN));

/** Each column gets what its labels need, and they share what is short or left over. */
function widthsOf(sheet: Sheet): Record<'card' | 'inner' | 'lead' | 'column', number> {
  const { marks, width, set, compact } = sheet;
  const need = (zone: Mark['zone']): number =>
    marks.reduce((most, mark) => {
      if (mark.zone !== zone) return most;
      const [name, caption] = [mark.name, mark.caption].map((text) => set(text, FONTS.small, 300).width);
      const isInline = zone === 'middle' && (compact || mark.under);
      return Math.max(most, insetOf(mark) + (isInline ? name + caption : Math.max(name, caption)));
    }, 0);
  const card = clamp(need('middle') + 80, 170, widestCard(width));
  const [flank, depth] = [(width - card) / 2, Math.max(...marks.map(depthOf))];
  const outer = Math.min(230, Math.max(need('root') + 30, need('outside') + 60));
  const column = Math.min(170, need('between') + GUTTER + 2);
  const [least, wanted] =
    depth > 0 ? [LEAD + depth * Math.min(COLUMN, column), 64 + depth * column] : [84, 130];
  const share = Math.min((flank * wanted) / (wanted + outer), flank - Math.min(outer, 136));
  const inner = Math.round(clamp(share, least, flank - OUTER));
  const lead = Math.round(Math.max(LEAD, (inner - depth * column) * 0.6, inner / (1 + 2.4 * depth)));
  return { card, inner, lead, column: Math.floor((inner - lead) / Math.max(1, depth)) };
}

/** A root at the origin, with what leads nowhere shared above and below its name, and how far each half reaches. */
function flankOf(sheet: Sheet, root: Root, families: Mark[][], width: number): Flank {
  const [way, spread] = [-INWARDS[root], Math.round(clamp(width * 0.24, 28, 70))];
  const list = (half: Mark[][]): Block => listOf(sheet, half.flat(), width - spread - 2, way);
  const upper = (at: number): Block => list(families.slice(0, at));
  const lower = (at: number): Block => withFold(sheet, list(families.slice(at)), root, way);
  const split = mostThatFit(0, families.length, (at) => upper(at).height <= lower(at).height + 16);
  const [above, below] = [upper(split), lower(split)];
  const node = rootOf(sheet, root, width - RADIUS - 8, way);
  const clear = Math.max(RADIUS, halfHeight(node.texts)) + 10;
  shift(above.nodes, way * spread, 2 - clear - above.height);
  shift(below.nodes, way * spread, clear);
  const nodes = [node, ...above.nodes, ...below.nodes];
  return { nodes, reach: [clear + above.height, clear + below.height] };
}

/**
 * The roots face each other across the cards. A node on the way lies level with the first card that it leads to, with
 * its label above that level. So an edge can always change height in a gutter, and then run level to its target.
 */
export function across(sheet: Sheet): Arrangement {
  const { marks, width } = sheet;
  const { card, inner, lead, column } = widthsOf(sheet);
  const rootX = (root: Root): number => width / 2 - INWARDS[root] * (card / 2 + inner);
  const cards = cardsInOrder(marks);
  const rises = new Map<Mark, number>();
  const stops = marks.flatMap((mark) => {
    if (mark.zone !== 'between') return [];
    const root = mark.side as Root;
    const leadsOn = ({ from }: Link): boolean =>
      from.zone === 'between' && chainOf(from, root).includes(mark);
    const level = cards.flat().find(({ links }) => leadsOn(links[root]!))!;
    const texts = textsOf(sheet, mark, column - GUTTER, INWARDS[root], sheet.compact);
    rises.set(level, Math.max(rises.get(level) ?? 0, 2 * halfHeight(texts) + 12));
    shift(texts, 0, -6 - halfHeight(texts));
    const x = rootX(root) + INWARDS[root] * (lead + column * (depthOf(mark) - 1));
    return { node: nodeOf(mark, x, 0, DOT + 1, texts), level };
  });
  const middle = cardsOf(sheet, cards, card, rises);
  for (const { node, level } of stops) node.y = middle.nodes.find(({ id }) => id === level.id)!.y;
  const between = stops.map(({ node }) => node);

  const [a, b] = ROOTS.map((root) => {
    // What branches off on the way goes to that node's half.
    const pull = ([{ links }]: Mark[]): number =>
      between.find(({ id }) => id === links[root]!.from.id)?.y ?? middle.height / 2;
    const families = outsideOf(marks, root).sort((one, other) => pull(one) - pull(other));
    return flankOf(sheet, root, families, rootX('a') - 8);
  });
  const [up, down] = [0, 1].map((half) => Math.max(a.reach[half], b.reach[half]));
  // The roots leave mid-height only to make room for an expanded node.
  const flanks = marks.some(({ isContext }) => isContext) ? up + down : 2 * Math.max(up, down);
  const body = Math.max(middle.height, flanks, 160);
  shift(middle.nodes, width / 2, 0);
  // The room that a label takes above the first card does not count, so that a single card is level with the roots.
  const first = middle.nodes.at(0);
  const above = first?.plate ? first.y + first.plate.y - first.plate.height / 2 : 0;
  shift([...middle.nodes, ...between], 0, HEADER + Math.max(0, (body - middle.height - above) / 2));
  for (const root of ROOTS)
    shift({ a, b }[root].nodes, rootX(root), HEADER + clamp(body / 2, up, body - down));

  /** The gentlest curve that keeps clear of the other nodes. The last choice always does. */
  const curve: Arrangement['curve'] = (root, from, to, zone) => {
    const way = INWARDS[root];
    const ray = (reach: number): Point[] => {
      const towards = { x: from.x + (reach - from.x) * (zone === 'outside' ? 0.3 : 0.5), y: to.y };
      return sweep(rim(from, RADIUS + 2, towards), to, reach);
    };
    if (from.role === 'root' && zone !== 'middle') return ray(to.x);
    const start = { x: from.x + (zone === 'outside' ? -way : way) * (DOT / 2 + 1), y: from.y };
    const gutter = zone === 'outside' ? [-DOT, RADIUS + 2 - lead] : [column - GUTTER + 1, column - 6];
    const choices =
      from.role === 'root'
        ? [0, 0.3, 0.55, 0.8, 1].map((part) => ray(to.x - way * (inner - lead + DOT) * part))
        : [step(start, to), step(start, to, ...gutter.map((x) => from.x + way * x))];
    const others = [...between, a.nodes[0], b.nodes[0]].filter(
      (node) => node !== from && (zone !== 'between' || node.y !== to.y),
    );
    return choices.find((points) => !touches(points, others.flatMap(boxesOf), 4)) ?? choices.at(-1)!;
  };

  const [left, right, bottom] = [
    (width - card) / 2 - 9,
    (width + card) / 2 + 9,
    Math.ceil(HEADER + body + 10),
  ];
  const ground = groundOf(sheet, {
    a: [4, 2, right, bottom, left / 2, 17],
    b: [left, 2, width - 4, bottom, width - left / 2, 17],
    shared: [left, 2, right, bottom, width / 2, 17],
  });
  const nodes = [...ground, ...a.nodes, ...b.nodes, ...between, ...middle.nodes];
  return { nodes, height: bottom + 2, cardWidth: card, curve };
}

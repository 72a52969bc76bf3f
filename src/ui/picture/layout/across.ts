import {
  captionOf,
  cardsInOrder,
  cardsOf,
  DOT,
  foldOf,
  headingOf,
  INDENT,
  listOf,
  nodeOf,
  outsideOf,
  regionOf,
  ROOT_RADIUS,
  rootOf,
  text,
  type Block,
  type Sheet,
} from './blocks.ts';
import { rim, step, sweep, touches } from './curves.ts';
import { depthOf, indentOf, type Mark } from './marks.ts';
import {
  boxesOf,
  clamp,
  mostThatFit,
  ROOTS,
  shift,
  type Point,
  type Root,
  type SceneNode,
  type Text,
} from './scene.ts';
import { FONTS, type Font } from './text.ts';

/** Nodes in their places, and the curve for a link from a root or from a node between it and the middle. */
export interface Arrangement {
  nodes: SceneNode[];
  height: number;
  /** The width of the cards, which are centred. */
  cardWidth: number;
  curve(root: Root, from: SceneNode, to: Point, zone: Mark['zone']): Point[];
}

const MARGIN = 8;
const HEADER = 30;
/** After each column of labels, room for edges to change their height. */
const GUTTER = 16;
/** From a root to the first column between it and the middle. */
const LEAD = 36;
const INWARDS = { a: 1, b: -1 };

const cardWidthFor = (width: number): number => Math.round(clamp(width * 0.27, 170, 300));

/** The width of a card that has a mark's labels unbroken. */
function cardNeed({ set, word, compact }: Sheet, mark: Mark): number {
  if (mark.zone !== 'middle') return 0;
  const name = set(word(mark).name, FONTS.feature, 400).width;
  const caption = set(word(mark).caption, FONTS.small, 400).width;
  return 72 + INDENT * indentOf(mark) + (compact || mark.under ? name + caption : Math.max(name, caption));
}

/** How many nodes in a row fit between a root and the middle. */
export const depthFor = (width: number): number =>
  Math.max(1, Math.floor(((width - cardWidthFor(width)) / 2 - LEAD - 100) / 76));

/** The label of a node on the way, above its level and inwards from it. A tight picture has it on one line if it can. */
function stopTexts(sheet: Sheet, mark: Mark, room: number): Text[] {
  const align = mark.side === 'a' ? 'left' : 'right';
  const name = sheet.set(sheet.word(mark).name, FONTS.small, room, sheet.lines);
  const caption = sheet.set(captionOf(sheet, mark), FONTS.small, room, sheet.lines - 1);
  const y = -6 - name.height / 2;
  if (!sheet.compact || name.lines.length + caption.lines.length > 2 || caption.width + 5 + name.width > room)
    return [
      text('name', name, 0, y, align),
      text('caption', caption, 0, y - (name.height + caption.height) / 2, align),
    ];
  const [nameX, captionX] = align === 'left' ? [caption.width + 5, 0] : [0, -name.width - 5];
  return [text('name', name, nameX, y, align), text('caption', caption, captionX, y, align)];
}

/** Splits what leads nowhere shared into two lists, above and below the root's name. */
function halvesOf(sheet: Sheet, root: Root, families: Mark[][], width: number): Block[] {
  const way = -INWARDS[root];
  const splitAt = (at: number): Block[] => {
    const [above, below] = [families.slice(0, at), families.slice(at)].map((half) =>
      listOf(sheet, half.flat(), width, way),
    );
    for (const fold of foldOf(sheet, root)) {
      below.nodes.push({ ...fold, x: way * (fold.plate!.width / 2 - 4), y: below.height + 13 });
      below.height += 26;
    }
    return [above, below];
  };
  const excess = ([above, below]: Block[]): number => above.height - below.height;
  const most = mostThatFit(0, families.length, (at) => excess(splitAt(at)) <= 0);
  const [low, high] = [most, most + 1].map(splitAt);
  return Math.abs(excess(high)) < -excess(low) ? high : low;
}

/**
 * The roots face each other across the cards. A node on the way lies level with the first card that it leads to, with
 * its label above that level. So an edge can always run along the level of its target, and change height in a gutter.
 */
export function across(sheet: Sheet): Arrangement {
  const { marks, width, set } = sheet;
  const cardWidth = clamp(Math.max(...marks.map((mark) => cardNeed(sheet, mark))), 170, cardWidthFor(width));
  const flank = (width - cardWidth) / 2;
  const depth = Math.max(...marks.map(depthOf));
  const widest = (zone: Mark['zone'], font: Font): number =>
    Math.max(
      0,
      ...marks
        .filter((mark) => mark.zone === zone)
        .flatMap((mark) =>
          [sheet.word(mark).name, captionOf(sheet, mark)].map(
            (words) => set(words, font, 400).width + INDENT * indentOf(mark),
          ),
        ),
    );
  // The outside and the columns on the way each get what their labels need, and share what is short or left over.
  const outerNeed = Math.min(
    230,
    Math.max(widest('root', FONTS.root) * 0.7, widest('outside', FONTS.small) + 18) + 34,
  );
  const columnNeed = Math.min(170, widest('between', FONTS.small) + GUTTER + 2);
  const innerNeed = depth > 0 ? 64 + depth * columnNeed : 130;
  const share = Math.min(
    (flank * innerNeed) / (innerNeed + outerNeed),
    flank - Math.min(outerNeed + MARGIN, 136),
  );
  const inner = Math.round(
    clamp(share, depth > 0 ? LEAD + depth * Math.min(76, columnNeed) : 84, flank - 100),
  );
  const lead = Math.round(Math.max(LEAD, (inner - depth * columnNeed) * 0.6, inner / (1 + 2.4 * depth)));
  const column = Math.floor((inner - lead) / Math.max(1, depth));
  const outer = flank - inner - MARGIN;
  const spread = Math.round(clamp(outer * 0.24, 28, 70));

  const cards = cardsInOrder(marks);
  const seats = new Map<Mark, { level: Mark; texts: Text[] }>();
  for (const level of cards.flat())
    for (const root of ROOTS)
      for (let { from } = level.links[root]!; from.zone === 'between' && !seats.has(from);) {
        seats.set(from, { level, texts: stopTexts(sheet, from, column - GUTTER) });
        from = from.links[root]!.from;
      }
  const rise = (texts: Text[]): number => Math.max(...texts.map(({ y, height }) => height / 2 - y)) + 6;
  const middle = cardsOf(sheet, cards, cardWidth, (mark) =>
    Math.max(0, ...[...seats.values()].map(({ level, texts }) => (level === mark ? rise(texts) : 0))),
  );
  const levelOf = (mark: Mark): number => middle.nodes.find(({ id }) => id === seats.get(mark)!.level.id)!.y;

  const flanks = ROOTS.map((root) => {
    const node = rootOf(sheet, root, outer - ROOT_RADIUS - 8, -INWARDS[root], sheet.lines + 1);
    // What branches off on the way goes to that node's half.
    const pull = ([{ links }]: Mark[]): number =>
      seats.has(links[root]!.from) ? levelOf(links[root]!.from) - middle.height / 2 : 0;
    const families = outsideOf(sheet, root).sort((one, other) => pull(one) - pull(other));
    const [above, below] = halvesOf(sheet, root, families, outer - spread - 2);
    const clear = Math.max(ROOT_RADIUS, node.texts[1].height / 2) + 10;
    shift(above.nodes, -INWARDS[root] * spread, -clear - above.height + 2);
    shift(below.nodes, -INWARDS[root] * spread, clear);
    return {
      nodes: [node, ...above.nodes, ...below.nodes],
      reach: [clear + above.height, clear + below.height],
    };
  });
  const [up, under] = [0, 1].map((half) => Math.max(...flanks.map(({ reach }) => reach[half])));
  // The roots leave the middle only to make room for an expanded node.
  const isExpanded = marks.some(({ isContext }) => isContext);
  const body = Math.max(middle.height, 160, isExpanded ? up + under : 2 * Math.max(up, under));
  const height = Math.ceil(HEADER + body + 12);
  const rootX = (root: Root): number => width / 2 - INWARDS[root] * (cardWidth / 2 + inner);
  shift(middle.nodes, width / 2, HEADER + (body - middle.height) / 2);
  ROOTS.forEach((root, at) =>
    shift(flanks[at].nodes, rootX(root), HEADER + clamp(body / 2, up, body - under)),
  );
  const stops = [...seats].map(([mark, { texts }]) => {
    const root = mark.side as Root;
    const x = rootX(root) + INWARDS[root] * (lead + column * (depthOf(mark) - 1));
    return nodeOf(mark, x, levelOf(mark), DOT + 1, texts);
  });

  /** The gentlest curve that keeps clear of the nodes on the way. The last choice always does. */
  function curve(root: Root, from: SceneNode, to: Point, zone: Mark['zone']): Point[] {
    const way = INWARDS[root];
    const others = [...stops, flanks[ROOTS.indexOf(root)].nodes[0]].filter(
      (node) => node.side === root && node !== from && !(zone === 'between' && node.y === to.y),
    );
    const gentlest = (choices: Point[][]): Point[] =>
      choices.find((points) => !touches(points, others.flatMap(boxesOf), 4)) ?? choices.at(-1)!;
    if (from.role === 'root') {
      const ray = (reach: number): Point[] => {
        const towards = { x: from.x + (reach - from.x) * (zone === 'outside' ? 0.3 : 0.5), y: to.y };
        return sweep(rim(from, ROOT_RADIUS + 2, towards), to, reach);
      };
      if (zone !== 'middle') return ray(to.x);
      const least = from.x + way * (lead - DOT);
      return gentlest(
        [1, 0.7, 0.45, 0.2, 0].map((part) => ray(part === 1 ? to.x : least + (to.x - least) * part)),
      );
    }
    const start = { x: from.x + (zone === 'outside' ? -way : way) * (DOT / 2 + 1), y: from.y };
    const gutter = from.x + way * (column - GUTTER + 1);
    const [begin, end] =
      zone === 'outside'
        ? [start.x - way, rootX(root) + way * (ROOT_RADIUS + 2)]
        : [gutter, gutter + way * (GUTTER - 7)];
    return gentlest([step(start, to), step(start, to, begin, end)]);
  }

  const [left, right] = [flank - 9, width - flank + 9];
  const nodes = [
    regionOf('a', 4, 2, right, height - 2),
    regionOf('b', left, 2, width - 4, height - 2),
    regionOf('shared', left, 2, right, height - 2),
    headingOf(sheet, 'a', left / 2, 17),
    headingOf(sheet, 'shared', width / 2, 17),
    headingOf(sheet, 'b', width - left / 2, 17),
    ...flanks.flatMap((each) => each.nodes),
    ...stops,
    ...middle.nodes,
  ];
  return { nodes, height, cardWidth, curve };
}

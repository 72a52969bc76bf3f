import { namesOf, type Arrival, type Arrivals } from './arrivals.ts';
import { HEIGHTS, type Placed } from './column.ts';
import { WIDTHS, type Frame } from './frame.ts';
import type { Mark } from './marks.ts';
import type { Point, Root, Scene, SceneNode } from './scene.ts';
import type { Sheet } from './sheet.ts';
import { fitLabel, FONTS, tidy } from './text.ts';
import type { Leg } from './trails.ts';

const TAG_HEIGHT = 14;

/** Marks that follow each other in a column and arrive the same way. `y` is the height of their tag. */
interface Bundle {
  arrival: Arrival;
  marks: Mark[];
  y: number;
}

function bundlesIn(column: Placed[], arrivals: Arrivals): Bundle[] {
  const bundles: Bundle[] = [];
  column.forEach((item, at) => {
    if (item.kind !== 'mark') return;
    const arrival = arrivals.get(item.mark)!;
    const above = column[at - 1];
    const last = bundles.at(-1);
    if (above?.kind === 'mark' && last?.arrival.key === arrival.key) last.marks.push(item.mark);
    else bundles.push({ arrival, marks: [item.mark], y: above?.kind === 'tag' ? above.y : item.y });
  });
  return bundles;
}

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

function tagOf(sheet: Sheet, root: Root, { arrival, marks: [first], y }: Bundle): SceneNode {
  const { frame, ruler } = sheet;
  const shared = first.side === 'shared';
  const room = shared ? frame.tagLabel : frame.ownLabel + 14;
  const names = namesOf(arrival);
  const name = names.find((text) => ruler(tidy(text), FONTS.small) <= room) ?? names.at(-1)!;
  const label = fitLabel(name, FONTS.small, room, 1, ruler);
  const width = Math.max(label.width + 2 * WIDTHS.tagPadding, 18);
  const inner = shared ? frame.plate + WIDTHS.fork : frame.lanes + 4;
  return {
    id: `tag-${root}-${first.id}`,
    role: 'tag',
    side: root,
    shape: 'pill',
    x: sheet.x(root, inner + width / 2),
    y,
    width,
    height: TAG_HEIGHT,
    label: { ...label, place: 'centre' },
  };
}

/** From the parent, along the foot of its row, through its lane, to the tag. */
function stemPoints(sheet: Sheet, root: Root, bundle: Bundle, tag: SceneNode): Point[] {
  const { parent } = bundle.arrival;
  const lane = sheet.x(root, sheet.lanes[root].get(parent ?? 'root')!);
  const tail = [
    { x: lane, y: tag.y },
    { x: tag.x + (Math.sign(lane - tag.x) * tag.width) / 2, y: tag.y },
  ];
  const from = sheet.node(parent?.id ?? root);
  if (!parent) return [{ x: lane, y: from.y + from.height / 2 }, ...tail];
  const foot = from.y + Math.max(HEIGHTS.row, (from.label?.height ?? 0) + 2) / 2;
  const start =
    parent.side === 'shared'
      ? [{ x: sheet.x(root, sheet.frame.plate - 1), y: foot - 1 }]
      : [
          { x: from.x, y: from.y + from.height / 2 },
          { x: from.x, y: foot },
        ];
  return [...start, { x: lane, y: start.at(-1)!.y }, ...tail];
}

/** From the tag to one of its marks. */
function twigPoints(sheet: Sheet, root: Root, { backwards }: Arrival, mark: Mark, tag: SceneNode): Point[] {
  const { frame } = sheet;
  const { y } = sheet.node(mark.id);
  const at = (reach: number, height: number): Point => ({ x: sheet.x(root, reach), y: height });
  if (mark.side !== 'shared') {
    const fork = frame.lanes + 11;
    const end = frame.lanes + WIDTHS.ownFork - WIDTHS.ownSymbol / 2 - 1;
    return [at(fork, tag.y + TAG_HEIGHT / 2), at(fork, y), at(end, y)];
  }
  const fork = frame.plate + (backwards ? 7 : WIDTHS.fork - 6);
  const bend = y === tag.y ? [] : [at(fork, tag.y), at(fork, y)];
  return [at(frame.plate + WIDTHS.fork, tag.y), ...bend, at(frame.plate, y)];
}

/** Draws the edges from one root, and returns for each mark the last leg of its path. */
export function wire(sheet: Sheet, scene: Scene, root: Root, arrivals: Arrivals): Map<Mark, Leg> {
  const legs = new Map<Mark, Leg>();
  for (const bundle of [root, 'shared' as const].flatMap((side) =>
    bundlesIn(sheet.columns[side], arrivals),
  )) {
    const { arrival } = bundle;
    const tag = sheet.add(tagOf(sheet, root, bundle));
    scene.subjects.set(tag.id, {
      kind: 'property',
      id: tag.id,
      properties: [...arrival.through, ...arrival.properties],
    });
    const stem = `stem-${tag.id}`;
    const source = arrival.parent?.id ?? root;
    const plain = { side: root, arrowAtStart: false, arrowAtEnd: false, dashed: arrival.through.length > 0 };
    scene.edges.push({
      ...plain,
      id: stem,
      source,
      target: tag.id,
      points: stemPoints(sheet, root, bundle, tag),
    });
    for (const mark of bundle.marks) {
      const id = `twig-${root}-${mark.id}`;
      scene.edges.push({
        ...plain,
        id,
        source: tag.id,
        target: mark.id,
        points: twigPoints(sheet, root, arrival, mark, tag),
        arrowAtStart: arrival.backwards,
        arrowAtEnd: arrival.forwards,
      });
      legs.set(mark, { source, stem, tag: tag.id, twig: id });
    }
  }
  return legs;
}

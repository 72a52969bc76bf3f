import { namesOf, type Arrival, type Arrivals } from './arrivals.ts';
import type { Placed } from './column.ts';
import { WIDTHS } from './frame.ts';
import type { Mark } from './marks.ts';
import { stemPoints, twigPoints } from './routes.ts';
import type { Root, Scene, SceneNode } from './scene.ts';
import type { Sheet } from './sheet.ts';
import { fitLabel, FONTS, tidy, type Ruler } from './text.ts';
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

/** "Tom Hanks › starring", if enough of the folded node's name fits to know it by. */
function nameVia(arrival: Arrival, room: number, ruler: Ruler): string | undefined {
  const last = ` ${namesOf(arrival).at(-1)}`;
  const left = room - ruler(last, FONTS.small) - 1;
  return arrival.via && left > 48
    ? fitLabel(arrival.via.label, FONTS.small, left, 1, ruler).lines[0] + last
    : undefined;
}

function tagOf(sheet: Sheet, root: Root, { arrival, marks: [first], y }: Bundle): SceneNode {
  const { frame, ruler } = sheet;
  const shared = first.side === 'shared';
  const room = shared ? frame.tagLabel : frame.edge - frame.lanes - 4 - 2 * WIDTHS.tagPadding;
  const names = namesOf(arrival);
  const name = names.find((text) => ruler(tidy(text), FONTS.small) <= room) ?? names.at(-1)!;
  const label = fitLabel(nameVia(arrival, room, ruler) ?? name, FONTS.small, room, 1, ruler);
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

/** Draws the edges from one root, and returns for each mark the last leg of its path. */
export function wire(
  sheet: Sheet,
  scene: Scene,
  root: Root,
  arrivals: Arrivals,
  alternates: Map<Mark, Mark[]>,
): Map<Mark, Leg> {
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
    const plain = { side: root, arrowAtStart: false, arrowAtEnd: false, dashed: arrival.skips };
    scene.edges.push({
      ...plain,
      id: stem,
      source,
      target: tag.id,
      points: stemPoints(sheet, root, arrival.parent, tag),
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
      for (const other of alternates.get(mark)!) {
        const points = stemPoints(sheet, root, other, tag);
        const detour = { ...plain, id: `detour-${other.id}-${id}`, source: other.id, target: tag.id, points };
        scene.detours.set(mark.id, [...(scene.detours.get(mark.id) ?? []), { ...detour, dashed: false }]);
      }
      legs.set(mark, { stem, tag: tag.id, twig: id, alternates: alternates.get(mark)! });
    }
  }
  return legs;
}

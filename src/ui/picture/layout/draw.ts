import type { Comparison } from '../../../answers/answers.ts';
import { alternatesOf } from './alternates.ts';
import type { Choice } from './choose.ts';
import type { Mark } from './marks.ts';
import { addBand, addCaption, addFold, addMark, addRoot } from './nodes.ts';
import { ROOTS, SIDES, type Scene, type Size } from './scene.ts';
import type { Sheet } from './sheet.ts';
import type { Label } from './text.ts';
import { traceTrails } from './trails.ts';
import { wire } from './wires.ts';

/** Fills a measured sheet with nodes and edges. */
export function draw(
  sheet: Sheet,
  comparison: Comparison,
  choice: Choice,
  labels: Map<Mark, Label>,
  { bandBottom, ...size }: Size & { bandBottom: number },
): Scene {
  const scene: Scene = {
    ...size,
    nodes: [],
    edges: [],
    subjects: new Map(),
    trails: new Map(),
    detours: new Map(),
    homes: new Map(),
    ends: {},
  };
  for (const root of ROOTS) {
    addRoot(sheet, comparison, root);
    scene.subjects.set(root, { kind: 'root', id: root, node: comparison[root] });
  }
  addBand(sheet, comparison, bandBottom);

  const top = Math.max(...choice.marks.shared.map((mark) => mark.contribution));
  for (const side of SIDES) {
    for (const item of sheet.columns[side]) {
      if (item.kind === 'caption') addCaption(sheet, side, item.distance, item.y);
      if (item.kind === 'mark') {
        const { id, node, features } = item.mark;
        addMark(sheet, item.mark, labels.get(item.mark)!, item.y, top);
        scene.subjects.set(id, { kind: 'feature', node, feature: features[0].id });
        for (const row of features) scene.homes.set(row.id, id);
        scene.ends[side] = id;
      }
      if (item.kind === 'fold') {
        const { id } = addFold(sheet, side, item.count, item.y);
        scene.subjects.set(id, { kind: 'fold', id, side });
        for (const row of comparison.features[side].rows)
          if (!scene.homes.has(row.id)) scene.homes.set(row.id, id);
        scene.ends[side] = id;
      }
    }
  }
  for (const root of ROOTS) {
    const arrivals = choice.arrivals[root];
    const legs = wire(sheet, scene, root, arrivals, alternatesOf(comparison, root, arrivals));
    traceTrails(scene, root, arrivals, legs);
  }
  return { ...scene, nodes: [...sheet.nodes.values()] };
}

import type { Comparison } from '../../../answers/answers.ts';
import { elbow, loop } from './curves.ts';
import { chainOf, type Link, type Mark } from './marks.ts';
import { ROOTS, SIDES, type Point, type Root, type Scene, type SceneEdge, type Subject } from './scene.ts';
import type { Arrangement, Sheet } from './sheet.ts';
import { lastHops } from './wording.ts';

function subjectOf({ id, zone, node, paths, rows, behind, words, isContext }: Mark): Subject {
  if (zone === 'root') return { kind: 'root', id: id as Root, node };
  if (!words && rows.length > 0 && behind === undefined)
    return { kind: 'feature', node, feature: rows[0].id };
  return { kind: words ? 'words' : isContext ? 'context' : 'node', id, node, paths };
}

/** Joins the placed nodes with edges, and notes what each stands for. */
export function draw(comparison: Comparison, { marks, width }: Sheet, arrangement: Arrangement): Scene {
  const { nodes, height, cardWidth } = arrangement;
  const placed = new Map(nodes.map((node) => [node.id, node]));
  const flows = new Map<Link, number>();
  // The contribution of a word, or of what lies behind a node, is already part of that above it.
  for (const mark of marks.filter(({ behind, under }) => behind === undefined && !under?.words))
    for (const link of ROOTS.flatMap((root) => chainOf(mark, root).map(({ links }) => links[root]!)))
      flows.set(link, (flows.get(link) ?? 0) + mark.contribution);
  const most = Math.max(...flows.values());

  function curveOf(root: Root, from: Mark, mark: Mark): Point[] {
    const [source, { x, y, symbol }] = [from, mark].map(({ id }) => placed.get(id)!);
    const atSymbol = { x: x + Math.sign(source.x - x) * (symbol!.size / 2 + 1), y };
    if (mark.under === from)
      return elbow({ x: source.x, y: source.y + source.symbol!.size / 2 }, atSymbol, 7);
    const way = root === 'a' ? -1 : 1;
    const atCard = { x: (width + way * cardWidth) / 2, y };
    if (from.zone === 'middle') return loop({ ...atCard, y: source.y }, atCard, way * 13);
    return arrangement.curve(root, source, mark.zone === 'middle' ? atCard : atSymbol, mark.zone);
  }
  function edgeOf(mark: Mark, roots: readonly Root[]): SceneEdge {
    const link = mark.links[roots[0]]!;
    // A value that is drawn as part of the mark is reached by the last link that the graph states.
    const isDerived = link.hops.at(-1)?.property.derived;
    const hops = isDerived
      ? link.hops.slice(-2, -1)
      : roots.flatMap((root) => lastHops(comparison, mark, root));
    const flow = mark.under === link.from ? 0 : (flows.get(link) ?? 0);
    return {
      id: `${roots} ${link.from.id} → ${mark.id}`,
      source: link.from.id,
      target: mark.id,
      side: roots.length > 1 ? 'shared' : roots[0],
      points: curveOf(roots[0], link.from, mark),
      width: 1 + (flow && 3.5 * (flow / most) ** 0.8),
      arrowAtStart: hops.some(({ direction }) => direction === 'in'),
      arrowAtEnd: hops.length === 0 || hops.some(({ direction }) => direction === 'out'),
      line: mark.isContext ? 'dotted' : link.skips ? 'dashed' : 'solid',
    };
  }
  const edges = marks.flatMap((mark) =>
    // What both reach through the node above hangs there once.
    mark.under && mark.links.a?.from === mark.links.b?.from
      ? edgeOf(mark, ROOTS)
      : ROOTS.flatMap((root) => (mark.links[root] ? edgeOf(mark, [root]) : [])),
  );

  const subjects = new Map(marks.map((mark) => [mark.id, subjectOf(mark)]));
  const homes = new Map(marks.flatMap(({ id, shows }) => shows.map((row) => [row, id])));
  for (const side of SIDES.filter((each) => placed.has(`fold-${each}`))) {
    subjects.set(`fold-${side}`, { kind: 'fold', id: `fold-${side}`, side });
    for (const { id } of comparison.features[side].rows) if (!homes.has(id)) homes.set(id, `fold-${side}`);
  }
  return { width, height, nodes, edges, subjects, homes };
}

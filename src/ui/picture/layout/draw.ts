import type { Comparison } from '../../../answers/answers.ts';
import type { Arrangement } from './across.ts';
import type { Sheet } from './blocks.ts';
import { elbow, loop, step } from './curves.ts';
import { showsValue, type Link, type Mark } from './marks.ts';
import { ROOTS, SIDES, type Point, type Root, type Scene, type SceneEdge, type Subject } from './scene.ts';
import { lastHops } from './wording.ts';

function subjectOf({ id, zone, node, paths, rows, behind, words, isContext }: Mark): Subject {
  if (zone === 'root') return { kind: 'root', id: id as Root, node };
  if (words) return { kind: 'words', id, node, paths };
  if (rows.length > 0 && behind === undefined) return { kind: 'feature', node, feature: rows[0].id };
  return { kind: isContext ? 'context' : 'node', id, node, paths };
}

/** For each feature row, the mark that shows it, if one does. */
export function homesOf({ features }: Comparison, marks: Mark[]): Map<number, string> {
  const homes = new Map<number, string>();
  for (const root of ROOTS)
    for (const { id, node } of features[root].rows) {
      const home = marks.find((mark) => showsValue(mark, root, node));
      if (home) homes.set(id, home.id);
    }
  for (const { id, rows, behind } of marks)
    if (behind === undefined) for (const row of rows) homes.set(row.id, id);
  return homes;
}

/** The links from a root to a mark, the last first. */
function chainOf(mark: Mark, root: Root): Mark[] {
  const link = mark.links[root];
  return link ? [mark, ...chainOf(link.from, root)] : [];
}

/** The other drawn nodes from which the same last hop makes a path just as short. */
function alternatesOf({ links }: Comparison, marks: Mark[], mark: Mark, root: Root): Mark[] {
  const distance = (each: Mark): number => each.rows[0]?.[root]?.distance ?? NaN;
  if (!(distance(mark) > 1)) return [];
  const { property, direction, node } = mark.paths[root]!.at(-1)!;
  const [from, to] =
    direction === 'out' ? (['subject', 'object'] as const) : (['object', 'subject'] as const);
  const terms = links
    .filter(
      (link) =>
        link[to] === node.term &&
        link.property.term === property.term &&
        (root === 'a' ? link.inA : link.inB),
    )
    .map((link) => link[from]);
  return marks.filter(
    (other) =>
      terms.includes(other.node.term) &&
      other !== mark.links[root]!.from &&
      distance(other) === distance(mark) - 1,
  );
}

/** Joins the placed nodes with edges, and notes what each stands for. */
export function draw(comparison: Comparison, { marks, width }: Sheet, arrangement: Arrangement): Scene {
  const { nodes, height, cardWidth } = arrangement;
  const placed = new Map(nodes.map((node) => [node.id, node]));

  const flows = new Map<Link, number>();
  for (const mark of marks)
    for (const root of ROOTS) {
      // The contribution of a word, or of what lies behind a node, is already part of that above it.
      const isCounted = mark.behind !== undefined || mark.under?.words;
      for (const { links } of chainOf(mark, root).slice(0, isCounted ? 1 : undefined))
        flows.set(links[root]!, (flows.get(links[root]!) ?? 0) + mark.contribution);
    }
  const most = Math.max(...flows.values());

  /** Where an edge on its way from `x` meets a mark: at the side of its card, or just before its symbol. */
  function portOf(mark: Mark, root: Root, x: number, atSymbol = mark.zone !== 'middle'): Point {
    const node = placed.get(mark.id)!;
    if (!atSymbol) return { x: (width + (root === 'a' ? -cardWidth : cardWidth)) / 2, y: node.y };
    return { x: node.x + Math.sign(x - node.x) * (node.symbol!.size / 2 + 1), y: node.y };
  }
  function curveOf(root: Root, from: Mark, mark: Mark): Point[] {
    const source = placed.get(from.id)!;
    const end = portOf(mark, root, source.x, mark.under === from || undefined);
    if (mark.under === from) return elbow({ x: source.x, y: source.y + source.symbol!.size / 2 }, end, 7);
    if (from.zone !== 'middle') return arrangement.curve(root, source, end, mark.zone);
    return loop(portOf(from, root, 0), end, root === 'a' ? -13 : 13);
  }
  function edgeOf(root: Root, mark: Mark, link: Link, points: Point[]): SceneEdge {
    const hops = lastHops(comparison, mark, root);
    // A value that is drawn as part of the mark is reached by the last link that the graph states.
    const stated = hops[0]?.property.derived ? link.hops.slice(-2, -1) : hops;
    const isHung = mark.under === link.from;
    const flow = flows.get(link) ?? 0;
    return {
      id: `${root} ${link.from.id} → ${mark.id}`,
      source: link.from.id,
      target: mark.id,
      side: root,
      points,
      width: flow > 0 && !isHung ? 1 + 3.5 * (flow / most) ** 0.8 : 1,
      arrowAtStart: stated.some(({ direction }) => direction === 'in'),
      arrowAtEnd: stated.length === 0 || stated.some(({ direction }) => direction === 'out'),
      line: mark.isContext ? 'dotted' : link.skips ? 'dashed' : 'solid',
    };
  }

  const edges: SceneEdge[] = [];
  const edgeIds = new Map<Link, string>();
  for (const mark of marks) {
    const own = ROOTS.flatMap((root) => {
      const link = mark.links[root];
      return link ? edgeOf(root, mark, link, curveOf(root, link.from, mark)) : [];
    });
    // What both reach through the node above hangs there once.
    if (own.length === 2 && own.every(({ source }) => source === mark.under?.id)) {
      const [a, b] = own.splice(0);
      const arrows = {
        arrowAtStart: a.arrowAtStart || b.arrowAtStart,
        arrowAtEnd: a.arrowAtEnd || b.arrowAtEnd,
      };
      own.push({ ...a, ...arrows, side: 'shared', line: a.line === 'solid' ? b.line : a.line });
    }
    edges.push(...own);
    Object.values(mark.links).forEach((link, at) => edgeIds.set(link, (own[at] ?? own[0]).id));
  }

  const trailOf = (mark: Mark, root: Root): string[] =>
    chainOf(mark, root).flatMap(({ id, links }) => [id, edgeIds.get(links[root]!)!, links[root]!.from.id]);
  const [trails, detours] = [new Map<string, string[]>(), new Map<string, SceneEdge[]>()];
  for (const mark of marks) {
    const others = ROOTS.flatMap((root) =>
      alternatesOf(comparison, marks, mark, root).map((from) => ({ root, from })),
    );
    trails.set(mark.id, [
      ...ROOTS.flatMap((root) => trailOf(mark, root)),
      ...others.flatMap(({ root, from }) => trailOf(from, root)),
      ...marks.flatMap((opened) =>
        ROOTS.flatMap((root) =>
          (opened.isContext || mark.words) && opened.links[root]?.from === mark ? trailOf(opened, root) : [],
        ),
      ),
    ]);
    const extra = others.map(({ root, from }) => {
      const [start, end] = [
        portOf(from, root, placed.get(mark.id)!.x),
        portOf(mark, root, placed.get(from.id)!.x),
      ];
      const points =
        Math.abs(start.x - end.x) < 20 ? loop(start, end, root === 'a' ? -24 : 24) : step(start, end);
      return edgeOf(root, mark, { from, hops: [], skips: false }, points);
    });
    detours.set(mark.id, extra);
  }

  const subjects = new Map(marks.map((mark) => [mark.id, subjectOf(mark)]));
  const homes = homesOf(comparison, marks);
  for (const side of SIDES.filter((each) => placed.has(`fold-${each}`))) {
    const id = `fold-${side}`;
    subjects.set(id, { kind: 'fold', id, side });
    for (const row of comparison.features[side].rows) if (!homes.has(row.id)) homes.set(row.id, id);
  }
  return { width, height, nodes, edges, subjects, trails, detours, homes };
}

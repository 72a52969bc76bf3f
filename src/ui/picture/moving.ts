import { clamp, type Box, type Point, type Scene, type SceneEdge, type SceneNode } from './layout/scene.ts';

/** How far nodes are from their places in the layout, by their ids. */
export type Offsets = ReadonlyMap<string, Point>;

const STILL: Point = { x: 0, y: 0 };

/** Stretches the curve between its ends. A point that is level with the target stays so. */
function movedEdge(edge: SceneEdge, offsets: Offsets): SceneEdge {
  const [from, to] = [edge.source, edge.target].map((id) => offsets.get(id) ?? STILL);
  if (from === STILL && to === STILL) return edge;
  const [start, end] = [edge.points[0], edge.points.at(-1)!];
  const points = edge.points.map(({ x, y }, at) => {
    const isLate = start.y === end.y ? at >= (edge.points.length - 1) / 2 : y === end.y;
    const share = start.x === end.x ? Number(isLate) : clamp((x - start.x) / (end.x - start.x), 0, 1);
    return { x: x + from.x + (to.x - from.x) * share, y: y + (isLate ? to : from).y };
  });
  return { ...edge, points };
}

export function moved(scene: Scene, offsets: Offsets): Scene {
  if (offsets.size === 0) return scene;
  const nodes = scene.nodes.map((node) => {
    const { x, y } = offsets.get(node.id) ?? STILL;
    return { ...node, x: node.x + x, y: node.y + y };
  });
  return { ...scene, nodes, edges: scene.edges.map((edge) => movedEdge(edge, offsets)) };
}

/** A node and all that hangs under it. */
export function familyOf(scene: Scene, id: string): Set<string> {
  const family = new Set([id]);
  for (const head of family) for (const each of scene.nodes) if (each.under === head) family.add(each.id);
  return family;
}

/** Moves a node with its family, but not out of `view`. */
export function dragged(scene: Scene, offsets: Offsets, id: string, by: Point, view: Box): Offsets {
  const node = moved(scene, offsets).nodes.find((each) => each.id === id);
  if (!node) return offsets;
  const within = (place: number, middle: number, size: number): number =>
    clamp(place, middle - size / 2 + 8, middle + size / 2 - 8);
  const x = within(node.x + by.x, view.x, view.width) - node.x;
  const y = within(node.y + by.y, view.y, view.height) - node.y;
  const next = new Map(offsets);
  for (const member of familyOf(scene, id)) {
    const before = offsets.get(member) ?? STILL;
    next.set(member, { x: before.x + x, y: before.y + y });
  }
  return next;
}

/** The offsets that put each node of a scene where it was in the one before. A new node moves with that above it. */
export function offsetsFrom(before: Scene, scene: Scene): Offsets {
  const offsets = new Map<string, Point>();
  const wasAt = ({ term, side }: SceneNode): Point | undefined => {
    const same = before.nodes.filter((old) => term !== undefined && old.term === term);
    return same.find((old) => old.side === side) ?? same.at(0);
  };
  for (const node of scene.nodes) {
    const old =
      before.nodes.find(({ id, term }) => id === node.id && term && term === node.term) ?? wasAt(node);
    // B's place stays B's, whoever takes it.
    const from = old ?? before.nodes.find(({ id }) => id === node.id && node.role === 'root');
    const offset = from ? { x: from.x - node.x, y: from.y - node.y } : offsets.get(node.under ?? '');
    if (offset && Math.hypot(offset.x, offset.y) > 1) offsets.set(node.id, offset);
  }
  return offsets;
}

export const scaled = (offsets: Offsets, factor: number): Offsets =>
  new Map([...offsets].map(([id, { x, y }]) => [id, { x: x * factor, y: y * factor }]));

/** The nearest node in a direction, where a step sideways counts for more than a step ahead. */
export function neighbourOf(scene: Scene, id: string, direction: Point): string | undefined {
  const from = scene.nodes.find((node) => node.id === id)!;
  const costs = scene.nodes.flatMap((node) => {
    const [x, y] = [node.x - from.x, node.y - from.y];
    const ahead = x * direction.x + y * direction.y;
    const aside = Math.abs(x * direction.y - y * direction.x);
    const least = direction.x === 0 ? 1 : 20;
    return ahead > least && scene.subjects.has(node.id) ? { id: node.id, cost: ahead + 2 * aside } : [];
  });
  return costs.sort((one, other) => one.cost - other.cost).at(0)?.id;
}

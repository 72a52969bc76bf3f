import type { Comparison, FeatureRow } from '../../answers/answers.ts';
import { loop, step } from './layout/curves.ts';
import { ROOTS, SIDES, type Root, type Scene, type SceneEdge } from './layout/scene.ts';

/** What is lit for one node. */
export interface Lighting {
  id: string;
  /** The ids of the nodes and edges on its paths. */
  trail: Set<string>;
  /** The last edges of further shortest paths to it, which show only now. */
  detours: SceneEdge[];
}

/** The edges from a node back to a root. */
function wayBack(scene: Scene, id: string, root: Root): SceneEdge[] {
  const edge = scene.edges.find(({ target, side }) => target === id && (side === root || side === 'shared'));
  return edge ? [edge, ...wayBack(scene, edge.source, root)] : [];
}

/** Edges from the other drawn nodes from which the same last hop makes a path just as short. */
function detoursTo({ features, links }: Comparison, scene: Scene, id: string, root: Root): SceneEdge[] {
  const rows = SIDES.flatMap((side) => features[side].rows);
  const homeOf = (row: FeatureRow): string => scene.homes.get(row.id) ?? '';
  const { path = [], distance = 0 } = rows.find((row) => homeOf(row) === id)?.[root] ?? {};
  const [last] = wayBack(scene, id, root);
  if (!last || distance < 2) return [];
  const { property, direction, node } = path.at(-1)!;
  const [from, to] =
    direction === 'out' ? (['subject', 'object'] as const) : (['object', 'subject'] as const);
  const terms = links
    .filter((link) => link[to] === node.term && link.property.term === property.term)
    .flatMap((link) => (link[root === 'a' ? 'inA' : 'inB'] ? link[from] : []));
  const others = rows.filter((row) => terms.includes(row.node.term) && row[root]?.distance === distance - 1);
  return [...new Set(others.map(homeOf))].flatMap((source) => {
    const [start, end] = [wayBack(scene, source, root).at(0)?.points.at(-1), last.points.at(-1)!];
    if (!start || source === last.source || source === id) return [];
    const points =
      Math.abs(start.x - end.x) < 40 ? loop(start, end, root === 'a' ? -28 : 28) : step(start, end);
    return { ...last, id: `detour ${root} ${source}`, source, side: root, points, width: 1, line: 'solid' };
  });
}

export function lightingOf(comparison: Comparison, scene: Scene, id: string): Lighting {
  const kind = scene.subjects.get(id)?.kind;
  const detours = ROOTS.flatMap((root) => detoursTo(comparison, scene, id, root));
  const edges = [
    ...ROOTS.flatMap((root) => wayBack(scene, id, root)),
    ...detours.flatMap((edge) => [edge, ...wayBack(scene, edge.source, edge.side as Root)]),
    // A root lights all its paths, and an opened node what it was opened for.
    ...scene.edges.filter(({ source, side, line }) =>
      kind === 'root'
        ? side === id || side === 'shared'
        : source === id && (kind === 'words' || line === 'dotted'),
    ),
  ];
  return {
    id,
    detours,
    trail: new Set([id, ...edges.flatMap((edge) => [edge.id, edge.source, edge.target])]),
  };
}

import type { ElementDefinition } from 'cytoscape';
import { LABEL_GAP, type Point, type Scene, type SceneEdge, type SceneNode } from './layout/scene.ts';
import { lineHeight } from './layout/text.ts';
import { edgeColour, paintOf, PANEL_RADIUS, type Palette } from './paint.ts';

const SHAPES = {
  circle: 'ellipse',
  diamond: 'diamond',
  square: 'rectangle',
  triangle: 'triangle',
  pill: 'round-rectangle',
  panel: 'round-rectangle',
};

function nodeElement(node: SceneNode, palette: Palette, pointable: boolean): ElementDefinition {
  const { id, role, side, x, y, width, height, label } = node;
  const { fill, outline, text } = paintOf(node, palette);
  const gap = label?.gap ?? LABEL_GAP;
  const data = {
    id,
    side,
    width,
    height,
    shape: SHAPES[node.shape],
    radius: String(node.shape === 'pill' ? height / 2 : PANEL_RADIUS),
    fill: fill ?? palette.surface,
    fillOpacity: role === 'veil' ? 0.68 : fill ? 1 : 0,
    outline: outline ?? palette[side],
    outlineWidth: outline ? 1 : 0,
    colour: text,
    ...(label && {
      label: label.lines.join('\n'),
      size: label.font.size,
      weight: label.font.weight,
      leading: lineHeight(label.font) / label.font.size,
      align: label.place === 'centre' ? 'center' : label.place,
      margin: { left: -gap, centre: 0, right: gap }[label.place],
    }),
  };
  return { data, position: { x, y }, classes: pointable ? [role, 'pointable'] : [role], pannable: true };
}

/** Cytoscape wants each bend as a share of the way from start to end, and a distance from that line. */
function bendsOf(points: Point[]): { weights: number[]; distances: number[] } {
  const [start, end] = [points[0], points.at(-1)!];
  const [dx, dy] = [end.x - start.x, end.y - start.y];
  const length = Math.hypot(dx, dy);
  const bends = points.slice(1, -1).map(({ x, y }) => ({ x: x - start.x, y: y - start.y }));
  return {
    weights: bends.map(({ x, y }) => (x * dx + y * dy) / length ** 2),
    distances: bends.map(({ x, y }) => (y * dx - x * dy) / length),
  };
}

function edgeElement(edge: SceneEdge, palette: Palette, nodes: Map<string, Point>): ElementDefinition {
  const { id, source, target, side, points } = edge;
  const offset = ({ x, y }: Point, node: Point): string =>
    `${(x - node.x).toFixed(2)}px ${(y - node.y).toFixed(2)}px`;
  const data = {
    id,
    source,
    target,
    start: offset(points[0], nodes.get(source)!),
    end: offset(points.at(-1)!, nodes.get(target)!),
    ...bendsOf(points),
    colour: edgeColour(edge, palette),
    strong: palette[side],
    startArrow: edge.arrowAtStart ? 'triangle' : 'none',
    endArrow: edge.arrowAtEnd ? 'triangle' : 'none',
    line: edge.dashed ? 'dashed' : 'solid',
  };
  return { data, classes: points.length > 2 ? ['bent'] : [] };
}

export function veilOf({ width, height }: Scene, palette: Palette): ElementDefinition {
  const box = { x: width / 2, y: height / 2, width: width + 20, height: height + 20 };
  return nodeElement({ ...box, id: 'veil', role: 'veil', side: 'shared', shape: 'square' }, palette, false);
}

export function detoursOf(scene: Scene, palette: Palette, id: string): ElementDefinition[] {
  const nodes = new Map(scene.nodes.map((node) => [node.id, node]));
  return (scene.detours.get(id) ?? []).map((edge) => edgeElement(edge, palette, nodes));
}

export function elementsOf(scene: Scene, palette: Palette): ElementDefinition[] {
  const nodes = new Map(scene.nodes.map((node) => [node.id, node]));
  return [
    ...scene.nodes.map((node) =>
      nodeElement(node, palette, scene.subjects.has(node.id) || node.role === 'plate'),
    ),
    ...scene.edges.map((edge) => edgeElement(edge, palette, nodes)),
  ];
}

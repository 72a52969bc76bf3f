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

const named = (flags: Record<string, boolean>): string[] => Object.keys(flags).filter((name) => flags[name]);

function nodeElement(node: SceneNode, palette: Palette, pointable: boolean): ElementDefinition {
  const { id, role, side, x, y, width, height, label } = node;
  const { fill, outline, text } = paintOf(node, palette);
  const gap = label?.gap ?? LABEL_GAP;
  const shape = SHAPES[node.shape];
  const data = {
    id,
    side,
    width,
    height,
    shape,
    fill: fill ?? palette.surface,
    ...(shape === 'round-rectangle' && { radius: String(node.shape === 'pill' ? height / 2 : PANEL_RADIUS) }),
    ...(outline && { outline }),
    ...(label && {
      label: label.lines.join('\n'),
      colour: text,
      size: label.font.size,
      align: label.place === 'centre' ? 'center' : label.place,
      ...(label.font.weight !== 400 && { weight: label.font.weight }),
      ...(label.lines.length > 1 && { leading: lineHeight(label.font) / label.font.size }),
      ...(label.place !== 'centre' && { margin: label.place === 'left' ? -gap : gap }),
    }),
  };
  const classes = [role, ...named({ pointable, hollow: !fill })];
  return { data, position: { x, y }, classes, pannable: true };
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
  };
  const { arrowAtStart, arrowAtEnd, dashed } = edge;
  return { data, classes: named({ bent: points.length > 2, arrowAtStart, arrowAtEnd, dashed }) };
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

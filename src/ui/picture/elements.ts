import type { ElementDefinition } from 'cytoscape';
import type { Box, Point, Scene, SceneEdge, SceneNode, Text } from './layout/scene.ts';
import { lineHeight } from './layout/text.ts';
import type { Lighting } from './lighting.ts';
import {
  edgeColour,
  platePaint,
  symbolPaint,
  symbolSize,
  textColour,
  type Paint,
  type Palette,
} from './paint.ts';

const SHAPES = { entity: 'ellipse', class: 'diamond', literal: 'rectangle', blank: 'triangle' };

interface Part extends Box, Partial<Paint> {
  part: 'symbol' | 'plate' | 'words';
  shape?: string;
  radius?: number;
}

const named = (flags: Record<string, unknown>): string[] => Object.keys(flags).filter((name) => flags[name]);

function labelData(node: SceneNode, text: Text, part: Box, palette: Palette): object {
  const edge = { left: part.width / 2, center: 0, right: -part.width / 2 }[text.align];
  return {
    label: text.lines.join('\n'),
    kind: text.kind,
    colour: textColour(node, text, palette),
    size: text.font.size,
    weight: text.font.weight,
    leading: lineHeight(text.font) / text.font.size,
    // Cytoscape names the side of the node, where the scene names the side of the text.
    align: { left: 'right', center: 'center', right: 'left' }[text.align],
    dx: text.x - part.x - edge,
    dy: text.y - part.y,
  };
}

/** An element has one shape and one label, so a node may take several. The first has the node's id. */
function nodeElements(node: SceneNode, palette: Palette, lighting?: Lighting): ElementDefinition[] {
  const { id, role, side, symbol, plate, texts } = node;
  const parts: Part[] = [];
  if (symbol) {
    const box = { x: 0, y: 0, width: symbolSize(node), height: symbolSize(node) };
    parts.push({ part: 'symbol', ...box, shape: SHAPES[symbol.shape], ...symbolPaint(node, palette) });
  }
  if (plate) parts.push({ part: 'plate', ...plate, ...platePaint(node, palette) });
  while (parts.length < texts.length) parts.push({ part: 'words', x: 0, y: 0, width: 1, height: 1 });
  const isScenery = role === 'region' || role === 'note' || role === 'tip';
  const lit = lighting?.trail.has(id);
  return parts.map((each, at) => {
    const { part, x, y, ...look } = each;
    const text = texts.at(at);
    const flags = {
      scenery: isScenery,
      outlined: look.outline,
      labelled: text,
      wrapped: text && text.lines.length > 1,
      bold: text && text.font.weight > 400,
      lit,
      current: at === 0 && id === lighting?.id,
      dim: lighting && !lit && !isScenery && role !== 'root',
    };
    return {
      data: {
        id: at > 0 ? `${id} #${at}` : id,
        node: id,
        side,
        ...look,
        ...(text && labelData(node, text, each, palette)),
      },
      position: { x: node.x + x, y: node.y + y },
      classes: [role, part, ...named(flags)],
    };
  });
}

function edgeElement(
  edge: SceneEdge,
  palette: Palette,
  nodes: Map<string, Point>,
  lighting?: Lighting,
): ElementDefinition {
  const { id, source, target, points, width, arrowAtStart, arrowAtEnd, line } = edge;
  const [start, end] = [points[0], points.at(-1)!];
  const offset = ({ x, y }: Point, node: Point): string =>
    `${(x - node.x).toFixed(2)}px ${(y - node.y).toFixed(2)}px`;
  // Cytoscape wants each control point as a share of the way from start to end, and a distance from that line.
  const [dx, dy] = [end.x - start.x, end.y - start.y];
  const length = Math.hypot(dx, dy) || 1;
  const controls = points.slice(1, -1).map(({ x, y }) => ({ x: x - start.x, y: y - start.y }));
  const lit = lighting?.trail.has(id);
  const data = {
    id,
    source,
    target,
    width,
    start: offset(start, nodes.get(source)!),
    end: offset(end, nodes.get(target)!),
    weights: controls.map(({ x, y }) => (x * dx + y * dy) / length ** 2),
    distances: controls.map(({ x, y }) => (y * dx - x * dy) / length),
    colour: edgeColour(edge, palette, lit),
  };
  return { data, classes: [line, ...named({ arrowAtStart, arrowAtEnd, lit, dim: lighting && !lit })] };
}

export function elementsOf(scene: Scene, palette: Palette, lighting?: Lighting): ElementDefinition[] {
  const nodes = new Map(scene.nodes.map((node) => [node.id, node]));
  return [
    ...scene.nodes.flatMap((node) => nodeElements(node, palette, lighting)),
    ...scene.edges.map((edge) => edgeElement(edge, palette, nodes, lighting)),
  ];
}

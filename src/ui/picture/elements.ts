import type { Css, ElementDefinition, StylesheetJson } from 'cytoscape';
import {
  CORNER_RADIUS,
  LABEL_GAP,
  type Point,
  type Scene,
  type SceneEdge,
  type SceneNode,
} from './layout/scene.ts';
import { lineHeight } from './layout/text.ts';
import { blend, EDGE_WIDTH, edgeColour, paintOf, PANEL_RADIUS, type Palette } from './paint.ts';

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
    fillOpacity: fill ? 1 : 0,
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
    faint: blend(palette[side], palette.surface, 0.16),
    startArrow: edge.arrowAtStart ? 'triangle' : 'none',
    endArrow: edge.arrowAtEnd ? 'triangle' : 'none',
    line: edge.dashed ? 'dashed' : 'solid',
  };
  return { data, classes: points.length > 2 ? ['bent'] : [] };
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

const coloured = (field: string): Record<string, string> => ({
  'line-color': `data(${field})`,
  'source-arrow-color': `data(${field})`,
  'target-arrow-color': `data(${field})`,
});

export function stylesheetOf(palette: Palette): StylesheetJson {
  const rules: Record<string, Record<string, unknown>> = {
    core: { 'active-bg-opacity': 0 },
    'node, edge': { events: 'no', 'overlay-opacity': 0, 'z-index-compare': 'manual' },
    node: {
      width: 'data(width)',
      height: 'data(height)',
      shape: 'data(shape)',
      'corner-radius': 'data(radius)',
      'background-color': 'data(fill)',
      'background-opacity': 'data(fillOpacity)',
      'border-color': 'data(outline)',
      'border-width': 'data(outlineWidth)',
      'z-index': 5,
    },
    'node[label]': {
      label: 'data(label)',
      color: 'data(colour)',
      'font-family': palette.font.replaceAll(/["']/g, ''),
      'font-size': 'data(size)',
      'font-weight': 'data(weight)',
      'line-height': 'data(leading)',
      'text-halign': 'data(align)',
      'text-valign': 'center',
      'text-margin-x': 'data(margin)',
      // The layout has broken the lines already.
      'text-wrap': 'wrap',
      'text-max-width': 9999,
    },
    '.pointable': { events: 'yes', 'text-events': 'yes' },
    '.band': { 'z-index': 0 },
    '.plate': { 'z-index': 4 },
    '.letter': { 'z-index': 6 },
    edge: {
      'curve-style': 'straight',
      'source-endpoint': 'data(start)',
      'target-endpoint': 'data(end)',
      'source-arrow-shape': 'data(startArrow)',
      'target-arrow-shape': 'data(endArrow)',
      'arrow-scale': 0.62,
      'line-style': 'data(line)',
      'line-dash-pattern': [3, 3],
      width: EDGE_WIDTH,
      'z-index': 2,
      ...coloured('colour'),
    },
    'edge.bent': {
      'curve-style': 'round-segments',
      'edge-distances': 'endpoints',
      'segment-weights': 'data(weights)',
      'segment-distances': 'data(distances)',
      'segment-radii': CORNER_RADIUS,
    },
    'node.dim': { opacity: 0.35 },
    'edge.dim': { 'z-index': 1, ...coloured('faint') },
    'edge.lit': { 'z-index': 3, width: 2, ...coloured('strong') },
    '.plate.lit, .tag.lit': { 'border-width': 1 },
    '.fold.lit': { 'border-width': 2 },
  };
  // Cytoscape's types do not allow `data(…)` for every property that takes it.
  return Object.entries(rules).map(([selector, style]) => ({ selector, style: style as Css.Node }));
}

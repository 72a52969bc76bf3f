import {
  CORNER_RADIUS,
  labelBox,
  type Point,
  type Scene,
  type SceneEdge,
  type SceneNode,
} from './layout/scene.ts';
import { lineHeight } from './layout/text.ts';
import { EDGE_WIDTH, edgeColour, paintOf, PANEL_RADIUS, type Palette } from './paint.ts';

const escape = (text: string): string => text.replace(/[&<>"]/g, (found) => `&#${found.charCodeAt(0)};`);
const round = (value: number): number => Math.round(value * 100) / 100;
const pair = ({ x, y }: Point): string => `${round(x)},${round(y)}`;

function element(name: string, attributes: Record<string, string | number | undefined>, inner = ''): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${typeof value === 'number' ? round(value) : escape(value)}"`,
  );
  return `<${name}${written.join('')}${inner ? `>${inner}</${name}>` : '/>'}`;
}

/** The point `length` along the way, but no further than half of it. */
function towards(from: Point, to: Point, length: number): Point {
  const share = Math.min(0.5, length / Math.hypot(to.x - from.x, to.y - from.y));
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

function arrowhead(tip: Point, from: Point, fill: string): string {
  const [dx, dy] = [Math.sign(Math.round(from.x - tip.x)), Math.sign(Math.round(from.y - tip.y))];
  const wing = (side: number): Point => ({ x: tip.x + 6 * dx + side * dy, y: tip.y + 6 * dy + side * dx });
  return element('polygon', { points: [tip, wing(3), wing(-3)].map(pair).join(' '), fill });
}

function edgeMarkup(edge: SceneEdge, palette: Palette): string[] {
  const { points } = edge;
  const stroke = edgeColour(edge, palette);
  const bends = points.slice(1, -1).map((bend, at) => {
    const [before, after] = [points[at], points[at + 2]].map((end) =>
      pair(towards(bend, end, CORNER_RADIUS)),
    );
    return `L${before}Q${pair(bend)} ${after}`;
  });
  const d = `M${pair(points[0])}${bends.join('')}L${pair(points.at(-1)!)}`;
  const dashes = edge.dashed ? '3 3' : undefined;
  return [
    element('path', { d, fill: 'none', stroke, 'stroke-width': EDGE_WIDTH, 'stroke-dasharray': dashes }),
    ...(edge.arrowAtStart ? [arrowhead(points[0], points[1], stroke)] : []),
    ...(edge.arrowAtEnd ? [arrowhead(points.at(-1)!, points.at(-2)!, stroke)] : []),
  ];
}

function shapeMarkup({ shape, x, y, width, height }: SceneNode, fill: string, stroke?: string): string {
  const [left, right, top, bottom] = [x - width / 2, x + width / 2, y - height / 2, y + height / 2].map(
    round,
  );
  const polygon = (points: string): string => element('polygon', { points, fill });
  if (shape === 'diamond')
    return polygon(`${round(x)},${top} ${right},${y} ${round(x)},${bottom} ${left},${y}`);
  if (shape === 'triangle') return polygon(`${round(x)},${top} ${right},${bottom} ${left},${bottom}`);
  const rx = { square: 0, panel: PANEL_RADIUS, pill: height / 2, circle: height / 2 }[shape];
  return element('rect', { x: left, y: top, width, height, rx, fill, stroke });
}

function nodeMarkup(node: SceneNode, palette: Palette): string[] {
  const { fill, outline, text } = paintOf(node, palette);
  const markup = fill ? [shapeMarkup(node, fill, outline)] : [];
  const box = labelBox(node);
  if (!box || !node.label) return markup;
  const { lines, font, place } = node.label;
  const [anchor, shift] = ({ left: ['end', 0.5], centre: ['middle', 0], right: ['start', -0.5] } as const)[
    place
  ];
  const look = { 'font-size': font.size, 'font-weight': font.weight, 'text-anchor': anchor, fill: text };
  return markup.concat(
    lines.map((line, at) => {
      const y = box.y + (at - (lines.length - 1) / 2) * lineHeight(font) + font.size * 0.35;
      return element('text', { x: box.x + shift * box.width, y, ...look }, escape(line));
    }),
  );
}

/** The scene as a standalone SVG document, in which labels stay text. */
export function toSvg(scene: Scene, palette: Palette, title: string): string {
  const { width, height } = scene;
  const draw = (back: boolean): string[] =>
    scene.nodes.filter(({ role }) => (role === 'band') === back).flatMap((node) => nodeMarkup(node, palette));
  const parts = [
    element('title', {}, escape(title)),
    element('rect', { width, height, fill: palette.surface }),
    ...draw(true),
    ...scene.edges.flatMap((edge) => edgeMarkup(edge, palette)),
    ...draw(false),
  ];
  // Where the page's font is not installed, these two come nearest to the widths that were laid out.
  const font = `${palette.font.split(',')[0]}, Helvetica, Arial, sans-serif`;
  const viewBox = `0 0 ${round(width)} ${round(height)}`;
  const root = { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox, 'font-family': font };
  return `${element('svg', root, `\n${parts.join('\n')}\n`)}\n`;
}

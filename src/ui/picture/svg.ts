import { piecesOf, rim } from './layout/curves.ts';
import type { Point, Scene, SceneEdge, SceneNode } from './layout/scene.ts';
import { lineHeight, type Ruler } from './layout/text.ts';
import {
  DASHES,
  edgeColour,
  platePaint,
  symbolPaint,
  symbolSize,
  textColour,
  type Palette,
} from './paint.ts';

const escape = (text: string): string => text.replace(/[&<>"]/g, (found) => `&#${found.charCodeAt(0)};`);
const round = (value: number): number => Math.round(value * 100) / 100;
const pair = ({ x, y }: Point): string => `${round(x)},${round(y)}`;

function element(name: string, attributes: Record<string, string | number | undefined>, inner = ''): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${typeof value === 'number' ? round(value) : escape(value)}"`,
  );
  return `<${name}${written.join('')}${inner ? `>${inner}</${name}>` : '/>'}`;
}

function arrowhead(tip: Point, base: Point, fill: string): string {
  const [dx, dy] = [(base.x - tip.x) / 2, (base.y - tip.y) / 2];
  const wings = [1, -1].map((side) => ({ x: base.x + side * dy, y: base.y - side * dx }));
  return element('polygon', { points: [tip, ...wings].map(pair).join(' '), fill });
}

function edgeMarkup(edge: SceneEdge, palette: Palette): string[] {
  const stroke = edgeColour(edge, palette);
  const points = [...edge.points];
  const last = points.length - 1;
  const ends = [...(edge.arrowAtStart ? [[0, 1]] : []), ...(edge.arrowAtEnd ? [[last, last - 1]] : [])];
  const heads = ends.map(([end, next]) => {
    // The line stops at the base of its arrowhead, or a wide one would blunt the tip.
    points[end] = rim(edge.points[end], 5 + edge.width * 0.8, edge.points[next]);
    return arrowhead(edge.points[end], points[end], stroke);
  });
  const d = `M${pair(points[0])}${piecesOf(points)
    .map(([, control, end]) => `Q${pair(control)} ${pair(end)}`)
    .join('')}`;
  const dashes = DASHES[edge.line]?.join(' ');
  return [
    element('path', { d, fill: 'none', stroke, 'stroke-width': edge.width, 'stroke-dasharray': dashes }),
    ...heads,
  ];
}

function plateMarkup(node: SceneNode, palette: Palette): string[] {
  if (!node.plate) return [];
  const { x, y, width, height } = node.plate;
  const { fill, outline, radius } = platePaint(node, palette);
  const corner = { x: node.x + x - width / 2, y: node.y + y - height / 2 };
  return [element('rect', { ...corner, width, height, rx: radius, fill, stroke: outline })];
}

/** The corners of each symbol but the circle, from its centre, at a size of 2. */
const CORNERS = {
  class: [
    [0, -1],
    [1, 0],
    [0, 1],
    [-1, 0],
  ],
  literal: [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ],
  blank: [
    [0, -1],
    [1, 1],
    [-1, 1],
  ],
};

function symbolMarkup(node: SceneNode, palette: Palette): string[] {
  const { x, y, symbol } = node;
  if (!symbol) return [];
  const { fill, outline: stroke } = symbolPaint(node, palette);
  const r = symbolSize(node) / 2;
  if (symbol.shape === 'entity') return [element('circle', { cx: x, cy: y, r, fill, stroke })];
  const points = CORNERS[symbol.shape].map(([dx, dy]) => pair({ x: x + dx * r, y: y + dy * r })).join(' ');
  return [element('polygon', { points, fill, stroke })];
}

/** One element for each label, so that a search finds it whole however it is wrapped. */
function textMarkup(node: SceneNode, palette: Palette, ruler: Ruler): string[] {
  return node.texts.map((text) => {
    const { lines, font, align, whole } = text;
    const x = node.x + text.x;
    const y = (at: number): number =>
      node.y + text.y + (at - (lines.length - 1) / 2) * lineHeight(font) + font.size * 0.35;
    const anchor = { left: 'start', center: 'middle', right: 'end' }[align];
    const look = {
      'font-size': font.size,
      'font-weight': font.weight,
      'text-anchor': anchor,
      fill: textColour(node, text, palette),
    };
    let end = 0;
    const spans = lines.map((line, at) => {
      end = whole.indexOf(line, end) + line.length;
      // Where the page's font is not installed, another is fitted to the width that was laid out.
      const fitted = line.length > 1 && { textLength: ruler(line, font), lengthAdjust: 'spacingAndGlyphs' };
      const space = whole[end] === ' ' ? element('tspan', { x }, ' ') : '';
      return element('tspan', { x, y: y(at), ...fitted }, escape(line)) + space;
    });
    return element('text', look, spans.join(''));
  });
}

/** The scene as a standalone SVG document, in which labels stay text. */
export function toSvg(scene: Scene, palette: Palette, title: string, ruler: Ruler): string {
  const { width, height } = scene;
  const parts = [
    element('title', {}, escape(title)),
    element('rect', { width, height, fill: palette.surface }),
    ...scene.nodes.flatMap((node) => plateMarkup(node, palette)),
    ...scene.edges.flatMap((edge) => edgeMarkup(edge, palette)),
    ...scene.nodes.flatMap((node) => [...symbolMarkup(node, palette), ...textMarkup(node, palette, ruler)]),
  ];
  const font = `${palette.font.split(',')[0]}, Helvetica, Arial, sans-serif`;
  const viewBox = `0 0 ${round(width)} ${round(height)}`;
  const root = { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox, 'font-family': font };
  return `${element('svg', root, `\n${parts.join('\n')}\n`)}\n`;
}

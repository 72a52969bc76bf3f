import type { NodeRef } from '../../../catalog/refs.ts';
import type { Hop, Side } from '../../../answers/answers.ts';
import type { Label } from './text.ts';

/** One of the two entities that are compared. */
export type Root = 'a' | 'b';
export const ROOTS: readonly Root[] = ['a', 'b'];
export const SIDES: readonly Side[] = ['shared', 'a', 'b'];

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

/** A rectangle around its centre. */
export type Box = Point & Size;

/** `x` and `y` are of its left, middle or right at half its height, from the node that it belongs to. */
export interface Text extends Label, Point {
  kind: 'name' | 'caption' | 'letter' | 'title';
  align: 'left' | 'center' | 'right';
}

export interface SceneNode extends Point {
  id: string;
  /** A `context` node is there only because another was expanded. */
  role: 'root' | 'feature' | 'context' | 'fold' | 'region' | 'note' | 'tip';
  side: Side;
  /** The node of the graph that it stands for, by which it is found again in the next scene. */
  term?: string;
  symbol?: { shape: NodeRef['shape']; size: number };
  /** A card or other rounded ground, placed from the node. */
  plate?: Box;
  texts: Text[];
  /** The node that it hangs under, and moves with. */
  under?: string;
}

export interface SceneEdge {
  id: string;
  source: string;
  target: string;
  side: Side;
  /** The end nearer the root, the control points of a quadratic B-spline, and the other end. */
  points: Point[];
  width: number;
  arrowAtStart: boolean;
  arrowAtEnd: boolean;
  /** A dashed edge passes through nodes that are not drawn, and a dotted one leads to context. */
  line: 'solid' | 'dashed' | 'dotted';
}

/** What the user can point at. `feature` is the id of a feature row, and `id` that of a scene node. */
export type Subject =
  | { kind: 'root'; id: Root; node: NodeRef }
  | { kind: 'feature'; node: NodeRef; feature: number }
  | { kind: 'words' | 'node' | 'context'; id: string; node: NodeRef; paths: Partial<Record<Root, Hop[]>> }
  | { kind: 'fold'; id: string; side: Side };

/** The whole picture in pixels, from which both the screen and the exports are drawn. */
export interface Scene extends Size {
  /** Back to front. */
  nodes: SceneNode[];
  edges: SceneEdge[];
  subjects: Map<string, Subject>;
  /** For a feature row, the node that draws it, or else the fold that holds it. */
  homes: Map<number, string>;
}

export function textAt(kind: Text['kind'], label: Label, x = 0, align: Text['align'] = 'center'): Text {
  return { ...label, kind, x, y: 0, align };
}

/** The room that a node's symbol and texts take. */
export function boxesOf({ x, y, symbol, texts }: SceneNode): Box[] {
  const boxes = texts.flatMap(({ kind, align, width, height, ...text }) => {
    const middle = x + text.x + { left: width / 2, center: 0, right: -width / 2 }[align];
    return kind === 'letter' ? [] : { x: middle, y: y + text.y, width, height };
  });
  return symbol ? [{ x, y, width: symbol.size, height: symbol.size }, ...boxes] : boxes;
}

export const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(high, value));

export function shift(nodes: Point[], x: number, y: number): void {
  for (const node of nodes) Object.assign(node, { x: node.x + x, y: node.y + y });
}

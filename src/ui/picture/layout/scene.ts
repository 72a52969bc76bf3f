import type { NodeRef } from '../../../catalog/refs.ts';
import type { Side } from '../../../answers/answers.ts';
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

export type Shape = 'circle' | 'diamond' | 'square' | 'triangle' | 'pill' | 'panel';

export const SHAPES: Record<NodeRef['shape'], Shape> = {
  entity: 'circle',
  class: 'diamond',
  literal: 'square',
  blank: 'triangle',
};

export interface SceneNode extends Box {
  id: string;
  /** A `plate` lies behind a shared feature; a `tag` names the property of the edges that run through it. */
  role: 'root' | 'letter' | 'feature' | 'plate' | 'tag' | 'fold' | 'caption' | 'band' | 'veil';
  side: Side;
  shape: Shape;
  label?: Label & { place: 'left' | 'centre' | 'right'; gap?: number };
}

export interface SceneEdge {
  id: string;
  source: string;
  target: string;
  side: Root;
  /** From the end nearer the root, with rounded corners between. */
  points: Point[];
  arrowAtStart: boolean;
  arrowAtEnd: boolean;
  /** It passes through folded nodes. */
  dashed: boolean;
}

/** What the user can point at. `feature` is the id of a feature row, and `id` that of a scene node. */
export type Subject =
  | { kind: 'root'; id: Root; node: NodeRef }
  | { kind: 'feature'; node: NodeRef; feature: number }
  | { kind: 'property'; id: string; properties: NodeRef[] }
  | { kind: 'fold'; id: string; side: Side };

/** The whole picture in pixels, from which both the screen and the SVG are drawn. */
export interface Scene extends Size {
  /** Back to front. */
  nodes: SceneNode[];
  edges: SceneEdge[];
  subjects: Map<string, Subject>;
  /** For a node, the nodes and edges that light up with it. */
  trails: Map<string, string[]>;
  /** For a node, the edges of further shortest paths to it. They show only while it is lit. */
  detours: Map<string, SceneEdge[]>;
  /** For a feature row, the node that draws it, or else the fold that holds it. */
  homes: Map<number, string>;
  /** The lowest node of each column. */
  ends: Partial<Record<Side, string>>;
}

export const plateOf = (mark: string): string => `plate-${mark}`;
/** A plate stands for the feature on it; any other node for itself. */
export const markOf = (id: string): string => id.replace(/^plate-/, '');

export const LABEL_GAP = 5;
export const CORNER_RADIUS = 8;

export function labelBox({ x, y, width, label }: SceneNode): Box | undefined {
  if (!label) return undefined;
  const shift = width / 2 + (label.gap ?? LABEL_GAP) + label.width / 2;
  return {
    x: x + { left: -shift, centre: 0, right: shift }[label.place],
    y,
    width: label.width,
    height: label.height,
  };
}

import type { Side } from '../../../answers/answers.ts';
import type { Placed } from './column.ts';
import type { Frame } from './frame.ts';
import type { Mark } from './marks.ts';
import type { Root, SceneNode } from './scene.ts';
import type { Ruler } from './text.ts';

/** The measures of a picture, and the nodes that have been put on it so far. */
export interface Sheet {
  frame: Frame;
  ruler: Ruler;
  columns: Record<Side, Placed[]>;
  lanes: Record<Root, Map<Mark | 'root', number>>;
  /** Whether the own sides are drawn. */
  own: boolean;
  /** The place that lies `reach` from the middle, towards that side. */
  x(side: Side, reach: number): number;
  nodes: Map<string, SceneNode>;
  add(node: SceneNode): SceneNode;
  node(id: string): SceneNode;
}

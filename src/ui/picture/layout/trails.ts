import type { Arrivals } from './arrivals.ts';
import type { Mark } from './marks.ts';
import type { Root, Scene } from './scene.ts';

/** The ids of what is drawn between a mark and its parent. */
export interface Leg {
  stem: string;
  tag: string;
  twig: string;
  /** The nodes from which its detours start. */
  alternates: Mark[];
}

/** Adds each mark's whole path from one root to the trails of the mark and of its tag. */
export function traceTrails({ trails }: Scene, root: Root, arrivals: Arrivals, legs: Map<Mark, Leg>): void {
  const pathTo = (mark: Mark | undefined): string[] => {
    if (!mark) return [root];
    const { stem, tag, twig } = legs.get(mark)!;
    return [...pathTo(arrivals.get(mark)!.parent), stem, tag, twig, mark.id];
  };
  const extend = (id: string, path: string[]): void => {
    if (!trails.has(id)) trails.set(id, []);
    trails.get(id)!.push(...path);
  };
  for (const [mark, { tag, alternates }] of legs) {
    const path = pathTo(mark);
    for (const id of [mark.id, tag]) extend(id, path);
    for (const other of alternates) extend(mark.id, pathTo(other));
  }
}

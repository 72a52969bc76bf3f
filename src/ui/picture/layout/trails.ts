import type { Arrivals } from './arrivals.ts';
import type { Mark } from './marks.ts';
import type { Scene } from './scene.ts';

/** Adds each mark's whole path from one root to the trails of the mark, of its tag and of that root. */
export function traceTrails({ trails }: Scene, arrivals: Arrivals, legs: Map<Mark, Leg>): void {
  for (const [mark, leg] of legs) {
    const path: string[] = [];
    let first = leg;
    for (let at: Mark | undefined = mark; at; at = arrivals.get(at)!.parent) {
      first = legs.get(at)!;
      path.push(first.source, first.stem, first.tag, first.twig, at.id);
    }
    for (const id of [mark.id, leg.tag, first.source]) {
      if (!trails.has(id)) trails.set(id, []);
      trails.get(id)!.push(...path);
    }
  }
}

/** The ids of what is drawn between a mark and its parent. */
export interface Leg {
  source: string;
  stem: string;
  tag: string;
  twig: string;
}

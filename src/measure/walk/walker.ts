import { gather } from '../../graph/lists.ts';
import { MAX_RADIUS } from '../settings.ts';
import type { StepGraph } from './step-graph.ts';

/** Finds neighbourhoods, breadth first. Each walk overwrites the last. */
export class Walker {
  /** The features of the last walk, the nearest first. */
  readonly found: Uint32Array;
  /** Those at distance `d` are `found` from `ends[d - 1]` up to `ends[d]`. */
  readonly ends = new Uint32Array(MAX_RADIUS + 1);
  private readonly steps: StepGraph;
  private readonly queue: Uint32Array;
  /** These hold the number of the walk that last saw each feature and state, so they never need clearing. */
  private readonly seen: Int32Array;
  private readonly visited: Int32Array;
  private walks = 0;

  constructor(steps: StepGraph) {
    this.steps = steps;
    this.found = new Uint32Array(steps.featureCount);
    this.seen = new Int32Array(steps.featureCount);
    this.queue = new Uint32Array(steps.stateCount);
    this.visited = new Int32Array(steps.stateCount);
  }

  walk(root: number, k: number): void {
    const { found, ends, queue, seen, visited } = this;
    const { features, next, passes, firstFeature } = this.steps;
    const mark = (this.walks = (this.walks + 1) | 0);
    // An entity is no feature of itself, so its own features count as seen.
    for (let own = firstFeature[root]; own < firstFeature[root + 1]; own++) seen[own] = mark;
    visited[root] = mark;
    queue[0] = root;
    let start = 0;
    let end = 1;
    let count = 0;
    for (let distance = 1; distance <= k; distance++) {
      if (passes.items.length > 0) {
        for (let at = start; at < end; at++) end = gather(passes, queue[at], visited, mark, queue, end);
      }
      const levelEnd = end;
      for (; start < levelEnd; start++) {
        count = gather(features, queue[start], seen, mark, found, count);
        if (distance < k) end = gather(next, queue[start], visited, mark, queue, end);
      }
      ends[distance] = count;
    }
  }
}

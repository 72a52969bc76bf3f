import { gather, type Lists } from '../../graph/lists.ts';
import type { Measure, Neighbourhood } from '../../measure/walk/measure.ts';
import type { Overlaps } from './overlaps.ts';
import type { StepGraph } from '../../measure/walk/step-graph.ts';
import type { Work } from '../../graph/work.ts';

const STATES_BETWEEN_PAUSES = 500_000;

/**
 * Finds exactly what every entity shares with A, the entity asked about, by walking back `k` steps from each of A's
 * features. It wins where few entities reach them.
 */
export class Reversal {
  private readonly steps: StepGraph;
  private readonly sums: Float64Array;
  private readonly touched: Uint32Array;
  private touchedCount = 0;
  private readonly queue: Uint32Array;
  private readonly visited: Int32Array;
  private walks = 0;
  private readonly costs: Float32Array[] = [];

  constructor(steps: StepGraph) {
    this.steps = steps;
    this.sums = new Float64Array(steps.stateCount * 2);
    this.touched = new Uint32Array(steps.stateCount);
    this.queue = new Uint32Array(steps.stateCount);
    this.visited = new Int32Array(steps.stateCount);
  }

  *overlaps(
    measure: Measure,
    { features, distances }: Pick<Neighbourhood, 'features' | 'distances'>,
  ): Work<Overlaps> {
    this.clear();
    let work = 0;
    for (let i = 0; i < features.length; i++) {
      work += this.walkBack(measure, features[i], measure.weightAt(distances[i]));
      if (work < STATES_BETWEEN_PAUSES) continue;
      work = 0;
      yield i / features.length;
    }
    return this.result();
  }

  /** Adds what a state shares through features that were not walked back. */
  add(state: number, sharedA: number, sharedB: number): void {
    if (this.sums[2 * state] === 0) this.touched[this.touchedCount++] = state;
    this.sums[2 * state] += sharedA;
    this.sums[2 * state + 1] += sharedB;
  }

  result(): Overlaps {
    return { states: this.touched.subarray(0, this.touchedCount), sums: this.sums, exact: true };
  }

  /** About how many links `overlaps` would follow. */
  cost(k: number, features: Uint32Array): number {
    const costs = this.costsAt(k);
    let cost = 0;
    for (let i = 0; i < features.length; i++) cost += costs[features[i]];
    return cost;
  }

  /** Up to `count` features that cost more than `least`, the costliest first. */
  costliest(k: number, count: number, least: number): number[] {
    const costs = this.costsAt(k);
    const features: number[] = [];
    for (let feature = 0; feature < costs.length; feature++)
      if (costs[feature] > least) features.push(feature);
    return features.sort((x, y) => costs[y] - costs[x]).slice(0, count);
  }

  private costsAt(k: number): Float32Array {
    return (this.costs[k] ??= countPathsBack(this.steps, k));
  }

  private clear(): void {
    const { sums, touched } = this;
    for (let i = 0; i < this.touchedCount; i++) sums[2 * touched[i]] = sums[2 * touched[i] + 1] = 0;
    this.touchedCount = 0;
  }

  /** Adds the feature to the sums of every state that has it. Returns the number of states visited. */
  private walkBack(measure: Measure, feature: number, weightA: number): number {
    const { queue, visited, sums, touched } = this;
    const { holders, previous, passers, featureNodes } = this.steps;
    const mark = (this.walks = (this.walks + 1) | 0);
    const rarity = measure.rarities[feature];
    const own = featureNodes[feature];
    let { touchedCount } = this;
    let start = 0;
    let end = gather(holders, feature, visited, mark, queue, 0);
    for (let distance = 1; distance <= measure.k; distance++) {
      if (passers.items.length > 0) {
        for (let at = start; at < end; at++) end = gather(passers, queue[at], visited, mark, queue, end);
      }
      const sharedA = rarity * weightA;
      const sharedB = rarity * measure.weightAt(distance);
      const goesOn = distance < measure.k;
      for (const levelEnd = end; start < levelEnd; start++) {
        const state = queue[start];
        if (goesOn) end = gather(previous, state, visited, mark, queue, end);
        if (state === own) continue;
        if (sums[2 * state] === 0) touched[touchedCount++] = state;
        sums[2 * state] += sharedA;
        sums[2 * state + 1] += sharedB;
      }
    }
    this.touchedCount = touchedCount;
    return end;
  }
}

/**
 * Estimates the cost of walking back from each feature, as the number of paths of up to `k` steps that end on it. The
 * count is capped at the number of links, since a walk follows none twice.
 */
function countPathsBack({ holders, previous, passers, stateCount }: StepGraph, k: number): Float32Array {
  const most = holders.items.length + passers.items.length;
  const sumOver = ({ offsets, items }: Lists, values: Float32Array, into: Float32Array): Float32Array => {
    for (let list = 0; list < into.length; list++) {
      let sum = into[list];
      for (let i = offsets[list], end = offsets[list + 1]; i < end; i++) sum += values[items[i]];
      into[list] = Math.min(sum, most);
    }
    return into;
  };
  const withPassers = (paths: Float32Array): Float32Array =>
    passers.items.length > 0 ? sumOver(passers, paths, paths.slice()) : paths;
  let paths = withPassers(new Float32Array(stateCount).fill(1));
  for (let step = 1; step < k; step++)
    paths = withPassers(sumOver(previous, paths, new Float32Array(stateCount).fill(1)));
  return sumOver(holders, paths, new Float32Array(holders.offsets.length - 1));
}

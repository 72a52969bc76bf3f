import type { Measure, Neighbourhood } from '../../measure/walk/measure.ts';

export const LANE_BITS = 16;
export const LANES_PER_VECTOR = 8;
export const LANES_PER_BLOCK = 4 * LANES_PER_VECTOR;

/** Features whose bits are counted together, and so at one weight: the greatest among them. */
export interface Lane {
  features: number[];
  /** w(A, n), the same for all of them. */
  weightA: number;
  /** In 256ths, rounded up. */
  rarity: number;
}

/** Sorts A's features into lanes of nearly equal weight. Without rarity the weights are equal, and the counts exact. */
export function sortIntoLanes(measure: Measure, { features, distances }: Neighbourhood): Lane[] {
  const { rarities } = measure;
  // A small neighbourhood spreads over the lanes that its vectors have anyway, which tightens the bound for free.
  const room = LANES_PER_VECTOR * (features.length > 96 ? 4 : features.length > 24 ? 2 : 1) - (measure.k - 1);
  const perLane = measure.usesRarity ? Math.min(LANE_BITS, Math.ceil(features.length / room)) : LANE_BITS;
  const lanes: Lane[] = [];
  for (let start = 0, end = 0; start < features.length; start = end) {
    const weightA = measure.weightAt(distances[start]);
    while (end < features.length && measure.weightAt(distances[end]) === weightA) end++;
    // Rarity above feature in one number, because typed arrays sort several times faster without a comparator.
    const keys = Float64Array.from(features.subarray(start, end));
    for (let i = 0; i < keys.length; i++) keys[i] += Math.ceil(rarities[keys[i]] * 256) * 2 ** 32;
    if (measure.usesRarity) keys.sort();
    for (let i = 0; i < keys.length; i++) {
      if (i % perLane === 0) lanes.push({ features: [], weightA, rarity: 0 });
      const lane = lanes[lanes.length - 1];
      lane.features.push(keys[i] >>> 0);
      lane.rarity = Math.floor(keys[i] / 2 ** 32);
    }
  }
  return lanes;
}

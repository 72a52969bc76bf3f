import type { Measure, Neighbourhood } from '../../measure/walk/measure.ts';

export const LANE_BITS = 16;
export const LANES_PER_VECTOR = 8;
export const LANES_PER_BLOCK = 4 * LANES_PER_VECTOR;

/**
 * Up to 16 features whose bits lie side by side in a row. The kernel only counts a lane's bits, so all get one weight.
 * It is the greatest among them, which makes the sum an upper bound.
 */
export interface Lane {
  features: number[];
  /** The weight, before rarity, that the entity asked about puts on each of them. */
  weightA: number;
  /** The greatest among them, in 256ths and rounded up, because the kernel multiplies integers. */
  rarity: number;
}

/** Sorts A's features into lanes of nearly equal weight. Without rarity the weights are equal, and the counts exact. */
export function sortIntoLanes(measure: Measure, { features, distances }: Neighbourhood): Lane[] {
  const { rarities } = measure;
  // A row costs the same whether its lanes are full or not, so a few features are spread over all of them: fewer in a
  // lane give a tighter bound. Each further distance starts a new lane, for which k - 1 are kept spare.
  const room = LANES_PER_VECTOR * (features.length > 96 ? 4 : features.length > 24 ? 2 : 1) - (measure.k - 1);
  const perLane = measure.usesRarity ? Math.min(LANE_BITS, Math.ceil(features.length / room)) : LANE_BITS;
  const lanes: Lane[] = [];
  for (let start = 0, end = 0; start < features.length; start = end) {
    const weightA = measure.weightAt(distances[start]);
    while (end < features.length && measure.weightAt(distances[end]) === weightA) end++;
    // Each key is rarity * 2^32 + feature, because typed arrays sort several times faster without a comparator.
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

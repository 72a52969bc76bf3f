import { inSteps, stage, type Work } from '../../graph/work.ts';
import type { Profiles } from '../../measure/profile/profiles.ts';
import type { Sides } from './pair.ts';

/**
 * The global feature order that prefix filtering needs: the features that a pair can share, the rarest first.
 *
 * Features that occur in exactly the same entities, as a link and its node mostly do, are merged into one, whose weight
 * is the norm of theirs. Merging never lowers a dot product, so bounds hold even if a hash collision merges others.
 */
export interface FeatureOrder {
  /** Each feature's position in the order, from 1. It is 0 if no pair can share the feature. */
  positions: Uint32Array;
  count: number;
  /** For each side, the most entries that its vectors can have. */
  entries: number[];
}

export function* orderFeatures(measure: Profiles, { first, second }: Sides): Work<FeatureOrder> {
  const own = yield* stage(tally(measure, first), 0, 0.5);
  const other = second && (yield* stage(tally(measure, second), 0.5, 1));
  return numberByRarity(own, other);
}

/** For each feature, side by side: how many of the entities hold it, and a hash of which. */
function* tally(measure: Profiles, entities: Uint32Array): Work<Int32Array> {
  const tallies = new Int32Array(2 * measure.extractor.dictionary.count);
  yield* inSteps(entities.length, (at) => {
    const { features } = measure.profile(entities[at]);
    const spread = Math.imul(entities[at] + 1, 0x9e3779b1);
    const hash = Math.imul(spread ^ (spread >>> 15), 0x2c1b3c6d);
    for (let i = 0; i < features.length; i++) {
      tallies[2 * features[i]]++;
      tallies[2 * features[i] + 1] += hash;
    }
  });
  return tallies;
}

function numberByRarity(own: Int32Array, other?: Int32Array): FeatureOrder {
  const positions = new Uint32Array(own.length / 2);
  const entries = [0, 0];
  /** How many entities have each merged feature. Those are numbered from 1. */
  const sizes = [0];
  const byHash = new Map<number, number>();
  for (let feature = 0; feature < positions.length; feature++) {
    const here = own[2 * feature];
    const there = other ? other[2 * feature] : 0;
    if (other ? here === 0 || there === 0 : here < 2) continue;
    entries[0] += here;
    entries[1] += there;
    const hash = (own[2 * feature + 1] + (other ? other[2 * feature + 1] : 0)) >> 1;
    let merged = byHash.get(hash) ?? 0;
    if (sizes[merged] !== here + there) byHash.set(hash, (merged = sizes.push(here + there) - 1));
    positions[feature] = merged;
  }
  const starts = new Uint32Array(sizes.reduce((most, size) => Math.max(most, size)) + 2);
  for (const size of sizes) starts[size + 1]++;
  for (let size = 1; size < starts.length; size++) starts[size] += starts[size - 1];
  const numbers = sizes.map((size) => starts[size]++);
  for (let feature = 0; feature < positions.length; feature++)
    positions[feature] = numbers[positions[feature]];
  return { positions, count: sizes.length, entries };
}

import { inSteps, stage, type Work } from '../../graph/work.ts';
import type { Profiles } from '../../measure/profile/profiles.ts';
import type { Sides } from './pair.ts';

/**
 * The features that a pair can share, numbered from the rarest on.
 *
 * Those with the same holders, as a link and its node mostly have, get one number, and weigh there the length of their
 * weights. That never lowers a product of two vectors, so a bound holds even if they were wrongly taken for twins.
 */
export interface Ranks {
  /** For each feature, its number, starting at 1. It is 0 if no pair can share the feature. */
  places: Uint32Array;
  count: number;
  /** For each side, the most entries that its vectors can have. */
  entries: number[];
}

export function* rankFeatures(measure: Profiles, { first, second }: Sides): Work<Ranks> {
  const own = yield* stage(tally(measure, first), 0, 0.5);
  const other = second && (yield* stage(tally(measure, second), 0.5, 1));
  return numberByRarity(own, other);
}

/** For each feature, side by side: how many of the entities hold it, and a hash of which. */
function* tally(measure: Profiles, entities: Uint32Array): Work<Int32Array> {
  const tallies = new Int32Array(2 * measure.describer.features.count);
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

function numberByRarity(own: Int32Array, other?: Int32Array): Ranks {
  const places = new Uint32Array(own.length / 2);
  const entries = [0, 0];
  /** The holders of each set of twins, which count from 1. */
  const sizes = [0];
  const byHash = new Map<number, number>();
  for (let feature = 0; feature < places.length; feature++) {
    const here = own[2 * feature];
    const there = other ? other[2 * feature] : 0;
    if (other ? here === 0 || there === 0 : here < 2) continue;
    entries[0] += here;
    entries[1] += there;
    const hash = (own[2 * feature + 1] + (other ? other[2 * feature + 1] : 0)) >> 1;
    let twins = byHash.get(hash) ?? 0;
    if (sizes[twins] !== here + there) byHash.set(hash, (twins = sizes.push(here + there) - 1));
    places[feature] = twins;
  }
  const starts = new Uint32Array(sizes.reduce((most, size) => Math.max(most, size)) + 2);
  for (const size of sizes) starts[size + 1]++;
  for (let size = 1; size < starts.length; size++) starts[size] += starts[size - 1];
  const numbers = sizes.map((size) => starts[size]++);
  for (let feature = 0; feature < places.length; feature++) places[feature] = numbers[places[feature]];
  return { places, count: sizes.length, entries };
}

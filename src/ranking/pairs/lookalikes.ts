import { inSteps, stage, type Work } from '../../graph/work.ts';
import type { Profile, Profiles } from '../../measure/profile/profiles.ts';
import type { Sides } from './pair.ts';
import { rankFeatures, type Ranks } from './ranks.ts';

/** The entities of one side in groups whose members score the same against everything, so that a huge tie is met once. */
export interface Lookalikes {
  /** Of each group, in rising order. */
  members: number[][];
  /** What each group can share, as a part of its profile scaled to length 1. Features go by `Ranks`, in that order. */
  vectors: { offsets: Uint32Array; features: Uint32Array; weights: Float32Array };
  /** The length of each whole profile. */
  lengths: number[];
  /** The length of each vector. No pair scores more than the product of its two. */
  reaches: number[];
  featureCount: number;
}

/** The groups of the first side and of the second, which are the same if there is no second. */
export function* findLookalikes(measure: Profiles, sides: Sides): Work<[Lookalikes, Lookalikes]> {
  const { first, second } = sides;
  const ranks = yield* stage(rankFeatures(measure, sides), 0, 0.2);
  const groups = yield* stage(group(measure, first, ranks, ranks.entries[0]), 0.2, second ? 0.6 : 1);
  return [groups, second ? yield* stage(group(measure, second, ranks, ranks.entries[1]), 0.6, 1) : groups];
}

/** Tells whether two profiles give the same weights to all that can be shared. */
function comparer(places: Uint32Array): (one: Profile, other: Profile) => boolean {
  const weightOf = new Float32Array(places.length);
  const covers = (one: Profile, other: Profile): boolean => {
    for (let i = 0; i < one.features.length; i++) weightOf[one.features[i]] = one.weights[i];
    const same = other.features.every(
      (feature, i) => !places[feature] || weightOf[feature] === other.weights[i],
    );
    for (let i = 0; i < one.features.length; i++) weightOf[one.features[i]] = 0;
    return same;
  };
  return (one, other) => one.square === other.square && covers(one, other) && covers(other, one);
}

function* group(
  measure: Profiles,
  entities: Uint32Array,
  { places, count }: Ranks,
  room: number,
): Work<Lookalikes> {
  const offsets = new Uint32Array(entities.length + 1);
  const [features, weights] = [new Uint32Array(room), new Float32Array(room)];
  const [members, lengths, reaches]: [number[][], number[], number[]] = [[], [], []];
  const byHash = new Map<number, number>();
  const squareAt = new Float64Array(count);
  const areAlike = comparer(places);
  // Each entity is written as a new group, and the next one overwrites it if it turns out to have a lookalike.
  yield* inSteps(entities.length, (at) => {
    const entity = entities[at];
    const profile = measure.profile(entity);
    const length = Math.sqrt(profile.square);
    const start = offsets[members.length];
    let end = start;
    for (let i = 0; i < profile.features.length; i++) {
      const place = places[profile.features[i]];
      if (place === 0 || profile.weights[i] === 0) continue;
      if (squareAt[place] === 0) features[end++] = place;
      squareAt[place] += profile.weights[i] ** 2;
    }
    if (end === start) return;
    offsets[members.length + 1] = end;
    features.subarray(start, end).sort();
    let square = 0;
    let hash = (profile.square * 0x100001) | 0;
    for (let i = start; i < end; i++) {
      weights[i] = Math.sqrt(squareAt[features[i]]) / length;
      squareAt[features[i]] = 0;
      square += weights[i] * weights[i];
      hash = Math.imul(hash ^ (hash >>> 15) ^ features[i], 0x2c1b3c6d) >> 1;
    }
    const like = members[byHash.get(hash) ?? members.length];
    if (
      like &&
      areAlike(profile, measure.profile(like[0])) &&
      measure.areComparable(measure.kindOf(entity), measure.kindOf(like[0]))
    )
      return void like.push(entity);
    byHash.set(hash, members.length);
    members.push([entity]);
    lengths.push(length);
    reaches.push(Math.sqrt(square));
  });
  const end = offsets[members.length];
  const vectors = {
    offsets: offsets.subarray(0, members.length + 1),
    features: features.subarray(0, end),
    weights: weights.subarray(0, end),
  };
  return { members, vectors, lengths, reaches, featureCount: count };
}

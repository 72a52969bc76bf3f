import { inSteps, stage, type Work } from '../../graph/work.ts';
import type { Profile, Profiles } from '../../measure/profile/profiles.ts';
import type { Sides } from './pair.ts';
import { orderFeatures, type FeatureOrder } from './feature-order.ts';

/**
 * The entities of one side, in equivalence classes: the members of one score the same against every other entity, so a
 * huge tie is scored once. The code calls such a class a group, since "class" means an RDF class elsewhere.
 */
export interface EquivalenceClasses {
  /** The entities of each group, in rising order. */
  members: number[][];
  /** Each group's unit-length profile without the features that no pair can share, sorted by `FeatureOrder`. */
  vectors: { offsets: Uint32Array; features: Uint32Array; weights: Float32Array };
  /** The norm of each whole profile, before scaling. */
  profileNorms: number[];
  /** The norm of each vector, at most 1. No pair scores more than the product of its two norms. */
  norms: number[];
  featureCount: number;
}

/** The equivalence classes of the first side and of the second. Without a second side, both are one object. */
export function* findEquivalenceClasses(
  measure: Profiles,
  sides: Sides,
): Work<[EquivalenceClasses, EquivalenceClasses]> {
  const { first, second } = sides;
  const order = yield* stage(orderFeatures(measure, sides), 0, 0.2);
  const groups = yield* stage(group(measure, first, order, order.entries[0]), 0.2, second ? 0.6 : 1);
  return [groups, second ? yield* stage(group(measure, second, order, order.entries[1]), 0.6, 1) : groups];
}

/** Tells whether two profiles give the same weights to all that can be shared. */
function comparer(positions: Uint32Array): (one: Profile, other: Profile) => boolean {
  const weightOf = new Float32Array(positions.length);
  const covers = (one: Profile, other: Profile): boolean => {
    for (let i = 0; i < one.features.length; i++) weightOf[one.features[i]] = one.weights[i];
    const same = other.features.every(
      (feature, i) => !positions[feature] || weightOf[feature] === other.weights[i],
    );
    for (let i = 0; i < one.features.length; i++) weightOf[one.features[i]] = 0;
    return same;
  };
  return (one, other) => one.square === other.square && covers(one, other) && covers(other, one);
}

function* group(
  measure: Profiles,
  entities: Uint32Array,
  { positions, count }: FeatureOrder,
  room: number,
): Work<EquivalenceClasses> {
  const offsets = new Uint32Array(entities.length + 1);
  const [features, weights] = [new Uint32Array(room), new Float32Array(room)];
  const [members, profileNorms, norms]: [number[][], number[], number[]] = [[], [], []];
  const byHash = new Map<number, number>();
  const squareAt = new Float64Array(count);
  const areEquivalent = comparer(positions);
  // Each entity is written as a new group. If an equivalent group exists, the next entity overwrites it.
  yield* inSteps(entities.length, (at) => {
    const entity = entities[at];
    const profile = measure.profile(entity);
    const length = Math.sqrt(profile.square);
    const start = offsets[members.length];
    let end = start;
    for (let i = 0; i < profile.features.length; i++) {
      const position = positions[profile.features[i]];
      if (position === 0 || profile.weights[i] === 0) continue;
      if (squareAt[position] === 0) features[end++] = position;
      squareAt[position] += profile.weights[i] ** 2;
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
      areEquivalent(profile, measure.profile(like[0])) &&
      measure.areComparable(measure.kindOf(entity), measure.kindOf(like[0]))
    )
      return void like.push(entity);
    byHash.set(hash, members.length);
    members.push([entity]);
    profileNorms.push(length);
    norms.push(Math.sqrt(square));
  });
  const end = offsets[members.length];
  const vectors = {
    offsets: offsets.subarray(0, members.length + 1),
    features: features.subarray(0, end),
    weights: weights.subarray(0, end),
  };
  return { members, vectors, profileNorms, norms, featureCount: count };
}

import { inSteps, stage, type Work } from '../../graph/work.ts';
import type { Profiles } from '../../measure/profile/profiles.ts';
import type { Sides } from './pair.ts';

/** The entities of one side in groups whose members score the same against everything, so that a huge tie is met once. */
export interface Lookalikes {
  /** Of each group, in rising order. */
  members: number[][];
  /** What each group can share, as a part of its profile scaled to length 1. Features are numbered, and lie, rarest first. */
  vectors: { offsets: Uint32Array; features: Uint32Array; weights: Float32Array };
  /** The length of each whole profile. */
  lengths: number[];
  /** The length of each vector. No pair scores more than the product of its two. */
  reaches: number[];
  featureCount: number;
}

/** The groups of the first side and of the second, which are the same if there is no second. */
export function* findLookalikes(measure: Profiles, { first, second }: Sides): Work<[Lookalikes, Lookalikes]> {
  const holders = yield* stage(countHolders(measure, first), 0, 0.1);
  const others = second && (yield* stage(countHolders(measure, second), 0.1, 0.2));
  const ranks = rankByRarity(holders, others);
  const groups = yield* stage(group(measure, first, holders, ranks), 0.2, second ? 0.6 : 1);
  return [groups, second ? yield* stage(group(measure, second, others!, ranks), 0.6, 1) : groups];
}

function* countHolders(measure: Profiles, entities: Uint32Array): Work<Uint32Array> {
  const holders = new Uint32Array(measure.describer.features.count);
  yield* inSteps(entities.length, (at) => {
    const { features } = measure.profile(entities[at]);
    for (let i = 0; i < features.length; i++) holders[features[i]]++;
  });
  return holders;
}

interface Ranks {
  /** For each feature, its place from the rarest on, starting at 1. It is 0 if no pair can share the feature. */
  places: Uint32Array;
  count: number;
}

function rankByRarity(holders: Uint32Array, others?: Uint32Array): Ranks {
  let most = 0;
  const places = holders.map((count, feature) => {
    const all = others ? (count && others[feature] ? count + others[feature] : 0) : count;
    most = Math.max(most, all);
    return all > 1 ? all : 0;
  });
  const starts = new Uint32Array(most + 2);
  for (let feature = 0; feature < places.length; feature++)
    if (places[feature]) starts[places[feature] + 1]++;
  for (let count = 1; count < starts.length; count++) starts[count] += starts[count - 1];
  for (let feature = 0; feature < places.length; feature++)
    if (places[feature]) places[feature] = ++starts[places[feature]];
  return { places, count: starts[most + 1] + 1 };
}

function* group(
  measure: Profiles,
  entities: Uint32Array,
  holders: Uint32Array,
  { places, count }: Ranks,
): Work<Lookalikes> {
  const room = holders.reduce((sum, held, feature) => (places[feature] ? sum + held : sum), 0);
  const offsets = new Uint32Array(entities.length + 1);
  const [features, weights] = [new Uint32Array(room), new Float32Array(room)];
  const [members, lengths, reaches]: [number[][], number[], number[]] = [[], [], []];
  const byHash = new Map<number, number>();
  const weightAt = new Float32Array(count);
  const haveOneVector = (one: number, other: number): boolean => {
    const shift = offsets[other] - offsets[one];
    let same = offsets[other + 1] - offsets[one + 1] === shift;
    for (let i = offsets[one]; same && i < offsets[one + 1]; i++)
      same = features[i] === features[i + shift] && weights[i] === weights[i + shift];
    return same;
  };
  // Each entity is written as a new group, and the next one overwrites it if it turns out to have a lookalike.
  yield* inSteps(entities.length, (at) => {
    const entity = entities[at];
    const profile = measure.profile(entity);
    const length = Math.sqrt(profile.square);
    const start = offsets[members.length];
    let end = start;
    for (let i = 0; i < profile.features.length; i++) {
      const place = places[profile.features[i]];
      if (place > 0 && profile.weights[i] > 0) weightAt[(features[end++] = place)] = profile.weights[i];
    }
    if (end === start) return;
    offsets[members.length + 1] = end;
    features.subarray(start, end).sort();
    let square = 0;
    let hash = (profile.square * 0x100001) | 0;
    for (let i = start; i < end; i++) {
      weights[i] = weightAt[features[i]] / length;
      square += weights[i] * weights[i];
      hash = Math.imul(hash ^ (hash >>> 15) ^ features[i], 0x2c1b3c6d) >> 1;
    }
    const like = byHash.get(hash);
    if (
      like !== undefined &&
      lengths[like] === length &&
      haveOneVector(like, members.length) &&
      measure.areComparable(measure.kindOf(entity), measure.kindOf(members[like][0]))
    )
      return void members[like].push(entity);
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

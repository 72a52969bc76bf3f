import { inSteps, stage, type Work } from '../../graph/work.ts';
import type { Profiles } from '../../measure/profile/profiles.ts';
import { vectorAt, VectorsWriter, type Vectors } from '../../measure/profile/vectors.ts';
import type { Sides } from './pair.ts';

/** The entities of one side in groups whose members score the same against everything, so that a huge tie is met once. */
export interface Lookalikes {
  /** Of each group, in rising order. */
  members: number[][];
  /** What each group can share, as a part of its profile scaled to length 1. Features are numbered, and lie, rarest first. */
  vectors: Vectors;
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
  const groups = yield* stage(group(measure, first, ranks), 0.2, second ? 0.6 : 1);
  return [groups, second ? yield* stage(group(measure, second, ranks), 0.6, 1) : groups];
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

function* group(measure: Profiles, entities: Uint32Array, { places, count }: Ranks): Work<Lookalikes> {
  const writer = new VectorsWriter();
  const [members, lengths, reaches]: [number[][], number[], number[]] = [[], [], []];
  const byHash = new Map<number, number>();
  const [held, weightAt] = [new Uint32Array(count), new Float32Array(count)];
  const isLike = (candidate: number, entity: number, length: number, shared: Uint32Array): boolean => {
    if (lengths[candidate] !== length) return false;
    const { features, weights } = vectorAt(writer.finish(), candidate);
    return (
      measure.areComparable(measure.kindOf(entity), measure.kindOf(members[candidate][0])) &&
      features.length === shared.length &&
      shared.every(
        (place, i) => features[i] === place && weights[i] === Math.fround(weightAt[place] / length),
      )
    );
  };
  yield* inSteps(entities.length, (at) => {
    const entity = entities[at];
    const { features, weights, square } = measure.profile(entity);
    const length = Math.sqrt(square);
    let [size, sum, hash] = [0, 0, (square * 0x100001) | 0];
    for (let i = 0; i < features.length; i++) {
      const place = places[features[i]];
      if (place === 0 || weights[i] === 0) continue;
      weightAt[(held[size++] = place)] = weights[i];
      sum += weights[i] * weights[i];
      hash = (hash + Math.imul(place, Math.imul(place, 0x9e3779b1) >>> 7)) & 0x3fffffff;
    }
    if (size === 0) return;
    const shared = held.subarray(0, size).sort();
    const candidate = byHash.get(hash);
    if (candidate !== undefined && isLike(candidate, entity, length, shared))
      return void members[candidate].push(entity);
    byHash.set(hash, members.length);
    for (let i = 0; i < size; i++) writer.push(shared[i], weightAt[shared[i]] / length);
    writer.end();
    members.push([entity]);
    lengths.push(length);
    reaches.push(Math.sqrt(sum) / length);
  });
  return { members, vectors: writer.finish(), lengths, reaches, featureCount: count };
}

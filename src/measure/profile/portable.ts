import { inSteps, type Work } from '../../graph/work.ts';
import type { Extractor } from './extract/extractor.ts';
import type { Vectors } from './vectors.ts';

/**
 * The profiles of some kinds as plain data, for another worker or a later visit. Features and paths are numbered as
 * they are met, so the numbers travel with what they stand for.
 */
export interface PortableProfiles {
  kinds: { id: number; profiles: Vectors }[];
  featureKeys: Uint32Array;
  paths: Uint32Array;
}

/** The vectors are not copied. */
export function* toPortable(
  { dictionary, paths }: Extractor,
  kinds: PortableProfiles['kinds'],
): Work<PortableProfiles> {
  const used = new Uint8Array(dictionary.count);
  for (const { offsets, features } of kinds.map(({ profiles }) => profiles))
    yield* inSteps(offsets.length - 1, (n) => {
      for (let i = offsets[n], end = offsets[n + 1]; i < end; i++) used[features[i]] = 1;
    });
  return { kinds, featureKeys: dictionary.keysOf(used), paths: paths.toArray() };
}

/** Gives the vectors the extractor's own numbers, in place. */
export function renumber(extractor: Extractor, portable: PortableProfiles): void {
  const { nodeCount } = extractor.facts.graph;
  const featureNumbers = extractor.dictionary.adopt(portable.featureKeys);
  const pathNumbers = extractor.paths.adopt(portable.paths);
  for (const { profiles } of portable.kinds) {
    if (extractor.paths.count > 0xffff) profiles.paths = new Uint32Array(profiles.paths);
    const { features, paths } = profiles;
    for (let i = 0; i < features.length; i++) {
      if (features[i] >= nodeCount) features[i] = featureNumbers[features[i] - nodeCount];
      paths[i] = pathNumbers[paths[i]];
    }
  }
}

const arraysOf = ({ offsets, features, weights, paths }: Vectors): ArrayBufferView[] => [
  offsets,
  features,
  weights,
  paths,
];

export const buffersOf = ({ kinds, featureKeys }: PortableProfiles): ArrayBuffer[] =>
  [featureKeys, ...kinds.flatMap(({ profiles }) => arraysOf(profiles))].map(
    ({ buffer }) => buffer as ArrayBuffer,
  );

/** With vectors of its own, which have no spare room. */
export const copyOf = (portable: PortableProfiles): PortableProfiles => ({
  ...portable,
  kinds: portable.kinds.map(({ id, profiles: { offsets, features, weights, paths } }) => ({
    id,
    profiles: {
      offsets: offsets.slice(),
      features: features.slice(),
      weights: weights.slice(),
      paths: paths.slice(),
    },
  })),
});

import { lowerBound } from '../../graph/links.ts';
import { inSteps, stage, type Work } from '../../graph/work.ts';
import type { Importance } from '../../measure/profile/importance.ts';
import type { PathNumbers, Vector, Vectors } from '../../measure/profile/vectors.ts';

/** Adds the features to their `counts`, and returns each once, in rising order. */
function* countDistinct({ offsets, features }: Vectors, counts: Uint32Array): Work<Uint32Array> {
  const distinct = new Uint32Array(Math.min(features.length, counts.length));
  let size = 0;
  yield* inSteps(offsets.length - 1, (member) => {
    for (let i = offsets[member], end = offsets[member + 1]; i < end; i++)
      if (counts[features[i]]++ === 0) distinct[size++] = features[i];
  });
  // A large kind has so many of all features that picking them out is cheaper than sorting them.
  if (32 * size < counts.length) return distinct.slice(0, size).sort();
  for (let feature = 0, at = 0; at < size; feature++) if (counts[feature] > 0) distinct[at++] = feature;
  return distinct.slice(0, size);
}

/** Where each feature's postings begin. Its count is replaced by that too. */
function toOffsets(features: Uint32Array, counts: Uint32Array): Uint32Array {
  const offsets = new Uint32Array(features.length + 1);
  for (let at = 0; at < features.length; at++) {
    offsets[at + 1] = offsets[at] + counts[features[at]];
    counts[features[at]] = offsets[at];
  }
  return offsets;
}

/** For each feature, the members of one kind that have it, with their weights and paths. */
export class InvertedIndex {
  private constructor(
    /** In rising order. */
    private readonly features: Uint32Array,
    private readonly offsets: Uint32Array,
    private readonly members: Uint32Array,
    private readonly weights: Float32Array,
    /** Only an index that has them can apply an importance. */
    readonly paths?: PathNumbers,
  ) {}

  /** `counts` has a 0 for each feature, and is left so at the end. */
  static *build(vectors: Vectors, counts: Uint32Array, withPaths: boolean): Work<InvertedIndex> {
    const { offsets, features, weights, paths } = vectors;
    const distinct = yield* stage(countDistinct(vectors, counts), 0, 0.3);
    const starts = toOffsets(distinct, counts);
    const members = new Uint32Array(features.length);
    const sortedWeights = new Float32Array(features.length);
    const sortedPaths = withPaths ? paths.slice() : undefined;
    const post = (member: number): void => {
      for (let i = offsets[member], end = offsets[member + 1]; i < end; i++) {
        const at = counts[features[i]]++;
        members[at] = member;
        sortedWeights[at] = weights[i];
        if (sortedPaths) sortedPaths[at] = paths[i];
      }
    };
    yield* stage(inSteps(offsets.length - 1, post), 0.3, 1);
    distinct.forEach((feature) => (counts[feature] = 0));
    return new InvertedIndex(distinct, starts, members, sortedWeights, sortedPaths);
  }

  /** Adds each member's product with the vector to `products`, at the member's place. `importance` weighs the members. */
  multiply(vector: Vector, products: Float64Array, importance?: Importance): void {
    const { features, offsets, members, weights, paths } = this;
    const factors = importance?.factors;
    for (let i = 0; i < vector.features.length; i++) {
      const at = lowerBound(features, vector.features[i], 0, features.length);
      if (features[at] !== vector.features[i]) continue;
      const weight = vector.weights[i];
      const end = offsets[at + 1];
      if (factors)
        for (let j = offsets[at]; j < end; j++)
          products[members[j]] += weight * weights[j] * factors[paths![j]];
      else for (let j = offsets[at]; j < end; j++) products[members[j]] += weight * weights[j];
    }
  }
}

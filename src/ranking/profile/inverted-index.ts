import { lowerBound } from '../../graph/links.ts';
import type { Importance } from '../../measure/profile/importance.ts';
import type { PathNumbers, Vector, Vectors } from '../../measure/profile/vectors.ts';

/** For each feature, the members of one kind that have it, with their weights and paths. */
export class InvertedIndex {
  /** In rising order. */
  private readonly features: Uint32Array;
  private readonly offsets: Uint32Array;
  private readonly members: Uint32Array;
  private readonly weights: Float32Array;
  private readonly paths: PathNumbers;

  /** `counts` has a 0 for each feature, and is left so. */
  constructor({ offsets, features, weights, paths }: Vectors, counts: Uint32Array) {
    const distinct: number[] = [];
    for (let i = 0; i < features.length; i++) if (counts[features[i]]++ === 0) distinct.push(features[i]);
    this.features = Uint32Array.from(distinct).sort();
    this.offsets = new Uint32Array(distinct.length + 1);
    this.features.forEach((feature, at) => {
      this.offsets[at + 1] = this.offsets[at] + counts[feature];
      counts[feature] = this.offsets[at];
    });
    const [members, sortedWeights] = [new Uint32Array(features.length), new Float32Array(features.length)];
    const sortedPaths = paths.slice();
    for (let member = 0, i = 0; i < features.length; member++) {
      for (const end = offsets[member + 1]; i < end; i++) {
        const at = counts[features[i]]++;
        members[at] = member;
        sortedWeights[at] = weights[i];
        sortedPaths[at] = paths[i];
      }
    }
    [this.members, this.weights, this.paths] = [members, sortedWeights, sortedPaths];
    for (const feature of distinct) counts[feature] = 0;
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
          products[members[j]] += weight * weights[j] * factors[paths[j]];
      else for (let j = offsets[at]; j < end; j++) products[members[j]] += weight * weights[j];
    }
  }
}

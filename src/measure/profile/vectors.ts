import { IntList } from '../../graph/int-list.ts';

/** A sparse vector. */
export interface Vector {
  features: Uint32Array;
  weights: Float32Array;
}

/** Many sparse vectors in two arrays: vector `n` runs from `offsets[n]` up to `offsets[n + 1]`. */
export interface Vectors extends Vector {
  offsets: Uint32Array;
  /** For each entry, the number of the path by which it came. */
  paths: PathNumbers;
}

/** Few graphs have more paths than two bytes can number. */
export type PathNumbers = Uint16Array | Uint32Array;

/** The first few vectors may be far longer than the rest. */
const MOST_GROWTH = 16;

/** Writes vectors one after another. */
export class VectorsWriter {
  private readonly offsets = new IntList(0);
  private count: number;
  private features = new Uint32Array(64);
  private weights = new Float32Array(64);
  private paths: PathNumbers = new Uint16Array(64);
  private length = 0;

  /** `count` is how many vectors are to come. */
  constructor(count: number) {
    this.count = count;
    this.offsets.push(0);
  }

  /** Says that so many more vectors are to come. */
  expect(more: number): void {
    this.count = this.offsets.length - 1 + more;
  }

  push(feature: number, weight: number, path: number): void {
    if (this.length === this.features.length) this.grow();
    if (path > 0xffff && this.paths instanceof Uint16Array) this.paths = Uint32Array.from(this.paths);
    this.features[this.length] = feature;
    this.paths[this.length] = path;
    this.weights[this.length++] = weight;
  }

  /** Ends a vector, and returns how many there are. */
  end(): number {
    this.offsets.push(this.length);
    return this.offsets.length - 1;
  }

  finish(): Vectors {
    const { offsets, features, weights, paths, length } = this;
    return {
      offsets: offsets.view(),
      features: features.subarray(0, length),
      weights: weights.subarray(0, length),
      paths: paths.subarray(0, length),
    };
  }

  /** Copies cost more than the writing does, and unused room nothing. So it grows towards what the rest will need. */
  private grow(): void {
    const { features, weights, paths, length } = this;
    const foreseen = (1.5 * this.count) / this.offsets.length;
    const capacity = Math.ceil(length * Math.max(1.5, Math.min(MOST_GROWTH, foreseen)));
    (this.paths = new (paths instanceof Uint16Array ? Uint16Array : Uint32Array)(capacity)).set(paths);
    (this.features = new Uint32Array(capacity)).set(features);
    (this.weights = new Float32Array(capacity)).set(weights);
  }
}

export const vectorAt = ({ offsets, features, weights }: Vectors, n: number): Vector => ({
  features: features.subarray(offsets[n], offsets[n + 1]),
  weights: weights.subarray(offsets[n], offsets[n + 1]),
});

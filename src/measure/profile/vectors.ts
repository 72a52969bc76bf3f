import { IntList } from '../../graph/int-list.ts';
import type { Sums } from '../../graph/sums.ts';
import { WEIGHTS } from './weights.ts';

/** A sparse vector. */
export interface Vector {
  features: Uint32Array;
  weights: Float32Array;
}

/** Many sparse vectors in two arrays: vector `n` runs from `offsets[n]` up to `offsets[n + 1]`. */
export interface Vectors extends Vector {
  offsets: Uint32Array;
}

/** Writes vectors one after another. */
export class VectorsWriter {
  private readonly offsets = new IntList(0);
  private features: Uint32Array;
  private weights: Float32Array;
  private length = 0;

  constructor(capacity: number = 0) {
    this.features = new Uint32Array(capacity + 64);
    this.weights = new Float32Array(capacity + 64);
    this.offsets.push(0);
  }

  push(feature: number, weight: number): void {
    if (this.length === this.features.length) this.grow();
    this.features[this.length] = feature;
    this.weights[this.length++] = weight;
  }

  /** Ends a vector, and returns how many there are. */
  end(): number {
    this.offsets.push(this.length);
    return this.offsets.length - 1;
  }

  finish(): Vectors {
    const { offsets, features, weights, length } = this;
    return {
      offsets: offsets.view(),
      features: features.subarray(0, length),
      weights: weights.subarray(0, length),
    };
  }

  private grow(): void {
    const { features, weights } = this;
    (this.features = new Uint32Array(2 * features.length)).set(features);
    (this.weights = new Float32Array(2 * weights.length)).set(weights);
  }
}

export function vectorAt({ offsets, features, weights }: Vectors, n: number): Vector {
  return {
    features: features.subarray(offsets[n], offsets[n + 1]),
    weights: weights.subarray(offsets[n], offsets[n + 1]),
  };
}

/** Writes a description's squared weights as a vector, counts its features, and clears it for the next. */
export function writeDescription(squares: Sums, into: VectorsWriter, counts: Sums): void {
  const { indexes, values, count } = squares;
  for (let i = 0; i < count; i++) {
    into.push(indexes[i], Math.sqrt(Math.min(values[indexes[i]], WEIGHTS.mostRepeats)));
    counts.add(indexes[i], 1);
  }
  squares.clear();
  into.end();
}

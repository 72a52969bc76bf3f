import { IntList } from '../../graph/int-list.ts';

/** A sparse vector. */
export interface Vector {
  features: Uint32Array;
  weights: Float32Array;
}

const FLOAT = new Float32Array(1);
const BITS = new Uint32Array(FLOAT.buffer);

/** Many sparse vectors, written one after another. Vector `n` runs from `offsets[n]` up to `offsets[n + 1]`. */
export class VectorsWriter {
  private readonly offsets = new IntList(0);
  private readonly features: IntList;
  /** The bits of 32-bit floats. */
  private readonly weights: IntList;

  constructor(capacity: number = 0) {
    this.features = new IntList(capacity);
    this.weights = new IntList(capacity);
    this.offsets.push(0);
  }

  push(feature: number, weight: number): void {
    FLOAT[0] = weight;
    this.features.push(feature);
    this.weights.push(BITS[0]);
  }

  /** Ends a vector, and returns how many there are. */
  end(): number {
    this.offsets.push(this.features.length);
    return this.offsets.length - 1;
  }

  /** Those so far, without a copy. */
  view(): Vectors {
    const { items, length } = this.weights;
    return {
      offsets: this.offsets.view(),
      features: this.features.view(),
      weights: new Float32Array(items.buffer, 0, length),
    };
  }
}

export interface Vectors extends Vector {
  offsets: Uint32Array;
}

export function vectorAt({ offsets, features, weights }: Vectors, n: number): Vector {
  return {
    features: features.subarray(offsets[n], offsets[n + 1]),
    weights: weights.subarray(offsets[n], offsets[n + 1]),
  };
}

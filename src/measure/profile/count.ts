import { Sums } from '../../graph/sums.ts';
import type { Vectors } from './vectors.ts';

/** The second stage: how many of a population have each feature. A population may be counted in any number of parts. */
export class Frequencies {
  size = 0;
  /** The document frequency of each feature. */
  readonly holders: Sums;

  constructor(features: number) {
    this.holders = new Sums(features);
  }

  add({ offsets, features }: Vectors): void {
    this.size += offsets.length - 1;
    for (let i = 0; i < features.length; i++) this.holders.add(features[i], 1);
  }

  /** Counts only vector `n`. */
  addOne({ offsets, features }: Vectors, n: number): void {
    this.size++;
    for (let i = offsets[n], end = offsets[n + 1]; i < end; i++) this.holders.add(features[i], 1);
  }

  clear(): void {
    this.size = 0;
    this.holders.clear();
  }
}

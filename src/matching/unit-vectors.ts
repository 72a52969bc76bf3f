import { IntList } from '../graph/int-list.ts';
import { Sums } from '../graph/sums.ts';

/** A sparse vector for each record, at most 1 long, so that the product of two is their cosine. */
export class UnitVectors {
  /** The vector of `held`, by feature. */
  private readonly dense: Float32Array;
  private held = -1;

  constructor(
    readonly offsets: Uint32Array,
    readonly features: Uint32Array,
    readonly weights: Float32Array,
    readonly featureCount: number,
  ) {
    this.dense = new Float32Array(featureCount);
  }

  /** Fastest for many with one `a` in a row. */
  cosine(a: number, b: number): number {
    const { offsets, features, weights, dense, held } = this;
    if (held !== a) {
      if (held >= 0) for (let i = offsets[held]; i < offsets[held + 1]; i++) dense[features[i]] = 0;
      for (let i = offsets[a]; i < offsets[a + 1]; i++) dense[features[i]] = weights[i];
      this.held = a;
    }
    let product = 0;
    for (let i = offsets[b], end = offsets[b + 1]; i < end; i++) product += dense[features[i]] * weights[i];
    // Sums in another order differ in their last bits.
    return Math.fround(product);
  }
}

/** Takes each record's features with their squared weights. Of a feature that comes twice, the greater counts. */
export class UnitVectorsWriter {
  private readonly current = new Sums(1024);
  private readonly offsets = new IntList();
  private readonly features = new IntList();
  private squares = new Float32Array(1024);
  private featureCount = 0;

  constructor() {
    this.offsets.push(0);
  }

  add(feature: number, square: number): void {
    const more = square - this.current.at(feature);
    if (more > 0) this.current.add(feature, more);
  }

  end(): void {
    const { current, features } = this;
    for (let i = 0; i < current.count; i++) {
      const feature = current.indexes[i];
      if (features.length === this.squares.length) {
        const { squares } = this;
        (this.squares = new Float32Array(2 * squares.length)).set(squares);
      }
      this.squares[features.length] = current.values[feature];
      features.push(feature);
      if (feature >= this.featureCount) this.featureCount = feature + 1;
    }
    this.offsets.push(features.length);
    current.clear();
  }

  /**
   * `rarity` gives a factor on a feature's square, from its holders before and after `split`. Every record also has an
   * `unknown` square, or two stubs with one common fact would be twins. A feature that cannot be shared counts only
   * in the length.
   */
  finish(split: number, unknown: number, rarity: (first: number, second: number) => number): UnitVectors {
    const { squares, featureCount } = this;
    const [offsets, features] = [this.offsets.view(), this.features.view()];
    const count = offsets.length - 1;
    const [first, second] = [new Uint32Array(featureCount), new Uint32Array(featureCount)];
    for (let i = 0; i < features.length; i++) (i < offsets[split] ? first : second)[features[i]]++;
    const factors = new Float32Array(featureCount);
    const numbers = new Int32Array(featureCount).fill(-1);
    let shared = 0;
    for (let feature = 0; feature < featureCount; feature++) {
      if (first[feature] + second[feature] > 0) factors[feature] = rarity(first[feature], second[feature]);
      if (split < count ? first[feature] && second[feature] : first[feature] > 1) numbers[feature] = shared++;
    }
    let kept = 0;
    for (let record = 0, from = 0; record < count; record++) {
      const to = offsets[record + 1];
      let sum = unknown;
      for (let i = from; i < to; i++) sum += squares[i] *= factors[features[i]];
      for (let i = from; i < to; i++) {
        if (numbers[features[i]] < 0) continue;
        squares[kept] = Math.sqrt(squares[i] / sum);
        features[kept++] = numbers[features[i]];
      }
      offsets[record + 1] = kept;
      from = to;
    }
    return new UnitVectors(offsets, features.slice(0, kept), squares.slice(0, kept), shared);
  }
}

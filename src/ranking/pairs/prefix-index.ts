import type { Work } from '../../graph/work.ts';
import type { EquivalenceClasses } from './equivalence-classes.ts';

/** Added to bounds for single-precision rounding, so that no bound falls below its score. */
export const EPSILON = 1e-5;
/** Suffix norms are rounded up to so many levels, by which the posting lists are sorted. */
const LEVELS = 64;
/** A scan reads on below the threshold by this share of it. Most candidates can then be dropped unverified. */
const MARGIN = 0.55;
/** Dot products are summed in fixed point, with this for 1. Sums stay below 2³⁰, where engines keep them unboxed. */
const UNIT = 2 ** 20;
const HIGHEST_ZERO = 2 ** 29;

/** The most that a squared suffix norm can lose to rounding, as it is kept by subtraction. */
const ROUNDING = 3e-7;

export const suffixNormOf = (square: number): number => Math.sqrt(square + ROUNDING);
const levelOf = (suffixNorm: number): number => Math.min(LEVELS, Math.ceil(LEVELS * suffixNorm));

/**
 * An inverted index that finds, by prefix filtering, the groups that may reach a threshold against a given one.
 *
 * A score is at most the cosine. A vector's suffix norm at a feature is its norm from that feature on. By
 * Cauchy–Schwarz, the rest of a dot product is at most the product of the two suffix norms. Each posting list is sorted
 * by falling suffix norm, and a scan leaves it once that product is too small. Common features come last, where suffix
 * norms are small, so their long lists are hardly read.
 */
export class PrefixIndex {
  private readonly groups: EquivalenceClasses;
  /** The posting list of feature `f` is the entries from `starts[f]` up to `starts[f + 1]`. */
  private readonly starts: Uint32Array;
  private readonly postings: Uint32Array;
  private readonly weights: Float32Array;
  private readonly levels: Uint8Array;
  /** Each group's partial dot product, in `UNIT`s above `zero`, rounded up. */
  private readonly sums: Int32Array;
  private zero = 0;
  /** No sum is higher. */
  private ceiling = 0;
  private readonly retired: Uint8Array;
  private readonly candidates: Uint32Array;
  /** The query vector in dense form. */
  private readonly dense: Float32Array;
  /** No posting list is read from this feature on. */
  private end = Infinity;
  private cost = 0;

  constructor(groups: EquivalenceClasses) {
    const { length } = groups.vectors.features;
    this.groups = groups;
    this.starts = new Uint32Array(groups.featureCount + 2);
    this.postings = new Uint32Array(length);
    this.weights = new Float32Array(length);
    this.levels = new Uint8Array(length);
    this.sums = new Int32Array(groups.members.length);
    this.retired = new Uint8Array(groups.members.length);
    this.dense = new Float32Array(groups.featureCount);
    this.candidates = new Uint32Array(groups.members.length);
  }

  /** Fills the posting lists from the highest level of suffix norm down, which orders each without a sort. */
  *build(): Work<void> {
    const { starts, groups } = this;
    const { offsets, features } = groups.vectors;
    for (let i = 0; i < features.length; i++) starts[features[i] + 2]++;
    for (let feature = 2; feature < starts.length; feature++) starts[feature] += starts[feature - 1];
    const next = offsets.slice(0, -1);
    const squares = Float64Array.from(groups.norms, (norm) => norm * norm);
    for (let level = LEVELS; level > 0; level--) {
      this.addLevel(level, next, squares);
      yield 1 - level / LEVELS;
    }
  }

  /** Leaves this group out of all later searches. */
  retire(group: number): void {
    this.retired[group] = 1;
  }

  /** How many postings have been read since the last call. */
  takeCost(): number {
    const { cost } = this;
    this.cost = 0;
    return cost;
  }

  /** Makes later searches stop at the first feature with so many postings, and returns that feature. */
  stopAtListsOf(postings: number): number {
    const { starts } = this;
    this.end = 0;
    while (this.end < this.groups.featureCount && starts[this.end + 1] - starts[this.end] < postings)
      this.end++;
    return this.end;
  }

  /** Visits, with an upper bound on its score, each group that may reach the threshold against `group` of `side`. */
  search(
    side: EquivalenceClasses,
    group: number,
    threshold: number,
    visit: (other: number, bound: number) => void,
  ): void {
    const { sums, candidates, dense } = this;
    const { profileNorms } = this.groups;
    const { offsets, features, weights } = side.vectors;
    const cutoff = Math.max(0, threshold - MARGIN * Math.min(threshold, 1 - threshold) - 2 * EPSILON);
    let square = 0;
    for (let i = offsets[group + 1] - 1; i >= offsets[group] && features[i] >= this.end; i--)
      square += weights[i] ** 2;
    // The most that the scan leaves unread of any dot product.
    const unread = Math.max(cutoff, suffixNormOf(square)) + EPSILON;
    const count = this.scan(side, group, cutoff, threshold - unread);
    if (count === 0) return;
    const length = side.profileNorms[group];
    for (let i = offsets[group]; i < offsets[group + 1]; i++) dense[features[i]] = weights[i];
    for (let i = 0; i < count; i++) {
      const other = candidates[i];
      const lengthFactor = (2 * length * profileNorms[other]) / (length ** 2 + profileNorms[other] ** 2);
      if (((sums[other] - this.zero) / UNIT + unread) * lengthFactor < threshold) continue;
      const bound = this.cosineWith(other) * lengthFactor + EPSILON;
      if (bound >= threshold) visit(other, bound);
    }
    for (let i = offsets[group]; i < offsets[group + 1]; i++) dense[features[i]] = 0;
  }

  private cosineWith(other: number): number {
    const { dense } = this;
    const { offsets, features, weights } = this.groups.vectors;
    let sum = 0;
    for (let i = offsets[other], end = offsets[other + 1]; i < end; i++)
      sum += dense[features[i]] * weights[i];
    return sum;
  }

  /**
   * Sums dot products until the suffix norms' product falls below `cutoff`. Puts the groups that reach `least` in
   * `candidates`, and returns their number.
   */
  private scan({ vectors, norms }: EquivalenceClasses, group: number, cutoff: number, least: number): number {
    const { starts, postings, weights, levels, sums, candidates, retired } = this;
    const [from, to] = [vectors.offsets[group], vectors.offsets[group + 1]];
    const zero = this.raiseZero(to - from);
    const enough = Math.max(1, Math.floor(least * UNIT)) | 0;
    let count = 0;
    let square = norms[group] ** 2;
    for (let i = from; i < to && suffixNormOf(square) >= cutoff; i++) {
      const feature = vectors.features[i];
      if (feature >= this.end) break;
      const weight = vectors.weights[i] * UNIT;
      const lowest = levelOf(cutoff / suffixNormOf(square));
      square -= vectors.weights[i] ** 2;
      let j = starts[feature];
      for (const end = starts[feature + 1]; j < end && levels[j] >= lowest; j++) {
        const other = postings[j];
        const above = (sums[other] - zero) | 0;
        // The greater of that and 0, without a branch that would be guessed wrong half the time.
        const before = above & ~(above >> 31);
        const after = (before + ((weight * weights[j]) | 0) + 1) | 0;
        sums[other] = zero + after;
        if (after >= enough && before < enough && !retired[other]) candidates[count++] = other;
      }
      this.cost += j - starts[feature];
    }
    return count;
  }

  /** Clears all sums at once by moving `zero` above them, and leaves room for a sum of so many products. */
  private raiseZero(products: number): number {
    if (this.ceiling > HIGHEST_ZERO) this.sums.fill((this.ceiling = 0));
    this.zero = this.ceiling;
    this.ceiling += 2 * UNIT + products;
    return this.zero;
  }

  private addLevel(level: number, next: Uint32Array, squares: Float64Array): void {
    const { starts, postings, weights, levels } = this;
    const vectors = this.groups.vectors;
    const above = level > 1 ? ((level - 1) / LEVELS) ** 2 - ROUNDING : -Infinity;
    for (let group = 0; group < next.length; group++) {
      while (squares[group] > above && next[group] < vectors.offsets[group + 1]) {
        const i = next[group]++;
        const at = starts[vectors.features[i] + 1]++;
        postings[at] = group;
        weights[at] = vectors.weights[i];
        levels[at] = level;
        squares[group] -= vectors.weights[i] ** 2;
      }
    }
  }
}

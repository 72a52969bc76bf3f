import type { Work } from '../../graph/work.ts';
import type { Lookalikes } from './lookalikes.ts';

/** Covers what single precision loses, so that no bound falls below its score. */
export const SLACK = 1e-5;
const LEVELS = 64;
/** A scan goes on below the bar by this share of it. Most of what it meets can then be dropped without a score. */
const MARGIN = 0.55;
/** Sums are whole numbers, of which this many make 1. They stay below 2³⁰, where engines keep them unboxed. */
const UNIT = 2 ** 20;
const HIGHEST_ZERO = 2 ** 29;

/** What subtracting squares of single precision can leave a square short by. */
const ROUNDING = 3e-7;

export const tailOf = (square: number): number => Math.sqrt(square + ROUNDING);
const levelOf = (tail: number): number => Math.min(LEVELS, Math.ceil(LEVELS * tail));

/**
 * Finds the groups that may score at least a bar against a given one, by prefix filtering.
 *
 * A score is at most the cosine. A vector's **tail** at a feature is its length from that feature on, so all that two
 * share from there on adds at most the product of their tails. Each feature's holders lie by falling tail, and a scan
 * leaves them once that product is too small. Common features come last, where tails are short, and are hardly read.
 */
export class Partners {
  private readonly groups: Lookalikes;
  /** The holders of feature `f` are the entries from `starts[f]` up to `starts[f + 1]`. */
  private readonly starts: Uint32Array;
  private readonly holders: Uint32Array;
  private readonly weights: Float32Array;
  private readonly levels: Uint8Array;
  /** Each group's product so far, in `UNIT`s above `zero`, rounded up. */
  private readonly sums: Int32Array;
  private zero = 0;
  /** No sum is higher. */
  private ceiling = 0;
  private readonly retired: Uint8Array;
  private readonly met: Uint32Array;
  /** The vector in hand, by feature. */
  private readonly spread: Float32Array;
  /** No list is read from this feature on. */
  private end = Infinity;
  private cost = 0;

  constructor(groups: Lookalikes) {
    const { length } = groups.vectors.features;
    this.groups = groups;
    this.starts = new Uint32Array(groups.featureCount + 2);
    this.holders = new Uint32Array(length);
    this.weights = new Float32Array(length);
    this.levels = new Uint8Array(length);
    this.sums = new Int32Array(groups.members.length);
    this.retired = new Uint8Array(groups.members.length);
    this.spread = new Float32Array(groups.featureCount);
    this.met = new Uint32Array(groups.members.length);
  }

  /** Fills the lists, one level of tails after another, which leaves each in order without sorting. */
  *index(): Work<void> {
    const { starts, groups } = this;
    const { offsets, features } = groups.vectors;
    for (let i = 0; i < features.length; i++) starts[features[i] + 2]++;
    for (let feature = 2; feature < starts.length; feature++) starts[feature] += starts[feature - 1];
    const next = offsets.slice(0, -1);
    const squares = Float64Array.from(groups.reaches, (reach) => reach * reach);
    for (let level = LEVELS; level > 0; level--) {
      this.addLevel(level, next, squares);
      yield 1 - level / LEVELS;
    }
  }

  /** No later search meets this group. */
  retire(group: number): void {
    this.retired[group] = 1;
  }

  /** How many entries have been read since the last call. */
  takeCost(): number {
    const { cost } = this;
    this.cost = 0;
    return cost;
  }

  /** From now on, meets only groups that share a feature before the first with so many holders. Returns that one. */
  stopAtListsOf(holders: number): number {
    const { starts } = this;
    this.end = 0;
    while (this.end < this.groups.featureCount && starts[this.end + 1] - starts[this.end] < holders)
      this.end++;
    return this.end;
  }

  /** Visits, with a bound on its score, each group that may reach the bar against `group` of `side`. */
  search(side: Lookalikes, group: number, bar: number, visit: (other: number, bound: number) => void): void {
    const { sums, met, spread } = this;
    const { lengths } = this.groups;
    const { offsets, features, weights } = side.vectors;
    const depth = Math.max(0, bar - MARGIN * Math.min(bar, 1 - bar) - 2 * SLACK);
    let square = 0;
    for (let i = offsets[group + 1] - 1; i >= offsets[group] && features[i] >= this.end; i--)
      square += weights[i] ** 2;
    // The most that the scan leaves unread of any product.
    const unread = Math.max(depth, tailOf(square)) + SLACK;
    const count = this.scan(side, group, depth, bar - unread);
    if (count === 0) return;
    const length = side.lengths[group];
    for (let i = offsets[group]; i < offsets[group + 1]; i++) spread[features[i]] = weights[i];
    for (let i = 0; i < count; i++) {
      const other = met[i];
      const evenness = (2 * length * lengths[other]) / (length ** 2 + lengths[other] ** 2);
      if (((sums[other] - this.zero) / UNIT + unread) * evenness < bar) continue;
      const bound = this.cosineWith(other) * evenness + SLACK;
      if (bound >= bar) visit(other, bound);
    }
    for (let i = offsets[group]; i < offsets[group + 1]; i++) spread[features[i]] = 0;
  }

  private cosineWith(other: number): number {
    const { spread } = this;
    const { offsets, features, weights } = this.groups.vectors;
    let sum = 0;
    for (let i = offsets[other], end = offsets[other + 1]; i < end; i++)
      sum += spread[features[i]] * weights[i];
    return sum;
  }

  /** Sums the products down to where the tails' product is below `depth`. Counts the groups that reach `least`. */
  private scan({ vectors, reaches }: Lookalikes, group: number, depth: number, least: number): number {
    const { starts, holders, weights, levels, sums, met, retired } = this;
    const [from, to] = [vectors.offsets[group], vectors.offsets[group + 1]];
    const zero = this.raiseZero(to - from);
    const enough = Math.max(1, Math.floor(least * UNIT)) | 0;
    let count = 0;
    let square = reaches[group] ** 2;
    for (let i = from; i < to && tailOf(square) >= depth; i++) {
      const feature = vectors.features[i];
      if (feature >= this.end) break;
      const weight = vectors.weights[i] * UNIT;
      const lowest = levelOf(depth / tailOf(square));
      square -= vectors.weights[i] ** 2;
      let j = starts[feature];
      for (const end = starts[feature + 1]; j < end && levels[j] >= lowest; j++) {
        const holder = holders[j];
        const above = (sums[holder] - zero) | 0;
        // The greater of that and 0, without a branch that would be guessed wrong half the time.
        const before = above & ~(above >> 31);
        const after = (before + ((weight * weights[j]) | 0) + 1) | 0;
        sums[holder] = zero + after;
        if (after >= enough && before < enough && !retired[holder]) met[count++] = holder;
      }
      this.cost += j - starts[feature];
    }
    return count;
  }

  /** Moves 0 above every sum so far, which clears them all, and leaves room for a sum of so many products. */
  private raiseZero(products: number): number {
    if (this.ceiling > HIGHEST_ZERO) this.sums.fill((this.ceiling = 0));
    this.zero = this.ceiling;
    this.ceiling += 2 * UNIT + products;
    return this.zero;
  }

  private addLevel(level: number, next: Uint32Array, squares: Float64Array): void {
    const { starts, holders, weights, levels } = this;
    const vectors = this.groups.vectors;
    const above = level > 1 ? ((level - 1) / LEVELS) ** 2 - ROUNDING : -Infinity;
    for (let group = 0; group < next.length; group++) {
      while (squares[group] > above && next[group] < vectors.offsets[group + 1]) {
        const i = next[group]++;
        const at = starts[vectors.features[i] + 1]++;
        holders[at] = group;
        weights[at] = vectors.weights[i];
        levels[at] = level;
        squares[group] -= vectors.weights[i] ** 2;
      }
    }
  }
}

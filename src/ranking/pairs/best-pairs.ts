import type { Profiles } from '../../measure/profile/profiles.ts';
import { byRank, NO_PAIR, pairOf, type Pair, type Sides } from './pair.ts';
import { scoreGroups } from './search.ts';

/** The top `limit` pairs so far. It sorts only now and then, so the threshold may lag a little. */
export class BestPairs {
  /** The last of the top pairs, which a new pair has to beat. */
  threshold = NO_PAIR;
  private readonly measure: Profiles;
  private readonly sides: Sides;
  private readonly limit: number;
  private readonly pairs: Pair[] = [];
  /** A search may come upon a pair more than once. */
  private readonly admitted = new Set<number>();

  constructor(measure: Profiles, sides: Sides, limit: number) {
    this.measure = measure;
    this.sides = sides;
    this.limit = limit;
  }

  /** Offers each pair of two equivalence classes. Ties go by id, so once a pair is refused, later members are too. */
  offer(ones: number[], others: number[]): void {
    const score = scoreGroups(this.measure, ones, others);
    for (let i = 0; i < ones.length; i++) {
      const from = ones === others ? i + 1 : 0;
      let j = from;
      while (j < others.length && this.admit(pairOf(this.sides, ones[i], others[j], score))) j++;
      if (j === from) return;
    }
  }

  ranked(): Pair[] {
    this.pairs.sort(byRank).splice(this.limit);
    this.threshold = this.pairs.at(this.limit - 1) ?? NO_PAIR;
    return this.pairs;
  }

  private admit(pair: Pair): boolean {
    if (byRank(pair, this.threshold) >= 0) return false;
    const key = pair.a * this.measure.entities.length + pair.b;
    if (this.admitted.has(key)) return true;
    this.admitted.add(key);
    if (this.pairs.push(pair) >= 1.25 * this.limit) this.ranked();
    return true;
  }
}

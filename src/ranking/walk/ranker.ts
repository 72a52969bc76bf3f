import type { Cohorts } from './cohorts.ts';
import { EXACT_SUMS_BELOW, scoreOf, type Measure, type Neighbourhood } from '../../measure/walk/measure.ts';
import type { OverlapFinder } from './overlap-finder.ts';
import type { Overlaps } from './overlaps.ts';
import { TopList, type Ranked } from '../top-list.ts';
import { stage, type Work } from '../../graph/work.ts';

const UNKNOWN = -1;
const WALKS_BETWEEN_PAUSES = 256;
/** Covers the rounding of sums too large to be exact. */
const SLACK = 1 + 1e-9;

/** Exact top-L: overlaps bound every score at once, and only an entity whose bound can enter the list is walked. */
export class Ranker {
  readonly measure: Measure;
  private readonly finder: OverlapFinder;
  /** Each entity's total weight, or `UNKNOWN` until it has been walked. */
  private readonly totals: Float64Array;
  private warmed = 0;
  private cohorts?: Cohorts;
  private warming?: Work<void>;

  constructor(measure: Measure, finder: OverlapFinder) {
    this.measure = measure;
    this.finder = finder;
    this.totals = new Float64Array(measure.steps.rules.entities.length).fill(UNKNOWN);
  }

  /** The best among the entities that `allowed` marks with 1. */
  *top(a: number, limit: number, allowed: Uint8Array = this.measure.steps.rules.entities): Work<Ranked[]> {
    const neighbourhood = this.measure.hold(a);
    const overlaps = yield* stage(
      this.finder.find(this.measure, { a: neighbourhood, limit, allowed }, this.cohorts),
      0,
      0.8,
    );
    const top = new TopList(limit);
    const { states } = overlaps;
    if (!overlaps.exact || this.warmed < this.totals.length) {
      // The highest bounds are scored first. Their scores then rule out most other entities without a walk.
      const likeliest = new TopList(limit);
      for (
        let at = 0;
        (at = this.nextToEnter(likeliest, neighbourhood, overlaps, allowed, at)) < states.length;
        at++
      ) {
        likeliest.offer(states[at], this.bound(neighbourhood, overlaps, states[at]));
      }
      for (const { entity } of likeliest.ranked()) {
        top.offer(entity, this.score(neighbourhood, overlaps, entity));
        // With a bound of 0, the loop below does not offer it again.
        overlaps.sums[2 * entity] = 0;
        yield 0.8;
      }
    }
    let walks = 0;
    for (
      let at = 0;
      (at = this.nextToEnter(top, neighbourhood, overlaps, allowed, at)) < states.length;
      at++
    ) {
      top.offer(states[at], this.score(neighbourhood, overlaps, states[at]));
      if (++walks % WALKS_BETWEEN_PAUSES === 0) yield 0.8 + (0.2 * at) / states.length;
    }
    return top.ranked();
  }

  /**
   * Learns every entity's total weight, then builds the cohorts. Lists are exact without this, only slower. A second
   * call resumes the same work. A ranking may run while warming is paused, but not the other way round, because
   * warming overwrites the overlaps that a paused ranking still needs.
   */
  warm(): Work<void> {
    return (this.warming ??= this.learn());
  }

  private *learn(): Work<void> {
    const { totals, measure } = this;
    let largest = 0;
    for (; this.warmed < totals.length; this.warmed++) {
      if (!measure.steps.rules.entities[this.warmed]) continue;
      if (totals[this.warmed] === UNKNOWN) totals[this.warmed] = measure.total(this.warmed);
      largest = Math.max(largest, totals[this.warmed]);
      if (this.warmed % 16 === 0) yield this.warmed / totals.length;
    }
    // The order within a cohort holds only for sums without rounding.
    if (!this.isRounded(largest, largest)) this.cohorts = yield* this.finder.buildCohorts(measure, totals);
  }

  /** The first index from `at` whose entity's bound would enter the list. */
  private nextToEnter(
    top: TopList,
    a: Neighbourhood,
    overlaps: Overlaps,
    allowed: Uint8Array,
    at: number,
  ): number {
    const { states } = overlaps;
    for (; at < states.length; at++) {
      const state = states[at];
      if (state >= allowed.length || !allowed[state] || state === a.entity) continue;
      if (top.admits(state, this.bound(a, overlaps, state))) break;
    }
    return at;
  }

  /** The most that `b` can score. It is the score itself if the overlaps are exact and b's total is known. */
  private bound(a: Neighbourhood, { sums }: Overlaps, b: number): number {
    const known = this.totals[b];
    const { flat } = this.measure;
    const sharedA = Math.min(sums[2 * b], a.total);
    const mostB = flat ? sharedA : sums[2 * b + 1];
    // An unknown total is at least the shared weight. Taking it to be just that gives the highest possible score.
    const totalB = known === UNKNOWN ? mostB : known;
    const sharedB = Math.min(mostB, totalB);
    const bound = scoreOf(flat, flat ? sharedB : sharedA, sharedB, a.total, totalB);
    return this.isRounded(a.total, totalB) ? bound * SLACK : bound;
  }

  private score(a: Neighbourhood, overlaps: Overlaps, b: number): number {
    const { measure, totals } = this;
    if (overlaps.exact) {
      if (totals[b] === UNKNOWN) totals[b] = measure.total(b);
      if (!this.isRounded(a.total, totals[b])) return this.bound(a, overlaps, b);
    }
    const score = measure.score(a.entity, b);
    totals[b] = measure.lastTotal;
    return score;
  }

  private isRounded(totalA: number, totalB: number): boolean {
    return totalA + totalB >= EXACT_SUMS_BELOW && this.measure.usesRarity;
  }
}

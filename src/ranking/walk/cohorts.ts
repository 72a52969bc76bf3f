import { transpose, type Lists } from '../../graph/lists.ts';
import { scoreOf, type Measure, type Neighbourhood } from '../../measure/walk/measure.ts';
import type { Overlaps, Request } from './overlaps.ts';
import type { Reversal } from './reversal.ts';
import { MAX_RADIUS } from '../../measure/settings.ts';
import { TopList } from '../top-list.ts';
import { finish, type Work } from '../../graph/work.ts';

const MOST_COMMON_FEATURES = 64;
/** Common features are added until the cohorts average fewer members than this. */
const SMALLEST_MEAN_SIZE = 16;
/** A feature is common when one entity in this many has it. */
const COMMON_SHARE = 64;

/** The cohorts that have one common feature, and the weight that their members put on it. */
interface Posting {
  cohorts: Uint32Array;
  weights: Uint8Array;
}

/**
 * Entities grouped by their distances to the graph's most common features, such as its large classes. Walking back
 * from those would visit most of the graph. Instead, what they add to an overlap is summed once for each cohort. Members
 * that share nothing else with A, the entity asked about, differ only in their total weight, and the lightest score
 * best. So only the first few members of a cohort are looked at, however large it is.
 */
export class Cohorts {
  private readonly postings = new Map<number, Posting>();
  private readonly measure: Measure;
  private readonly reversal: Reversal;
  private readonly totals: Float64Array;
  private readonly cohortOf: Uint32Array;
  /** Each cohort's entities by rising total weight, then id: the order in which they would be ranked. */
  private members!: Lists;
  /** Two for each cohort, as in `Overlaps`, over the common features alone. */
  private sums!: Float64Array;

  private constructor(measure: Measure, reversal: Reversal, totals: Float64Array) {
    this.measure = measure;
    this.reversal = reversal;
    this.totals = totals;
    this.cohortOf = new Uint32Array(measure.steps.stateCount);
  }

  /** `totals` holds every entity's total weight. */
  static *build(measure: Measure, reversal: Reversal, totals: Float64Array): Work<Cohorts> {
    const cohorts = new Cohorts(measure, reversal, totals);
    const entities = measure.steps.rules.entities.reduce((count, is) => count + is, 0);
    const common: number[] = [];
    let count = 1;
    for (const feature of reversal.costliest(measure.k, MOST_COMMON_FEATURES, entities / COMMON_SHARE)) {
      if (common.length > 0 && count * SMALLEST_MEAN_SIZE > entities) break;
      count = cohorts.split(feature, count);
      common.push(feature);
      yield 0;
    }
    for (const feature of common) {
      cohorts.post(feature, count);
      yield 0;
    }
    yield* cohorts.sortMembers(count);
    return cohorts;
  }

  /** A's neighbourhood without the common features, and what those cost here in the unit of `Reversal.cost`. */
  rarePart(a: Neighbourhood): { rare: Neighbourhood; cost: number } {
    const isRare = (_: number, i: number): boolean => !this.postings.has(a.features[i]);
    let cost = this.members.offsets.length / 2;
    for (const feature of a.features) cost += (this.postings.get(feature)?.cohorts.length ?? 0) / 4;
    return {
      rare: { ...a, features: a.features.filter(isRare), distances: a.distances.filter(isRare) },
      cost,
    };
  }

  /** Exact overlaps of the entities that share a rare feature with A, and of the best that share only common ones. */
  *overlaps({ a, limit, allowed }: Request, rare: Neighbourhood): Work<Overlaps> {
    const { reversal, cohortOf, sums: common, members, totals, measure } = this;
    const { states, sums } = yield* reversal.overlaps(measure, rare);
    this.sumCommon(a);
    const best = new TopList(limit);
    for (let cohort = 0; cohort * 2 < common.length; cohort++) {
      if (common[2 * cohort] === 0) continue;
      for (let i = members.offsets[cohort]; i < members.offsets[cohort + 1]; i++) {
        const b = members.items[i];
        const score = scoreOf(measure.flat, common[2 * cohort], common[2 * cohort + 1], a.total, totals[b]);
        if (!best.admits(b, score)) break;
        if (allowed[b] && b !== a.entity && sums[2 * b] === 0) best.offer(b, score);
      }
    }
    for (const b of states) reversal.add(b, common[2 * cohortOf[b]], common[2 * cohortOf[b] + 1]);
    for (const { entity: b } of best.ranked())
      reversal.add(b, common[2 * cohortOf[b]], common[2 * cohortOf[b] + 1]);
    return reversal.result();
  }

  private sumCommon({ features, distances }: Neighbourhood): void {
    const { sums, measure } = this;
    sums.fill(0);
    features.forEach((feature, at) => {
      const posting = this.postings.get(feature);
      if (!posting) return;
      const { cohorts, weights } = posting;
      const rarity = measure.rarities[feature];
      const sharedA = rarity * measure.weightAt(distances[at]);
      for (let i = 0; i < cohorts.length; i++) {
        sums[2 * cohorts[i]] += sharedA;
        sums[2 * cohorts[i] + 1] += rarity * weights[i];
      }
    });
  }

  /** Every entity's weight for one feature, before rarity; 0 if it lacks the feature. */
  private weightsFor(feature: number): Uint8Array {
    const { measure } = this;
    const { states, sums } = finish(
      this.reversal.overlaps(measure, { features: Uint32Array.of(feature), distances: Uint8Array.of(1) }),
    );
    const weights = new Uint8Array(this.cohortOf.length);
    for (const state of states)
      if (measure.steps.rules.entities[state])
        weights[state] = sums[2 * state + 1] / measure.rarities[feature];
    return weights;
  }

  /** Splits each cohort by its members' weights for the feature. Returns the new number of cohorts. */
  private split(feature: number, count: number): number {
    const { cohortOf } = this;
    const weights = this.weightsFor(feature);
    const parts = new Int32Array(count * (MAX_RADIUS + 1)).fill(-1);
    let made = 0;
    for (let state = 0; state < cohortOf.length; state++) {
      const part = cohortOf[state] * (MAX_RADIUS + 1) + weights[state];
      if (parts[part] < 0) parts[part] = made++;
      cohortOf[state] = parts[part];
    }
    return made;
  }

  private post(feature: number, count: number): void {
    const ofStates = this.weightsFor(feature);
    const weights = new Uint8Array(count);
    for (let state = 0; state < ofStates.length; state++) weights[this.cohortOf[state]] = ofStates[state];
    const cohorts = Uint32Array.from(weights.keys()).filter((cohort) => weights[cohort] > 0);
    this.postings.set(feature, { cohorts, weights: weights.filter((weight) => weight > 0) });
  }

  private *sortMembers(count: number): Work<void> {
    const { cohortOf, totals } = this;
    const offsets = new Uint32Array(cohortOf.length + 1).map((_, state) => state);
    const members = transpose({ offsets, items: cohortOf }, count);
    for (let cohort = 0; cohort < count; cohort++) {
      const items = members.items.subarray(members.offsets[cohort], members.offsets[cohort + 1]);
      // States that are not entities have no total. They all lie in the cohort that has no common feature, which is
      // never read and needs no order.
      if (items.every((state) => totals[state] > 0)) items.sort((x, y) => totals[x] - totals[y] || x - y);
      yield 0;
    }
    this.members = members;
    this.sums = new Float64Array(count * 2);
  }
}

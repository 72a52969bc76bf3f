import { stage, type Work } from '../graph/work.ts';
import { assign } from './assignment.ts';
import { pairKey } from './pair-keys.ts';
import { cluster } from './clustering.ts';
import type { Candidate } from './comparer.ts';
import type { Constraints } from './constraints.ts';
import { logit, sigmoid } from './logistic.ts';
import { LEAST_CHANCE, type Match } from './match.ts';
import { logOddsOf, type Model } from './model.ts';
import { refit, tellNeighbours } from './refit.ts';

/** Which records are one thing, by a model and under constraints. */
export class Outcome {
  private readonly byPair = new Map<number, Match>();
  /** Across files, for each record, the sum of its listed pairs' chances. */
  private readonly taken: Float64Array;
  private readonly groups = new Map<number, number[]>();

  /** The `matches` go by falling chance. */
  constructor(
    readonly model: Model,
    readonly constraints: Constraints,
    readonly matches: Match[],
  ) {
    const { rows, across } = model.found.records;
    this.taken = new Float64Array(rows.length);
    for (const match of matches) {
      this.byPair.set(pairKey(match.a, match.b), match);
      for (const record of [match.a, match.b]) {
        if (across) this.taken[record] += sigmoid(match.logOdds);
        if (match.group) this.groups.set(record, match.group);
      }
    }
  }

  compare(a: number, b: number): Candidate {
    return this.model.comparer.compare(Math.min(a, b), Math.max(a, b), this.model.known);
  }

  /** Of any pair, listed or not, and before any decision on that pair itself. */
  logOdds(pair: Candidate): number {
    const listed = this.byPair.get(pairKey(pair.a, pair.b))?.logOdds;
    if (listed !== undefined && listed !== Infinity) return listed;
    const own = logOddsOf(this.model, pair);
    if (listed !== undefined) return own;
    const group = this.groups.get(pair.a);
    if (group?.includes(pair.b)) return Math.max(own, 0);
    const free = (record: number): number => Math.log(Math.max(1e-6, 1 - this.taken[record]));
    const logOdds = own + free(pair.a) + free(pair.b);
    const isRuledOut = this.constraints.keepApart(group ?? [pair.a], this.groups.get(pair.b) ?? [pair.b]);
    return isRuledOut && !this.constraints.decisionOn(pair.a, pair.b)
      ? Math.min(logOdds, logit(LEAST_CHANCE))
      : logOdds;
  }

  isSuggested(a: number, b: number): boolean {
    return this.byPair.get(pairKey(a, b))?.suggested ?? this.groups.get(a)?.includes(b) ?? false;
  }

  chance(pair: Candidate): number {
    const decision = this.constraints.decisionOn(pair.a, pair.b);
    return decision ? Number(decision.isSame) : sigmoid(this.logOdds(pair));
  }
}

export function* resolve(model: Model, constraints: Constraints): Work<Outcome> {
  const matches = yield* (model.found.records.across ? assign : cluster)(model, constraints);
  return new Outcome(model, constraints, matches);
}

/** What becomes of an outcome that had no decisions, once there are some. */
export function* decide(undecided: Outcome, constraints: Constraints): Work<Outcome> {
  const taught = refit(undecided.model, constraints.decisions, ({ a, b }) =>
    undecided.logOdds(undecided.compare(a, b)),
  );
  const model = yield* stage(tellNeighbours(taught, constraints), 0, 0.5);
  return yield* stage(resolve(model, constraints), 0.5, 1);
}

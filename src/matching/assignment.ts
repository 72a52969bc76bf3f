import type { Work } from '../graph/work.ts';
import { byFalling, compete } from './competition.ts';
import type { Constraints } from './constraints.ts';
import { logit } from './logistic.ts';
import { CUT, LEAST_CHANCE, type Match } from './match.ts';
import { logOddsOf, type Model } from './model.ts';

/** Across files: the accepted pairs, and then the open ones, of which each record's likeliest may be suggested. */
export function* assign(model: Model, constraints: Constraints): Work<Match[]> {
  const taken = new Uint8Array(model.found.records.rows.length);
  const matches = constraints.accepted.map(({ a, b }): Match => {
    taken[a] = taken[b] = 1;
    return { a, b, logOdds: Infinity, suggested: true };
  });
  const open = model.candidates.filter(
    ({ a, b }) => !taken[a] && !taken[b] && !constraints.keepApart([a], [b]),
  );
  const own = Float64Array.from(open, (each) => logOddsOf(model, each));
  yield 0.3;
  const logOdds = compete(open, own, taken.length);
  yield 0.8;
  for (const at of byFalling(logOdds, logit(LEAST_CHANCE))) {
    const { a, b } = open[at];
    const suggested = logOdds[at] >= logit(CUT) && !taken[a] && !taken[b];
    if (suggested) taken[a] = taken[b] = 1;
    matches.push({ a, b, logOdds: logOdds[at], suggested });
  }
  return matches;
}

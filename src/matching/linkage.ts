import type { Work } from '../graph/work.ts';
import { spread } from './alignment.ts';
import { BIAS, FIRST_LEVEL, levelIn, LINKED, LOG_SCORE, type Candidate } from './comparer.ts';
import { compete, oneToOne } from './competition.ts';
import { EQUAL, LEVELS, NEARLY, NOT } from './levels.ts';
import { dot, fitLogistic, logit, sigmoid, type Example } from './logistic.ts';
import { LEAST_CHANCE } from './match.ts';

const ROUNDS = 3;
const MOST_EXAMPLES = 3000;
/** A runner-up that has a match of its own would mostly lose to that anyway, and so need not look as bad. */
const TAKEN = 0.97;
/** Before any data is seen: the weight of each level, and odds that are even at a score of about a half. */
const LEVEL_PRIORS = [1, 0.6, 0.4, 0.4, 0, -0.3, -0.6, -0.6, -1];
const [BIAS_PRIOR, SCORE_PRIOR] = [1, 1.5];
/** The scores chose the first examples, and would take all the credit if their weights were free. */
const SCORE_RIDGE = 30;
/** The other weights' ridge is 1 for so many examples, since more of one's own guesses are no more proof. */
const EXAMPLES_A_RIDGE = 300;
/** In the first round, nothing but the score ranks the runners-up. */
const FIRST_SLOPE = 4;
/** The share of matches is estimated as if so many more pairs were matches, and so many were not. */
const GRANTED = 10;

/**
 * Learns, without labels, what tells a record's match in the other file from its near misses. The likely matches are
 * the positive examples, beginning with the `seeds`. Their runners-up are the negative ones, since a record has one match
 * at most.
 */
export function* learnLinkage(
  candidates: Candidate[],
  seeds: Int32Array,
  columns: number,
): Work<Float64Array> {
  const records = seeds.length;
  const prior = new Float64Array(columns).map((_, column) =>
    column < FIRST_LEVEL ? 0 : LEVEL_PRIORS[levelIn(column)],
  );
  prior[BIAS] = BIAS_PRIOR;
  prior[LOG_SCORE] = SCORE_PRIOR;
  const each = (value: (candidate: Candidate) => number): Float64Array =>
    new Float64Array(candidates.length).map((_, at) => value(candidates[at]));

  let weights: Float64Array = prior;
  let logOdds = each(({ values }) => FIRST_SLOPE * values[LOG_SCORE]);
  let chances = each(({ a, b }) => Number(seeds[a] === b));
  for (let round = 1; round <= ROUNDS; round++) {
    const best = oneToOne(candidates, chances, records, LEAST_CHANCE);
    const examples = examplesOf(candidates, best, chances, logOdds, records);
    const mass = examples.reduce((sum, { label, weight }) => sum + label * weight, 0);
    weights = fitLogistic(examples, prior, (column) =>
      column < LINKED ? SCORE_RIDGE : Math.max(1, mass / EXAMPLES_A_RIDGE),
    );
    keepInOrder(weights);
    rescale(weights, examples);
    yield (round - 0.6) / ROUNDS;

    // The examples were half matches, which the records' best pairs need not be.
    logOdds = each((candidate) => dot(candidate, weights));
    const shift = logit(shareOfMatches(oneToOne(candidates, logOdds, records).map((at) => logOdds[at])));
    weights[BIAS] += shift;
    yield (round - 0.3) / ROUNDS;
    if (round < ROUNDS)
      chances = compete(
        candidates,
        logOdds.map((own) => own + shift),
        records,
      ).map(sigmoid);
    yield round / ROUNDS;
  }
  return weights;
}

/** Some of the `best` pairs, each with its runner-up: the pair that would be taken if it were not there. */
function examplesOf(
  candidates: Candidate[],
  best: number[],
  chances: Float64Array,
  logOdds: Float64Array,
  records: number,
): Example[] {
  const taken = new Float64Array(records);
  const pairOf = new Int32Array(records).fill(-1);
  for (const at of best)
    for (const record of [candidates[at].a, candidates[at].b])
      [taken[record], pairOf[record]] = [chances[at], at];
  const runnersUp = new Map(
    spread(best, MOST_EXAMPLES).map((at) => [at, { at: -1, offset: 0, score: -Infinity }]),
  );
  // A small file has too few runners-up to spare any.
  const allowance = Math.min(TAKEN, best.length / EXAMPLES_A_RIDGE);
  const offer = (at: number, record: number, other: number): void => {
    const known = pairOf[record] < 0 || pairOf[record] === at ? undefined : runnersUp.get(pairOf[record]);
    if (!known) return;
    const offset = Math.log(1 - allowance * taken[other]);
    if (logOdds[at] + offset > known.score) Object.assign(known, { at, offset, score: logOdds[at] + offset });
  };
  candidates.forEach(({ a, b }, at) => {
    offer(at, a, b);
    offer(at, b, a);
  });
  return [...runnersUp].flatMap(([match, { at, offset }]) => [
    { features: candidates[match], label: 1, weight: chances[match] },
    ...(at < 0 ? [] : [{ features: candidates[at], label: 0, weight: chances[match], offset }]),
  ]);
}

/** Less agreement never weighs more, and none at all never speaks for a pair, whatever a few odd examples suggest. */
function keepInOrder(weights: Float64Array): void {
  for (let from = FIRST_LEVEL; from < weights.length; from += LEVELS) {
    const levels = weights.subarray(from, from + LEVELS);
    levels[NOT] = Math.min(0, levels[NOT]);
    levels[EQUAL] = Math.max(0, levels[EQUAL]);
    for (let level = NEARLY; level < NOT; level++)
      levels[level] = Math.min(levels[EQUAL], Math.max(levels[NOT], levels[level]));
  }
}

/** Platt scaling. The ridge keeps the weights in proportion, but leaves them too timid. */
function rescale(weights: Float64Array, examples: Example[]): void {
  const [intercept, slope] = fitLogistic(
    examples.map((each) => ({ ...each, features: { values: [1, dot(each.features, weights)], ones: [] } })),
    Float64Array.of(0, 1),
    () => 1,
  );
  weights.forEach((weight, column) => (weights[column] = slope * weight));
  weights[BIAS] += intercept;
}

/** The share of the records' best pairs that are matches, by expectation-maximisation. */
function shareOfMatches(logOdds: number[]): number {
  let share = 0.5;
  for (let round = 0; round < 20; round++) {
    const shift = logit(share);
    share =
      (logOdds.reduce((sum, each) => sum + sigmoid(each + shift), 0) + GRANTED) /
      (logOdds.length + 2 * GRANTED);
  }
  return share;
}

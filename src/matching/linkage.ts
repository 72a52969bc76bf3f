import type { Work } from '../graph/work.ts';
import { spread } from './alignment.ts';
import { BIAS, FIRST_LEVEL, levelIn, LINKED, LOG_SCORE, type Candidate } from './comparer.ts';
import { byFalling, compete, oneToOne } from './competition.ts';
import { dot, fitLogistic, logit, sigmoid, type Example } from './logistic.ts';

const ROUNDS = 3;
const MOST_EXAMPLES = 3000;
const RUNNERS_UP = 2;
/** What each level weighs before any data is seen. */
const LEVEL_PRIORS = [1, 0.6, 0.4, 0.4, 0, -0.3, -0.6, -0.6, -1].map((x) => x * 0.5);

/**
 * Learns, without labels, what tells a record's match in the other file from its near misses. The likely matches are
 * the positive examples and their runners-up the negative ones, since a record has one match at most.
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
  prior[BIAS] = 1;
  prior[LOG_SCORE] = 1.5;
  const logOddsBy = (weights: Float64Array): Float64Array =>
    Float64Array.from(candidates, (each) => dot(each, weights));

  let weights: Float64Array = prior;
  let scores: Float64Array = Float64Array.from(candidates, ({ score }) => score);
  let chances: Float64Array = Float64Array.from(candidates, ({ a, b }) => Number(seeds[a] === b));
  const rivals = rivalsOf(candidates, scores, records);
  for (let round = 0; round < ROUNDS; round++) {
    const best = oneToOne(candidates, scores, records).filter((at) => chances[at] > 0.01);
    const examples = spread(best, MOST_EXAMPLES).flatMap((at): Example[] => {
      const { a, b } = candidates[at];
      const others = [...rivals[a], ...rivals[b]]
        .filter((other) => other !== at)
        .sort((x, y) => candidates[y].score - candidates[x].score)
        .slice(0, RUNNERS_UP);
      return [
        { features: candidates[at], label: 1, weight: chances[at] },
        ...others.map((other) => ({
          features: candidates[other],
          label: 0,
          weight: chances[at] / RUNNERS_UP,
        })),
      ];
    });
    const mass = examples.reduce((sum, { label, weight }) => sum + label * weight, 0);
    weights = fitLogistic(examples, prior, (column) => (column < LINKED ? 30 : Math.max(1, mass / 300)));
    rescale(weights, examples);
    yield (round + 0.5) / ROUNDS;

    const logOdds = logOddsBy(weights);
    const shift = logit(shareOfMatches(oneToOne(candidates, logOdds, records).map((at) => logOdds[at])));
    weights[BIAS] += shift;
    scores = compete(
      candidates,
      logOdds.map((each) => each + shift),
      records,
    );
    chances = scores.map(sigmoid);
    yield (round + 1) / ROUNDS;
  }
  return weights;
}

/** For each record, the places of its closest pairs. */
function rivalsOf(candidates: Candidate[], scores: Float64Array, records: number): number[][] {
  const rivals = Array.from({ length: records }, (): number[] => []);
  for (const at of byFalling(scores))
    for (const record of [candidates[at].a, candidates[at].b])
      if (rivals[record].length <= RUNNERS_UP) rivals[record].push(at);
  return rivals;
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
    share = (logOdds.reduce((sum, each) => sum + sigmoid(each + shift), 0) + 10) / (logOdds.length + 2 * 10);
  }
  return share;
}

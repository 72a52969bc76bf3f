import type { Aligned } from './alignment.ts';
import { alignedOf, BIAS, columnOf, levelIn, LINKED, type Candidate } from './comparer.ts';
import { EQUAL, LEVELS, MOSTLY, NEARLY } from './levels.ts';
import { logit, sigmoid } from './logistic.ts';
import { cellOf, NAME, type Records } from './records.ts';

const ROUNDS = 10;
/** Before any data is seen: the share of a duplicate's values that are copies, and how a copied text or other value agrees. */
const COPIED = 0.85;
const COPIED_TEXT = [0.7, 0.12, 0.05, 0.08, 0.05, 0, 0, 0, 0];
const COPIED_VALUE = [0.95, 0.05, 0, 0, 0, 0, 0, 0, 0];
/** And how the values of two different things agree. The data outweighs that from so many pairs on. */
const STRANGERS = [0.1, 0.03, 0.03, 0.04, 0.05, 0.1, 0.1, 0.03, 0.52];
const FEW_PAIRS = 10;
/** For each duplicate whose names are equal or nearly, at most so many have names that agree at each level, or no name. */
const MOST_BY_NAME = [Infinity, Infinity, 1, 0.5, 0.5, 0.2, 0.05, 0.02, 0.1, 1];
const NAMELESS = LEVELS;
/** Two records that link to each other were made as two things. */
const LINKED_WEIGHT = -4;

const sum = (numbers: ArrayLike<number>): number =>
  Array.prototype.reduce.call(numbers, (x, y) => (x as number) + y, 0) as number;

/**
 * Learns the weights for the candidates of one kind within one file: the Fellegi-Sunter model, by
 * expectation-maximisation. A level weighs ln(m / u), its share among duplicates over its share among the other
 * candidates. Left alone, that takes sequels and siblings for duplicates, since they agree in many ways at once. So only
 * pairs with one name teach m, and their number bounds that of the duplicates with different names.
 */
export function learnDuplicates(records: Records, aligned: Aligned[], candidates: Candidate[]): Float64Array {
  const weights = new Float64Array(columnOf(aligned.length, 0));
  weights[LINKED] = LINKED_WEIGHT;
  const name = namingPath(records, aligned, candidates);
  const byName = Array.from({ length: LEVELS + 1 }, (): Candidate[] => []);
  for (const candidate of candidates) {
    const column = candidate.ones.find((each) => alignedOf(each) === name);
    byName[column === undefined ? NAMELESS : levelIn(column)].push(candidate);
  }

  let chances = byName.map((some, level) => new Float64Array(some.length).fill(level <= NEARLY ? 0.5 : 0));
  let priors: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const [m, u] = [new Float64Array(weights.length), new Float64Array(weights.length)];
    byName.forEach((some, level) =>
      some.forEach(({ ones }, at) => {
        for (const column of ones) {
          if (round > 0 && level <= NEARLY) m[column] += chances[level][at];
          if (level > MOSTLY) u[column] += 1 - chances[level][at];
        }
      }),
    );
    aligned.forEach(({ a }, at) => {
      const [from, to] = [columnOf(at, 0), columnOf(at + 1, 0)];
      if (at !== name) weights.set(weighLevels(records, a, m.subarray(from, to), u.subarray(from, to)), from);
    });

    let named = 0.5;
    priors = [];
    chances = byName.map((some, level) => {
      const evidence = Float64Array.from(some, ({ ones, values }) =>
        ones.reduce((total, column) => total + weights[column], values[LINKED] * LINKED_WEIGHT),
      );
      const prior = Math.min(
        priorOf(evidence, named * MOST_BY_NAME[level], level === EQUAL ? 1 : 0.5),
        priors[EQUAL] ?? Infinity,
      );
      priors.push(prior);
      const found = evidence.map((each) => sigmoid(each + prior));
      if (level <= NEARLY) named += sum(found);
      return found;
    });
  }
  // The odds beforehand are those of any candidate. What a name adds is what its level changes in them.
  weights[BIAS] =
    byName[NAMELESS].length > 0
      ? priors[NAMELESS]
      : logit((sum(chances.map(sum)) + 0.5) / (candidates.length + 5));
  for (let level = 0; level < LEVELS; level++) weights[columnOf(name, level)] = priors[level] - weights[BIAS];
  return weights;
}

/** The weight of each level of one path, from how often duplicates and other pairs have it. */
function weighLevels({ paths }: Records, path: number, ms: Float64Array, us: Float64Array): number[] {
  const { isText, isIncoming, use } = paths[path];
  const [duplicates, others] = [sum(ms), sum(us)];
  const trust = (0.8 * duplicates) / (duplicates + 20);
  return STRANGERS.map((expected, level) => {
    const u = (us[level] + FEW_PAIRS * expected) / (others + FEW_PAIRS);
    const copy = COPIED * (isText ? COPIED_TEXT : COPIED_VALUE)[level] + (1 - COPIED) * u;
    const weight = Math.log((trust * (ms[level] / (duplicates || 1)) + (1 - trust) * copy) / u);
    // What links to one thing is split between its two records, so that is bound to differ.
    return isIncoming ? Math.max(0, weight) : use === 'type' ? Math.min(0, weight) : weight;
  });
}

/** The likeliest log odds beforehand for pairs with this evidence, if `most` of them are duplicates at most. */
function priorOf(evidence: Float64Array, most: number, a: number): number {
  const ratios = evidence.map(Math.exp);
  let [low, high] = [-30, 10];
  while (high - low > 0.01) {
    const middle = (low + high) / 2;
    const odds = Math.exp(-middle);
    let expected = 0;
    for (let i = 0; i < ratios.length; i++) expected += 1 / (1 + odds / ratios[i]);
    const isTooHigh =
      expected > most || sigmoid(middle) > Math.min(expected + a, most) / (1.1 * ratios.length + 2);
    if (isTooHigh) high = middle;
    else low = middle;
  }
  return low;
}

/** The place in `aligned` of the names or, if most pairs have none, of the path that comes nearest to naming a record. */
function namingPath({ rows }: Records, aligned: Aligned[], candidates: Candidate[]): number {
  const names = aligned.findIndex(({ a }) => a === NAME);
  const named = candidates.filter(({ ones }) => ones.some((column) => alignedOf(column) === names));
  if (2 * named.length >= candidates.length) return names;
  const distinct = aligned.map(() => new Set<number>());
  const everEqual = new Set<number>();
  for (const { a, ones } of candidates)
    for (const column of ones) {
      distinct[alignedOf(column)].add(cellOf(rows[a], aligned[alignedOf(column)].a)!.whole);
      if (levelIn(column) === EQUAL) everEqual.add(alignedOf(column));
    }
  return [...everEqual].sort((x, y) => distinct[y].size - distinct[x].size || x - y)[0] ?? names;
}

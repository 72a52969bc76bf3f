import type { Work } from '../graph/work.ts';
import type { Aligned } from './alignment.ts';
import { alignedOf, BIAS, columnOf, levelIn, LINKED, type Candidate } from './comparer.ts';
import { EQUAL, HALF, LEVELS, MOSTLY, NEARLY, NOT } from './levels.ts';
import { dot, sigmoid } from './logistic.ts';
import { cellOf, NAME, type Path, type Records } from './records.ts';

const ROUNDS = 6;
/** Before any data is seen: the share of a duplicate's values that are copies, and the levels of a copied text or other value. */
const COPIED = 0.85;
const COPIED_TEXT = [0.7, 0.12, 0.05, 0.08, 0.05, 0, 0, 0, 0];
const COPIED_VALUE = [0.95, 0.05, 0, 0, 0, 0, 0, 0, 0];
/** The levels of two different things. */
const STRANGERS = [0.1, 0.03, 0.03, 0.04, 0.05, 0.1, 0.1, 0.03, 0.52];
/** These guesses count as so many pairs. That of the copies keeps a say however many there are. */
const [GUESSED_DUPLICATES, GUESSED_STRANGERS, MOST_TRUST] = [20, 10, 0.8];
/** Namesakes agree more often than other strangers do, as in addresses made of their names. So no one path may settle it. */
const LEAST_U = 0.002;
/** For each duplicate with the same name, or nearly, at most so many have names at each level, or no name. */
const MOST_BY_NAME = [Infinity, Infinity, 1, 1, 0.5, 0.25, 0.1, 0.02, 0.1, 1];
const NAMELESS = LEVELS;
/** Where the evidence tells nothing, this factor makes the share of duplicates fall instead of staying as it began. */
const DOUBT = 1.05;
/** A path with fewer different values is a category, and names nothing. */
const FEWEST_NAMES = 5;
const RARELY = 0.02;
/** Two records that link to each other were made as two things. */
const LINKED_WEIGHT = -4;

const sum = (numbers: Float64Array): number => numbers.reduce((total, each) => total + each, 0);

/** The candidates whose names agree at one level. */
interface Stratum {
  pairs: Candidate[];
  /** How many of them look like one thing whatever their names. */
  evident: number;
  chances: Float64Array;
  /** The log odds before the other paths' evidence. */
  prior: number;
}

/**
 * Learns the weights for the candidates of one kind within one file: the Fellegi-Sunter model, by
 * expectation-maximisation. A level weighs ln(m / u), its share among duplicates over its share among other candidates.
 * Left alone, that takes sequels and siblings for duplicates, since they agree in many ways at once. So only pairs with
 * one name teach m, only pairs with different names teach u, and the first bound the number of duplicates in the rest.
 * So many duplicates are `granted` beforehand, or the first could never be found.
 */
export function* learnDuplicates(
  records: Records,
  aligned: Aligned[],
  candidates: Candidate[],
  granted: number,
): Work<Float64Array> {
  const paths = aligned.map(({ a }) => records.paths[a]);
  const name = namingPath(records, aligned, candidates);
  const strata = stratify(candidates, paths, name);
  const weights = new Float64Array(columnOf(aligned.length, 0));
  weights[LINKED] = LINKED_WEIGHT;
  // Twenty issues of one column make 190 pairs, and must not outvote a hundred plain duplicates.
  const namesakes = new Map<number, number>();
  for (const { a, b } of [...strata[EQUAL].pairs, ...strata[NEARLY].pairs])
    for (const record of [a, b]) namesakes.set(record, (namesakes.get(record) ?? 0) + 1);
  for (let round = 0; round < ROUNDS; round++) {
    const [m, u] = [new Float64Array(weights.length), new Float64Array(weights.length)];
    strata.forEach(({ pairs, chances }, level) =>
      pairs.forEach(({ a, b, ones }, at) => {
        const vote = level <= NEARLY ? 2 / (namesakes.get(a)! + namesakes.get(b)!) : 0;
        if (vote > 0) for (const column of ones) m[column] += vote * chances[at];
        if (level > MOSTLY) for (const column of ones) u[column] += 1 - chances[at];
      }),
    );
    paths.forEach((path, at) => {
      const [from, to] = [columnOf(at, 0), columnOf(at + 1, 0)];
      if (at !== name) weights.set(weighLevels(path, m.subarray(from, to), u.subarray(from, to)), from);
    });
    yield round / ROUNDS;

    let named = granted / 2;
    for (const [level, stratum] of strata.entries()) {
      const evidence = stratum.chances.map((_, at) => dot(stratum.pairs[at], weights));
      const likeliest = priorOf(
        evidence,
        level === EQUAL ? granted : granted / 2,
        named * MOST_BY_NAME[level] + stratum.evident,
      );
      // Names that differ never speak for a pair more than equal ones, or than half-equal ones.
      const better = strata[level > HALF && level < NAMELESS ? HALF : EQUAL];
      stratum.prior = level === EQUAL ? likeliest : Math.min(likeliest, better.prior);
      stratum.chances = evidence.map((each) => sigmoid(each + stratum.prior));
      if (level <= NEARLY) named += sum(stratum.chances);
      yield round / ROUNDS;
    }
  }
  // A missing name has no column, so its prior is the bias. What a name adds is what its level changes in that.
  const mean =
    strata.reduce((total, { pairs, prior }) => total + pairs.length * prior, 0) / (candidates.length || 1);
  weights[BIAS] =
    strata[NAMELESS].pairs.length > 0 ? strata[NAMELESS].prior : Math.max(mean, strata[NOT].prior);
  for (let level = 0; level < LEVELS; level++)
    weights[columnOf(name, level)] = strata[level].prior - weights[BIAS];
  return weights;
}

function stratify(candidates: Candidate[], paths: Path[], name: number): Stratum[] {
  const byName = Array.from({ length: LEVELS + 1 }, (): Candidate[] => []);
  for (const candidate of candidates) {
    const column = candidate.ones.find((each) => alignedOf(each) === name);
    byName[column === undefined ? NAMELESS : levelIn(column)].push(candidate);
  }
  const isEqual = (column: number): boolean => levelIn(column) === EQUAL;
  const isEvident = ({ ones }: Candidate): boolean =>
    (ones.length > 3 && ones.every(isEqual)) ||
    ones.some((column) => isEqual(column) && paths[alignedOf(column)].isKey);
  return byName.map((pairs) => ({
    pairs,
    evident: pairs.filter(isEvident).length,
    chances: new Float64Array(pairs.length),
    prior: 0,
  }));
}

/** The weight of each level of one path, from how often duplicates and other pairs have it. */
function weighLevels(
  { isText, isCode, isIncoming, use }: Path,
  ms: Float64Array,
  us: Float64Array,
): number[] {
  const [duplicates, others] = [sum(ms), sum(us)];
  const trust = (MOST_TRUST * duplicates) / (duplicates + GUESSED_DUPLICATES);
  // Someone gave each its own number, as a museum does with two prints of one picture. Learning would explain that away.
  const numbersEach = isCode && ms[EQUAL] < RARELY * duplicates;
  return STRANGERS.map((expected, level) => {
    if (numbersEach && level !== EQUAL) return Math.log(1 - COPIED);
    const u = Math.max(LEAST_U, (us[level] + GUESSED_STRANGERS * expected) / (others + GUESSED_STRANGERS));
    const guess = COPIED * (isText ? COPIED_TEXT : COPIED_VALUE)[level] + (1 - COPIED) * u;
    const weight = Math.log((trust * (ms[level] / (duplicates || 1)) + (1 - trust) * guess) / u);
    // The kind is given already.
    if (use === 'type') return level === EQUAL ? 0 : Math.min(0, weight);
    // What links to one thing is split between its two records, so that is bound to differ.
    return isIncoming || level === EQUAL ? Math.max(0, weight) : weight;
  });
}

/** The likeliest prior log odds for pairs with this evidence, by bisection. At `most` so many are duplicates. */
function priorOf(evidence: Float64Array, granted: number, most: number): number {
  const ratios = evidence.map(Math.exp);
  let [low, high] = [-30, 10];
  while (high - low > 0.01) {
    const middle = (low + high) / 2;
    const against = Math.exp(-middle);
    let expected = 0;
    for (let i = 0; i < ratios.length; i++) expected += 1 / (1 + against / ratios[i]);
    const share = Math.min(expected + granted, most) / (DOUBT * ratios.length + 2);
    if (expected > most || sigmoid(middle) > share) high = middle;
    else low = middle;
  }
  return low;
}

/** The place in `aligned` of the names. If most pairs have none, a literal that tells many apart stands in. */
function namingPath({ rows }: Records, aligned: Aligned[], candidates: Candidate[]): number {
  const names = aligned.findIndex(({ a }) => a === NAME);
  const named = candidates.filter(({ ones }) => ones.some((column) => alignedOf(column) === names));
  if (2 * named.length >= candidates.length) return names;
  const distinct = aligned.map(() => new Set<number>());
  const everEqual = new Set<number>();
  for (const { a, ones } of candidates)
    for (const column of ones) {
      const { is, whole } = cellOf(rows[a], aligned[alignedOf(column)].a)!;
      distinct[alignedOf(column)].add(whole);
      if (is !== 'link' && levelIn(column) === EQUAL) everEqual.add(alignedOf(column));
    }
  const [best = names] = [...everEqual].sort((x, y) => distinct[y].size - distinct[x].size || x - y);
  const least = Math.max(FEWEST_NAMES, new Set(candidates.map(({ a }) => a)).size / 10);
  return distinct[best].size >= least ? best : names;
}

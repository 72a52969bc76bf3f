import { DAY, YEAR, type Interval } from '../facts/values/dates.ts';
import type { Quantity } from '../facts/values/quantities.ts';
import { valuesOf, type Cell } from './cells.ts';
import { commonLetters, MOST_LETTERS } from './subsequence.ts';
import { HAS_DIGIT, INITIAL, NUMERAL, type Vocabulary } from './vocabulary.ts';

/** How far two cells agree. A `SHORTENED` name lacks words or has initials. `NUMBERED` names are alike but for a numeral, as two of a series are. */
export const [EQUAL, NEARLY, SHORTENED, MOSTLY, HALF, PARTLY, HARDLY, NUMBERED, NOT] = [
  0, 1, 2, 3, 4, 5, 6, 7, 8,
];
export const LEVELS = 9;

/** Beyond this many pairs of values, two cells are compared only by their words. */
const MOST_PAIRS = 100;
/** Shorter codes are near each other by chance. */
const SHORTEST_MISTYPED = 5;
/** The upper bounds of the levels from `NEARLY` to `HARDLY`: for the gap between two dates, and between amounts as a share. */
const DATE_GAPS = [0, 35 * DAY, 1.1 * YEAR, 3 * YEAR, 10.2 * YEAR];
const AMOUNT_GAPS = [0.005, 0.02, 0.1, 0.25, 0.5];

const levelOfGap = (gap: number, bounds: number[]): number => {
  const at = bounds.findIndex((bound) => gap <= bound);
  return at < 0 ? NOT : [NEARLY, MOSTLY, HALF, PARTLY, HARDLY][at];
};

function levelOfDates(x: Interval, y: Interval): number {
  if (x.start === y.start && x.end === y.end) return x.unsettled === y.unsettled ? EQUAL : HALF;
  const overlap = x.start < y.end && y.start < x.end;
  return levelOfGap(overlap ? 0 : Math.abs(x.start + x.end - y.start - y.end) / 2, DATE_GAPS);
}

function levelOfAmounts(x: Quantity, y: Quantity): number {
  if (x.dimension && y.dimension && x.dimension !== y.dimension) return NOT;
  if (x.amount === y.amount) return EQUAL;
  return levelOfGap(
    Math.abs(x.amount - y.amount) / Math.max(Math.abs(x.amount), Math.abs(y.amount)),
    AMOUNT_GAPS,
  );
}

const levelOfShare = (share: number): number =>
  share >= 0.75 ? MOSTLY : share >= 0.5 ? HALF : share >= 0.25 ? PARTLY : share > 0.05 ? HARDLY : NOT;

/** The cosine of two cells' words, weighed by their rarity. */
export function wordCosine({ words: x }: Cell, { words: y }: Cell, { weights }: Vocabulary): number {
  let [shared, squareX, squareY] = [0, 0, 0];
  for (let i = 0, j = 0; i < x.length; i++) {
    squareX += weights[x[i]];
    while (j < y.length && y[j] < x[i]) j++;
    if (j < y.length && y[j] === x[i]) shared += weights[x[i]];
  }
  if (shared === 0) return 0;
  for (let j = 0; j < y.length; j++) squareY += weights[y[j]];
  return Math.fround(shared / Math.sqrt(squareX * squareY));
}

/** Whether the words that only `x` has are all initials of those that only `y` has. */
const abbreviates = (x: number[], y: number[], vocabulary: Vocabulary): boolean =>
  x.length > 0 &&
  x.every(
    (word) =>
      vocabulary.is(word, INITIAL) &&
      y.some((other) => vocabulary.firstLetter(other) === vocabulary.firstLetter(word)),
  );

function levelOfValues(x: Cell, y: Cell, vocabulary: Vocabulary): number {
  if (x.value?.is === 'date' && y.value?.is === 'date') return levelOfDates(x.value, y.value);
  if (x.value?.is === 'quantity' && y.value?.is === 'quantity') return levelOfAmounts(x.value, y.value);
  if (x.whole === y.whole) return EQUAL;
  const byWords = levelOfShare(wordCosine(x, y, vocabulary));
  if (x.value || y.value || x.is === 'prose' || y.is === 'prose') return byWords;
  if (
    x.is === 'identifier' &&
    y.is === 'identifier' &&
    x.letters.length + y.letters.length < 2 * SHORTEST_MISTYPED
  )
    return NOT;
  const letters = commonLetters(x.letters, y.letters);
  if (letters === 1 && x.letters.length < MOST_LETTERS) return EQUAL;
  const isTypo = letters >= 0.8 && (1 - letters) * (x.letters.length + y.letters.length) < 2.5;
  const level = Math.min(
    byWords,
    isTypo ? NEARLY : letters >= 0.85 ? MOSTLY : letters >= 0.72 ? HALF : letters >= 0.6 ? PARTLY : NOT,
  );
  return level < NOT && x.is === 'name' && y.is === 'name' ? levelOfNames(x, y, level, vocabulary) : level;
}

/** Tells from the words that only one of two names has whether their `level` is too high or too low. */
function levelOfNames(x: Cell, y: Cell, level: number, vocabulary: Vocabulary): number {
  const [few, many] = [
    x.words.filter((word) => !y.words.includes(word)),
    y.words.filter((word) => !x.words.includes(word)),
  ].sort((one, other) => one.length - other.length);
  const shareWord = few.length + many.length < x.words.length + y.words.length;
  const isCode = (word: number): boolean => vocabulary.is(word, HAS_DIGIT);
  if (few.some(isCode) && many.some(isCode) && level <= MOSTLY) return NUMBERED;
  if (!shareWord) return level;
  const isNumeral = (word: number): boolean => vocabulary.is(word, NUMERAL);
  if ([...few, ...many].every(isNumeral) && many.length > 0) {
    const isMiddleInitial =
      few.length === 0 && vocabulary.is(many[0], INITIAL) && x.letters.at(-1) === y.letters.at(-1);
    return isMiddleInitial ? level : NUMBERED;
  }
  if (few.length === 0 || abbreviates(few, many, vocabulary) || abbreviates(many, few, vocabulary))
    return Math.min(level, SHORTENED);
  return level;
}

/** One name or code in common is enough, since each stands for the whole. Other values count by the share in common. */
export function levelOf(x: Cell, y: Cell, vocabulary: Vocabulary): number {
  if (!x.parts && !y.parts) return levelOfValues(x, y, vocabulary);
  if (x.whole === y.whole) return EQUAL;
  const [xs, ys] = [valuesOf(x), valuesOf(y)];
  const isAny = [x, y].some(
    ({ is }) => is === 'name' || is === 'identifier' || is === 'date' || is === 'quantity',
  );
  if (!isAny) return levelOfShare(wordCosine(x, y, vocabulary));
  if (xs.length * ys.length > MOST_PAIRS) {
    const wholes = new Set(xs.map(({ whole }) => whole));
    return ys.some(({ whole }) => wholes.has(whole)) ? EQUAL : levelOfShare(wordCosine(x, y, vocabulary));
  }
  let level = NOT;
  for (const one of xs)
    for (const other of ys) level = Math.min(level, levelOfValues(one, other, vocabulary));
  return level;
}

/** By the share of two cells' links that lead to the same things, where `thingOf` tells which nodes are one. */
export function levelOfLinks(x: Cell, y: Cell, thingOf: (node: number) => number): number {
  if (!x.parts && !y.parts) return thingOf(x.node) === thingOf(y.node) ? EQUAL : NOT;
  const [xs, ys] = [valuesOf(x), valuesOf(y)];
  const things = new Set(xs.map(({ node }) => thingOf(node)));
  const shared = ys.filter(({ node }) => node >= 0 && things.has(thingOf(node))).length;
  const share = shared / Math.sqrt(xs.length * ys.length);
  return share >= 1 ? EQUAL : levelOfShare(share);
}

/** Latin, Greek, Cyrillic and so on lie in blocks of their own. Those from Chinese on are taken as one. */
const scriptOf = (letter: number): number => (letter < 0x370 ? 0 : Math.min(letter, 0x3000) >> 7);

/** Names in different scripts cannot be compared, and so say nothing against a pair. */
export function shareScript(x: Cell, y: Cell, vocabulary: Vocabulary): boolean {
  if (scriptOf(x.letters.charCodeAt(0)) + scriptOf(y.letters.charCodeAt(0)) === 0) return true;
  const scriptsOf = ({ words }: Cell): number[] =>
    words
      .filter((word) => !vocabulary.is(word, HAS_DIGIT))
      .map((word) => scriptOf(vocabulary.firstLetter(word)));
  const [xs, ys] = [scriptsOf(x), scriptsOf(y)];
  return xs.length === 0 || ys.length === 0 || xs.some((script) => ys.includes(script));
}

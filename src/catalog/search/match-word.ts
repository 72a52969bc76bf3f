import type { Lists } from '../../graph/lists.ts';
import type { WordIndex } from './word-index.ts';

/** How well a typed word fits a word of the index, from 1 to 100. */
export const FIT = { whole: 100, start: 80, typo: 55, typoInStart: 40, twoTypos: 30 };

/** Short words and numbers have too many near neighbours for a slip to be guessed. */
export const typosAllowed = (typed: string): number =>
  typed.length < 4 || /\d/.test(typed) ? 0 : typed.length < 8 ? 1 : 2;

const listOf = ({ offsets, items }: Lists, letter: number): Uint32Array =>
  items.subarray(offsets[letter & 0xff], offsets[(letter & 0xff) + 1]);

/** Visits every word of the index that the typed word may mean. */
export function matchWord(
  { units, wordStarts, byLetter }: WordIndex,
  typed: string,
  visit: (word: number, fit: number) => void,
  allowed: number = typosAllowed(typed),
): void {
  const query = Uint16Array.from({ length: typed.length }, (_, at) => typed.charCodeAt(at));
  let end = 0;

  /** Whether the rest of the query, with so many slips, is the rest of the word, or if not `whole` its start. */
  const fits = (q: number, at: number, slips: number, whole: boolean): boolean => {
    while (q < query.length && at < end && query[q] === units[at]) {
      q++;
      at++;
    }
    if (q === query.length) return !whole || end - at <= slips;
    if (at === end) return query.length - q <= slips;
    if (slips === 0) return false;
    const swapped = at + 1 < end && query[q] === units[at + 1] && query[q + 1] === units[at];
    return (
      fits(q + 1, at + 1, slips - 1, whole) ||
      fits(q + 1, at, slips - 1, whole) ||
      fits(q, at + 1, slips - 1, whole) ||
      (swapped && fits(q + 2, at + 2, slips - 1, whole))
    );
  };

  const check = (word: number): void => {
    const start = wordStarts[word];
    end = wordStarts[word + 1];
    const surplus = end - start - query.length;
    if (surplus < -allowed) return;
    if (fits(0, start, 0, false)) visit(word, surplus === 0 ? FIT.whole : FIT.start);
    else if (allowed > 0 && fits(0, start, 1, false))
      visit(word, fits(0, start, 1, true) ? FIT.typo : FIT.typoInStart);
    else if (allowed > 1 && surplus <= 2 && fits(0, start, 2, true)) visit(word, FIT.twoTypos);
  };

  // One slip leaves one of the first two letters among the word's first two; two slips that early are not guessed.
  const letters = [...new Set(query.subarray(0, allowed > 0 ? 2 : 1))];
  for (const letter of letters) {
    for (const word of listOf(byLetter[0], letter)) if (units[wordStarts[word]] === letter) check(word);
    if (allowed === 0) continue;
    for (const word of listOf(byLetter[1], letter)) {
      const start = wordStarts[word];
      if (units[start + 1] === letter && units[start] !== query[0] && units[start] !== query[1]) check(word);
    }
  }
}

/** Visits every word of the index with which the typed text begins, and which leaves some of it over. */
export function matchHead(
  { units, wordStarts, byLetter }: WordIndex,
  typed: string,
  visit: (word: number, length: number) => void,
): void {
  const first = typed.charCodeAt(0);
  for (const word of listOf(byLetter[0], first)) {
    const start = wordStarts[word];
    if (units[start] !== first) continue;
    const length = wordStarts[word + 1] - start;
    let at = 1;
    while (at < length && units[start + at] === typed.charCodeAt(at)) at++;
    if (at === length && length < typed.length) visit(word, length);
  }
}

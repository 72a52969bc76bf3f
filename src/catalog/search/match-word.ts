import type { WordIndex } from './word-index.ts';

/** How well a typed word fits a word of the index, from 1 to 100. */
export const FIT = { whole: 100, start: 80, typo: 55, typoInStart: 40, twoTypos: 30 };

/** Short words and numbers have too many near neighbours for a slip to be guessed. */
const typosAllowed = (typed: string): number =>
  typed.length < 4 || /\d/.test(typed) ? 0 : typed.length < 8 ? 1 : 2;

/** Visits every word of the index that the typed word may mean. */
export function matchWord(
  { units, wordStarts }: WordIndex,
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

  for (let word = 0; word + 1 < wordStarts.length; word++) {
    const start = wordStarts[word];
    end = wordStarts[word + 1];
    const surplus = end - start - query.length;
    if (surplus < -allowed) continue;
    // One slip leaves one of the first two letters among the word's first two; two slips that early are not guessed.
    const first = units[start];
    const second = units[start + 1];
    if (
      first !== query[0] &&
      (allowed === 0 || (first !== query[1] && second !== query[0] && second !== query[1]))
    )
      continue;
    if (fits(0, start, 0, false)) visit(word, surplus === 0 ? FIT.whole : FIT.start);
    else if (allowed > 0 && fits(0, start, 1, false))
      visit(word, fits(0, start, 1, true) ? FIT.typo : FIT.typoInStart);
    else if (allowed > 1 && surplus <= 2 && fits(0, start, 2, true)) visit(word, FIT.twoTypos);
  }
}

/** Visits every word of the index with which the typed text begins, and which leaves some of it over. */
export function matchHead(
  { units, wordStarts }: WordIndex,
  typed: string,
  visit: (word: number, length: number) => void,
): void {
  const first = typed.charCodeAt(0);
  for (let word = 0; word + 1 < wordStarts.length; word++) {
    const start = wordStarts[word];
    if (units[start] !== first) continue;
    const length = wordStarts[word + 1] - start;
    let at = 1;
    while (at < length && units[start + at] === typed.charCodeAt(at)) at++;
    if (at === length && length < typed.length) visit(word, length);
  }
}

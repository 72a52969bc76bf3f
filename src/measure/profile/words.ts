import { folded, MOST_UNITS, tokenize } from '../../facts/tokenizer.ts';
import type { Graph } from '../../graph/graph.ts';

/** Words that say nothing alone. Rarity would sink them in a large graph, but not in a small one. */
const STOP_WORDS = `a an and are as at be by for from has have he her his in into is it its not of on or s she that the their
  this to was were which who with  das dem den der des die ein eine im ist mit und von zu wird werden sind nicht auf fur am an bei nach aus uber  au aux dans de du en est et la
  le les par pour sur un une  con del el las los para por que una y  da della di do dos e em il  een het op van voor`;

const [QUOTE, LETTER_S] = [0x22, 0x73];
const lowOf = (low: number, unit: number): number => Math.imul(low ^ unit, 0x01000193);
const highOf = (high: number, unit: number): number => Math.imul(high ^ (high >>> 13) ^ unit, 0x5bd1e995);
const LOW_START = 0x811c9dc5;

const STOP_HASHES = new Set(
  STOP_WORDS.split(/\s+/).map(
    (word) => [...word].reduce((low, letter) => lowOf(low, letter.charCodeAt(0)), LOW_START) >> 2,
  ),
);

/** Reads the words of texts from their bytes, as hashes, so that none has to become a string. */
export class WordReader {
  /** The hash of the word in hand; after `read`, of whatever `hash` was last given. */
  high = 0;
  low = 0;
  /** Where the word in hand lies in the tokenizer's `folded`. */
  start = 0;
  end = 0;
  private visit: () => void = () => {};

  /** Visits each word that says something, and returns the length of the folded text. */
  read(bytes: Uint8Array, start: number, end: number, visit: () => void): number {
    this.visit = visit;
    return tokenize(bytes, start, end, 'text', this.take, MOST_UNITS);
  }

  hash(start: number, end: number): void {
    let high = 0;
    let low = LOW_START | 0;
    for (let at = start; at < end; at++) {
      high = highOf(high, folded[at]);
      low = lowOf(low, folded[at]);
    }
    this.high = high;
    this.low = low;
  }

  /** The word in hand, in lower case without accents. */
  get word(): string {
    return String.fromCharCode(...folded.subarray(this.start, this.end));
  }

  get hasDigit(): boolean {
    for (let at = this.start; at < this.end; at++) if (folded[at] >= 0x30 && folded[at] <= 0x39) return true;
    return false;
  }

  private readonly take = (start: number, end: number): void => {
    // "Hurricanes" is "hurricane", but "glass" is not "glas".
    const isPlural = end - start > 3 && folded[end - 1] === LETTER_S && folded[end - 2] !== LETTER_S;
    this.hash(start, isPlural ? end - 1 : end);
    if (end - start <= 5 && STOP_HASHES.has((isPlural ? lowOf(this.low, LETTER_S) : this.low) >> 2)) return;
    this.start = start;
    this.end = end;
    this.visit();
  };
}

/** Where a literal's text ends in the graph's bytes. It starts one byte after its term does. */
export function textEnd({ data: { termBytes, termOffsets } }: Graph, literal: number): number {
  let end = termOffsets[literal + 1];
  while (termBytes[--end] !== QUOTE);
  return end;
}

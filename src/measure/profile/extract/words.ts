import { folded, isDigit, MOST_UNITS, seen, tokenize } from '../../../facts/tokenizer.ts';
import { stopWordsOf } from '../../../facts/values/stop-words.ts';
import { isKnownUnit } from '../../../facts/values/units.ts';
import type { Text } from '../../../facts/values/values.ts';

const LETTER_S = 0x73;
const LOW_START = 0x811c9dc5 | 0;
const lowOf = (low: number, unit: number): number => Math.imul(low ^ unit, 0x01000193);
const highOf = (high: number, unit: number): number => Math.imul(high ^ (high >>> 13) ^ unit, 0x5bd1e995);
/** A longer number is more often a part number than an amount. */
const LONGEST_AMOUNT = 4;
const LONGEST_UNIT = 12;

const encoder = new TextEncoder();
const stopHashes = new Map<string, ReadonlySet<number>>();

/** Shifted to fit a small integer, which a Set finds fastest. */
function stopHashesOf(language: string): ReadonlySet<number> {
  if (!stopHashes.has(language)) {
    const hashOf = (word: string): number =>
      word.split('').reduce((low, letter) => lowOf(low, letter.charCodeAt(0)), LOW_START) >> 2;
    stopHashes.set(language, new Set([...stopWordsOf(language)].map(hashOf)));
  }
  return stopHashes.get(language)!;
}

/** The words of the text that was last read, as hashes, so that none has to become a string. */
export class Words {
  count = 0;
  /** Where each lies in the tokenizer's `folded`, and the two halves of its hash. */
  readonly starts = new Int32Array(2 * MOST_UNITS + 64);
  readonly ends = this.starts.slice();
  readonly highs = this.starts.slice();
  readonly lows = this.starts.slice();
  /** 1 for a function word. Only a name keeps those. */
  readonly isStop = new Uint8Array(this.starts.length);
  /** The length of the folded text. */
  private length = 0;
  /** Where the last character began, if it was one of a script without spaces. */
  private single = -1;

  readText(text: string, form: Text['is'], language: string): void {
    const bytes = encoder.encode(text);
    this.read(bytes, 0, bytes.length, form, language);
  }

  /** All but a name loses its function words, its bare amounts and their units. */
  read(bytes: Uint8Array, start: number, end: number, form: Text['is'], language: string): void {
    const { starts, ends, highs, lows, isStop } = this;
    const stops = stopHashesOf(language);
    this.count = 0;
    this.single = -1;
    this.length = tokenize(bytes, start, end, 'text', this.take, MOST_UNITS);
    let kept = 0;
    let followsAmount = false;
    for (let i = 0; i < this.count; i++) {
      const from = starts[i];
      const to = ends[i];
      if (form !== 'name' && (followsAmount || isDigit(folded[from]))) {
        let digits = from;
        while (digits < to && isDigit(folded[digits])) digits++;
        followsAmount = digits === to;
        const isUnit = to - digits <= LONGEST_UNIT && digits < to && isKnownUnit(textOf(digits, to));
        if (isUnit || (followsAmount && to - from <= LONGEST_AMOUNT)) continue;
      }
      // "Hurricanes" is "hurricane", but "glass" is not "glas".
      const isPlural = to - from > 3 && folded[to - 1] === LETTER_S && folded[to - 2] !== LETTER_S;
      let high = 0;
      let low = LOW_START;
      for (let at = from; at < (isPlural ? to - 1 : to); at++) {
        high = highOf(high, folded[at]);
        low = lowOf(low, folded[at]);
      }
      isStop[kept] = Number(stops.has((isPlural ? lowOf(low, LETTER_S) : low) >> 2));
      if (isStop[kept] && form !== 'name') continue;
      starts[kept] = from;
      ends[kept] = to;
      highs[kept] = high;
      lows[kept++] = low;
    }
    this.count = kept;
  }

  /** A hash of the whole text, with its signs but without its case, accents and other punctuation. */
  whole(): { high: number; low: number } {
    let high = seen.signs;
    let low = LOW_START ^ seen.signs;
    for (let at = 0; at < this.length; at++) {
      high = highOf(high, folded[at]);
      low = lowOf(low, folded[at]);
    }
    return { high, low };
  }

  /** In lower case without accents. */
  word(at: number): string {
    return textOf(this.starts[at], this.ends[at]);
  }

  /** Scripts without spaces are read in overlapping pairs of characters. One that stands alone is a word. */
  private readonly take = (start: number, end: number, isSingle: boolean): void => {
    const continues = isSingle && this.single >= 0;
    if (continues && this.starts[this.count - 1] === this.single) this.count--;
    this.starts[this.count] = continues ? this.single : start;
    this.ends[this.count++] = end;
    this.single = isSingle ? start : -1;
  };
}

const textOf = (start: number, end: number): string => String.fromCharCode(...folded.subarray(start, end));

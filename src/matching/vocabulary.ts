import { IntList } from '../graph/int-list.ts';
import { PairTable } from '../graph/pair-table.ts';
import { mix } from '../measure/profile/extract/paths.ts';

/** What a word is like. A `NUMERAL` numbers one of a series: "2", "IV", "B". */
export const [HAS_DIGIT, NUMERAL, INITIAL, IS_FILLER] = [1, 2, 4, 8];
const A_NUMERAL = /^(\d+(st|nd|rd|th)?|x{0,3}(ix|iv|v?i{0,3})|[a-z][+#-]*|jr|sr)$/;
/** Names gain and lose these at will. A full list of stop words would take "An" and "Do" from people. */
const FILLER = /^(the|of|and)$/;
const STEM = 4;

/** Numbers the words of all records, and whatever else two records can share. */
export class Vocabulary {
  private readonly table = new PairTable();
  /** For each word, its first letter above its marks. */
  private readonly notes = new IntList();
  private readonly stems = new IntList();
  /** Each word's squared inverse document frequency, once all records are read. */
  weights = new Float32Array();

  get size(): number {
    return this.table.size;
  }

  /** By the two halves of a hash. */
  number(high: number, low: number): number {
    const word = this.table.number(high, low);
    if (word < this.notes.length) return word;
    this.notes.push(0);
    this.stems.push(0);
    return word;
  }

  /** Notes what a new word is like. */
  describe(word: number, text: string): void {
    const hasDigit = /\d/.test(text);
    const marks =
      (hasDigit ? HAS_DIGIT : 0) |
      (A_NUMERAL.test(text) ? NUMERAL : 0) |
      (/^\p{L}$/u.test(text) ? INITIAL : 0) |
      (FILLER.test(text) ? IS_FILLER : 0);
    this.notes.items[word] = (text.charCodeAt(0) << 4) | marks;
    for (let at = 0; !hasDigit && text.length >= STEM && at < STEM; at++)
      this.stems.items[word] = mix(this.stems.items[word], text.charCodeAt(at));
  }

  /** Whether two words begin alike, as "ovary" and "ovarian" do. */
  shareStem(word: number, other: number): boolean {
    const { items } = this.stems;
    return items[word] !== 0 && items[word] === items[other];
  }

  is(word: number, mark: number): boolean {
    return (this.notes.items[word] & mark) > 0;
  }

  firstLetter(word: number): number {
    return this.notes.items[word] >> 4;
  }
}

/** It is 1 for what just two of the records hold, as a pair does. */
export const idf = (holders: number, records: number): number =>
  Math.log(1 + records / Math.max(2, holders)) / Math.log(1 + records / 2);

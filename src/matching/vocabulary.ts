import { IntList } from '../graph/int-list.ts';
import { PairTable } from '../graph/pair-table.ts';

/** What a word is like. A `NUMERAL` numbers one of a series: "2", "IV", "B". */
export const [HAS_DIGIT, NUMERAL, INITIAL] = [1, 2, 4];

/** Numbers the words of all records, and whatever else two records can share. */
export class Vocabulary {
  private readonly table = new PairTable();
  /** For each word, its first letter above its marks. */
  private readonly notes = new IntList();
  /** Each word's squared inverse document frequency, once all records are read. */
  weights = new Float32Array();

  get size(): number {
    return this.table.size;
  }

  /** By the two halves of a hash. */
  number(high: number, low: number, firstLetter: number = 0): number {
    const word = this.table.number(high, low);
    if (word === this.notes.length) this.notes.push(firstLetter << 3);
    return word;
  }

  mark(word: number, marks: number): void {
    this.notes.items[word] |= marks;
  }

  is(word: number, mark: number): boolean {
    return (this.notes.items[word] & mark) > 0;
  }

  firstLetter(word: number): number {
    return this.notes.items[word] >> 3;
  }
}

/** It is 1 for what just two of the records hold, as a pair does. */
export const idf = (holders: number, records: number): number =>
  Math.log(1 + records / Math.max(2, holders)) / Math.log(1 + records / 2);

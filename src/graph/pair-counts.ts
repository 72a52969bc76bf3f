import { IntList } from './int-list.ts';
import { PairTable } from './pair-table.ts';

/** Counts for ordered pairs of integers. */
export class PairCounts {
  private readonly table = new PairTable();
  private readonly counts = new IntList();

  /** Returns the new count. */
  add(first: number, second: number, amount: number = 1): number {
    const number = this.table.number(first, second);
    if (number === this.counts.length) this.counts.push(0);
    return (this.counts.items[number] += amount);
  }

  of(first: number, second: number): number {
    return this.add(first, second, 0);
  }
}

import { IntList } from './int-list.ts';

/** A sparse vector that is being added up. Every amount must be above 0. */
export class Sums {
  values: Float64Array;
  private readonly touched = new IntList();

  constructor(size: number) {
    this.values = new Float64Array(size);
  }

  add(index: number, amount: number): void {
    if (index >= this.values.length) {
      const larger = new Float64Array(Math.ceil(1.5 * (index + 1)));
      larger.set(this.values);
      this.values = larger;
    }
    if (this.values[index] === 0) this.touched.push(index);
    this.values[index] += amount;
  }

  /** Those that have a value, in the order in which they got one. */
  indexes(): Uint32Array {
    return this.touched.view();
  }

  clear(): void {
    const { items, length } = this.touched;
    for (let i = 0; i < length; i++) this.values[items[i]] = 0;
    this.touched.length = 0;
  }
}

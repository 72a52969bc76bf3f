/** A sparse vector that is being added up. Every amount must be above 0. */
export class Sums {
  values: Float64Array;
  /** The first `count` of these have a value, in the order in which they got one. */
  indexes = new Uint32Array(256);
  count = 0;

  constructor(size: number) {
    this.values = new Float64Array(size);
  }

  add(index: number, amount: number): void {
    if (index >= this.values.length || this.count === this.indexes.length) this.grow(index);
    const before = this.values[index];
    if (before === 0) this.indexes[this.count++] = index;
    this.values[index] = before + amount;
  }

  at(index: number): number {
    return index < this.values.length ? this.values[index] : 0;
  }

  clear(): void {
    const { values, indexes, count } = this;
    for (let i = 0; i < count; i++) values[indexes[i]] = 0;
    this.count = 0;
  }

  private grow(index: number): void {
    const { values, indexes } = this;
    if (index >= values.length) (this.values = new Float64Array(Math.ceil(1.5 * (index + 1)))).set(values);
    if (this.count === indexes.length) (this.indexes = new Uint32Array(2 * indexes.length)).set(indexes);
  }
}

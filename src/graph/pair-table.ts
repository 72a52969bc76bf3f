import { IntList } from './int-list.ts';

/** Numbers pairs of integers in order of first sight. A Map would need a string for each of millions. */
export class PairTable {
  /** Pair `n` is at `2 * n` and `2 * n + 1`. */
  readonly keys = new IntList();
  /** Each is a pair's number plus 1, or 0 if it is free. */
  private slots = new Uint32Array(1 << 10);

  get size(): number {
    return this.keys.length / 2;
  }

  number(first: number, second: number): number {
    const slot = this.slotOf(first >>> 0, second >>> 0);
    if (this.slots[slot] > 0) return this.slots[slot] - 1;
    this.keys.push(first);
    this.keys.push(second);
    this.slots[slot] = this.size;
    if (2 * this.size > this.slots.length) this.grow();
    return this.size - 1;
  }

  private slotOf(first: number, second: number): number {
    const { slots } = this;
    const { items } = this.keys;
    const mask = slots.length - 1;
    const mixed = Math.imul(Math.imul(first, 0x9e3779b1) ^ second ^ (second >>> 15), 0x2c1b3c6d);
    let slot = (mixed ^ (mixed >>> 15)) & mask;
    for (
      let n = slots[slot];
      n > 0 && (items[2 * n - 2] !== first || items[2 * n - 1] !== second);
      n = slots[slot]
    )
      slot = (slot + 1) & mask;
    return slot;
  }

  private grow(): void {
    const { items } = this.keys;
    this.slots = new Uint32Array(2 * this.slots.length);
    for (let n = 0; n < this.size; n++) this.slots[this.slotOf(items[2 * n], items[2 * n + 1])] = n + 1;
  }
}

import { IntList } from './int-list.ts';

function hashOf(first: number, second: number): number {
  const mixed = Math.imul(Math.imul(first, 0x9e3779b1) ^ second ^ (second >>> 15), 0x2c1b3c6d);
  return mixed ^ (mixed >>> 15);
}

/** Numbers pairs of integers in order of first sight. A Map would need a string for each of millions. */
export class PairTable {
  size = 0;
  /** Pair `n` is at `2n` and `2n + 1`, as unsigned integers. */
  readonly pairs = new IntList();
  /** Each has a pair's number plus 1 in the bits of `mask`. The rest is of its hash, and spares most comparisons. */
  private slots = new Int32Array(1 << 10);
  private mask = (1 << 10) - 1;

  /** Both are taken as 32-bit integers. */
  number(first: number, second: number): number {
    const { slots, mask, pairs } = this;
    const hash = hashOf(first, second);
    let at = hash & mask;
    for (let slot = slots[at]; slot !== 0; slot = slots[(at = (at + 1) & mask)]) {
      if (((slot ^ hash) & ~mask) !== 0) continue;
      const number = (slot & mask) - 1;
      if (((pairs.items[2 * number] ^ first) | (pairs.items[2 * number + 1] ^ second)) === 0) return number;
    }
    pairs.push(first);
    pairs.push(second);
    slots[at] = (hash & ~mask) | ++this.size;
    if (3 * this.size > 2 * mask) this.reserve(0);
    return this.size - 1;
  }

  /** Makes room for so many more pairs at once, which is cheaper than doubling several times. */
  reserve(more: number): void {
    let { mask } = this;
    while (3 * (this.size + more) > 2 * mask) mask = 2 * mask + 1;
    if (mask === this.mask) return;
    const slots = new Int32Array(mask + 1);
    const { items } = this.pairs;
    for (let number = 0; number < this.size; number++) {
      const hash = hashOf(items[2 * number], items[2 * number + 1]);
      let at = hash & mask;
      while (slots[at] !== 0) at = (at + 1) & mask;
      slots[at] = (hash & ~mask) | (number + 1);
    }
    this.slots = slots;
    this.mask = mask;
  }
}

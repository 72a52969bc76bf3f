/** A slot is both integers and the pair's number plus 1, side by side so that a probe reads one cache line. */
const SLOT = 3;

/** Numbers pairs of integers in order of first sight. A Map would need a string for each of millions. */
export class PairTable {
  size = 0;
  private slots = new Int32Array(SLOT << 10);
  private mask = (1 << 10) - 1;

  /** Both are taken as 32-bit integers. */
  number(first: number, second: number): number {
    const at = this.slotOf(first | 0, second | 0);
    const found = this.slots[at + 2];
    if (found > 0) return found - 1;
    this.put(at, first, second, ++this.size);
    if (3 * this.size > 2 * this.mask) this.reserve(0);
    return this.size - 1;
  }

  /** Makes room for so many more pairs at once, which is cheaper than doubling several times. */
  reserve(more: number): void {
    const { slots: old, mask } = this;
    while (3 * (this.size + more) > 2 * this.mask) this.mask = 2 * this.mask + 1;
    if (this.mask === mask) return;
    this.slots = new Int32Array(SLOT * (this.mask + 1));
    for (let at = 0; at < old.length; at += SLOT)
      if (old[at + 2] > 0) this.put(this.slotOf(old[at], old[at + 1]), old[at], old[at + 1], old[at + 2]);
  }

  private slotOf(first: number, second: number): number {
    const { slots, mask } = this;
    const mixed = Math.imul(Math.imul(first, 0x9e3779b1) ^ second ^ (second >>> 15), 0x2c1b3c6d);
    // The top bits choose, so that growing keeps the order of the slots and reads memory in one sweep.
    for (let slot = mixed >>> Math.clz32(mask); ; slot = (slot + 1) & mask) {
      const at = SLOT * slot;
      if (slots[at + 2] === 0 || (slots[at] === first && slots[at + 1] === second)) return at;
    }
  }

  private put(at: number, first: number, second: number, number: number): void {
    this.slots[at] = first;
    this.slots[at + 1] = second;
    this.slots[at + 2] = number;
  }
}

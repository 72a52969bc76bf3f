/** A growing list of unsigned integers. */
export class IntList {
  items: Uint32Array<ArrayBuffer>;
  length = 0;

  constructor(capacity: number = 1024) {
    this.items = new Uint32Array(Math.max(capacity, 16));
  }

  push(value: number): void {
    if (this.length === this.items.length) {
      const larger = new Uint32Array(this.length * 2);
      larger.set(this.items);
      this.items = larger;
    }
    this.items[this.length++] = value;
  }

  /** The items so far, without a copy. */
  view(): Uint32Array<ArrayBuffer> {
    return this.items.subarray(0, this.length);
  }

  toArray(): Uint32Array<ArrayBuffer> {
    return this.items.slice(0, this.length);
  }
}

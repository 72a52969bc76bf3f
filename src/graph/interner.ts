import { IntList } from './int-list.ts';

function hashBytes(bytes: Uint8Array, start: number, end: number): number {
  let hash = 0x811c9dc5;
  for (let i = start; i < end; i++) hash = Math.imul(hash ^ bytes[i], 0x01000193);
  return hash ^ (hash >>> 15);
}

/** Numbers byte strings in order of first sight. A Map would need a JavaScript string for each of millions. */
export class Interner {
  bytes = new Uint8Array(1 << 12);
  readonly offsets = new IntList();
  /** Pairs of hash and id + 1, side by side so that a probe reads one cache line. */
  private slots = new Int32Array(1 << 9);

  constructor() {
    this.offsets.push(0);
  }

  get size(): number {
    return this.offsets.length - 1;
  }

  intern(source: Uint8Array, start: number, end: number): number {
    const hash = hashBytes(source, start, end);
    const { slots } = this;
    const mask = slots.length - 1;
    let slot = (hash << 1) & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      const id = slots[slot + 1] - 1;
      if (slots[slot] === hash && this.equals(id, source, start, end)) return id;
    }
    this.append(source, start, end);
    slots[slot] = hash;
    slots[slot + 1] = this.size;
    if (this.size * 4 > slots.length) this.rehash();
    return this.size - 1;
  }

  private equals(id: number, source: Uint8Array, start: number, end: number): boolean {
    const { bytes } = this;
    let at = this.offsets.items[id];
    if (this.offsets.items[id + 1] - at !== end - start) return false;
    for (let i = start; i < end; i++) if (bytes[at++] !== source[i]) return false;
    return true;
  }

  private append(source: Uint8Array, start: number, end: number): void {
    const at = this.offsets.items[this.size];
    const needed = at + end - start;
    if (needed > this.bytes.length) {
      const larger = new Uint8Array(Math.ceil(needed * 1.5));
      larger.set(this.bytes);
      this.bytes = larger;
    }
    this.bytes.set(source.subarray(start, end), at);
    this.offsets.push(needed);
  }

  private rehash(): void {
    const old = this.slots;
    const slots = new Int32Array(old.length * 2);
    const mask = slots.length - 1;
    for (let i = 0; i < old.length; i += 2) {
      if (old[i + 1] === 0) continue;
      let slot = (old[i] << 1) & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[i];
      slots[slot + 1] = old[i + 1];
    }
    this.slots = slots;
  }
}

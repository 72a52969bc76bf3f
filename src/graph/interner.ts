import { IntList } from './int-list.ts';

const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

// Hashing and comparing read four bytes at a time: a load spends much of its time here.
function hashOf(view: DataView, start: number, end: number): number {
  let hash = end - start;
  let at = start;
  for (; at + 4 <= end; at += 4) hash = Math.imul(hash ^ (hash >>> 15) ^ view.getInt32(at, true), 0x2c1b3c6d);
  for (; at < end; at++) hash = Math.imul(hash ^ (hash >>> 15) ^ view.getUint8(at), 0x2c1b3c6d);
  hash = Math.imul(hash ^ (hash >>> 16), 0x297a2d39);
  return hash ^ (hash >>> 15);
}

/** Most terms are so short that making a view of one takes longer than this. */
function copyBytes(from: DataView, start: number, end: number, to: DataView, at: number): void {
  for (; start + 4 <= end; start += 4, at += 4) to.setInt32(at, from.getInt32(start, true), true);
  for (; start < end; start++, at++) to.setUint8(at, from.getUint8(start));
}

/** Numbers byte strings in order of first sight. A Map would need a JavaScript string for each of millions. */
export class Interner {
  bytes = new Uint8Array(1 << 12);
  private view = viewOf(this.bytes);
  /** The bytes that the last call read from, which the next mostly reads from too. */
  private source: Uint8Array = this.bytes;
  private sourceView = this.view;
  readonly offsets = new IntList();
  /** Pairs of hash and id + 1, side by side so that a probe reads one cache line. */
  private slots = new Int32Array(1 << 9);

  constructor() {
    this.offsets.push(0);
  }

  get size(): number {
    return this.offsets.length - 1;
  }

  /** `likely` is an id that is tried first, which spares the hashing. */
  intern(source: Uint8Array, start: number, end: number, likely: number = -1): number {
    if (source !== this.source) [this.source, this.sourceView] = [source, viewOf(source)];
    if (likely >= 0 && this.equals(likely, start, end)) return likely;
    const hash = hashOf(this.sourceView, start, end);
    const { slots } = this;
    const mask = slots.length - 1;
    let slot = (hash << 1) & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      const id = slots[slot + 1] - 1;
      if (slots[slot] === hash && this.equals(id, start, end)) return id;
    }
    this.append(start, end);
    slots[slot] = hash;
    slots[slot + 1] = this.size;
    if (this.size * 4 > slots.length) this.rehash();
    return this.size - 1;
  }

  private equals(id: number, start: number, end: number): boolean {
    const { view, sourceView } = this;
    let at = this.offsets.items[id + 1];
    if (at - this.offsets.items[id] !== end - start) return false;
    // From the end, where IRIs differ.
    while (end - 4 >= start)
      if (view.getInt32((at -= 4), true) !== sourceView.getInt32((end -= 4), true)) return false;
    while (end > start) if (view.getUint8(--at) !== sourceView.getUint8(--end)) return false;
    return true;
  }

  private append(start: number, end: number): void {
    const at = this.offsets.items[this.size];
    const needed = at + end - start;
    if (needed > this.bytes.length) {
      const larger = new Uint8Array(Math.ceil(needed * 1.5));
      larger.set(this.bytes);
      [this.bytes, this.view] = [larger, viewOf(larger)];
    }
    copyBytes(this.sourceView, start, end, this.view, at);
    this.offsets.push(needed);
  }

  /** The strings of these ids, one after another. */
  gather(ids: Uint32Array): { bytes: Uint8Array<ArrayBuffer>; offsets: Uint32Array<ArrayBuffer> } {
    const from = this.offsets.items;
    const offsets = new Uint32Array(ids.length + 1);
    for (let i = 0; i < ids.length; i++) offsets[i + 1] = offsets[i] + from[ids[i] + 1] - from[ids[i]];
    const bytes = new Uint8Array(offsets[ids.length]);
    const view = viewOf(bytes);
    for (let i = 0; i < ids.length; i++)
      copyBytes(this.view, from[ids[i]], from[ids[i] + 1], view, offsets[i]);
    return { bytes, offsets };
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

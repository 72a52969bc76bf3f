import { IntList } from './int-list.ts';

/** A set of nodes that is filled and cleared again and again. At a bit each, millions of nodes fit in the processor's cache. */
export class NodeSet {
  private readonly bits: Int32Array;
  private readonly added = new IntList();

  constructor(nodeCount: number) {
    this.bits = new Int32Array((nodeCount >>> 5) + 1);
  }

  get size(): number {
    return this.added.length;
  }

  /** False for any number beyond the nodes. */
  has(node: number): boolean {
    return node >>> 5 < this.bits.length && (this.bits[node >>> 5] & (1 << node)) !== 0;
  }

  add(node: number): void {
    this.bits[node >>> 5] |= 1 << node;
    this.added.push(node);
  }

  clear(): void {
    const { bits, added } = this;
    for (let i = 0; i < added.length; i++) bits[added.items[i] >>> 5] = 0;
    added.length = 0;
  }
}

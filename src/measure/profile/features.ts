import { IntList } from '../../graph/int-list.ts';
import { PairTable } from '../../graph/pair-table.ts';

/** The sorts of feature. */
export const SORT = {
  /** A node, however it is reached. */
  node: -1,
  /** A node by its path. */
  role: 0,
  /** A word in the name of a linked concept. */
  topic: 1,
  /** A literal by its path. */
  value: 2,
  /** A stretch of a quantity's scale, by its path. */
  range: 3,
  code: 4,
  name: 5,
  word: 6,
  trigram: 7,
} as const;
export type Sort = (typeof SORT)[keyof typeof SORT];

/** Numbers the features. A node's number is its id, and all others follow in order of first sight. */
export class Features {
  private readonly nodeCount: number;
  private readonly table = new PairTable();
  private readonly sorts = new IntList();

  constructor(nodeCount: number) {
    this.nodeCount = nodeCount;
  }

  get count(): number {
    return this.nodeCount + this.table.size;
  }

  /** A text goes by a hash of 61 bits, for which even a billion words are unlikely to hold a clash. */
  number(sort: Exclude<Sort, -1>, high: number, low: number): number {
    const number = this.table.number((high << 3) | sort, low);
    if (number === this.sorts.length) this.sorts.push(sort);
    return this.nodeCount + number;
  }

  sortOf(feature: number): Sort {
    return feature < this.nodeCount ? SORT.node : (this.sorts.items[feature - this.nodeCount] as Sort);
  }
}

import { IntList } from '../../graph/int-list.ts';
import { PairTable } from '../../graph/pair-table.ts';
import { NO_PATH } from './paths.ts';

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
  /** A path by which many link to the entity: it has often directed. */
  habit: 8,
  /** The part of an entity that nothing can match. */
  unknown: 9,
} as const;
export type Sort = (typeof SORT)[keyof typeof SORT];

const SORTS = 16;

/** Numbers the features. A node's number is its id, and all others follow in order of first sight. */
export class Features {
  private readonly nodeCount: number;
  private readonly table = new PairTable();
  /** For each feature but the nodes, its sort, or else `SORTS` plus the neighbour's feature that it stands for. */
  private readonly notes = new IntList();
  private readonly paths = new IntList();

  constructor(nodeCount: number) {
    this.nodeCount = nodeCount;
  }

  get count(): number {
    return this.nodeCount + this.table.size;
  }

  /** A text goes by a hash of 60 bits, for which even a billion words are unlikely to hold a clash. */
  number(sort: Exclude<Sort, -1>, high: number, low: number): number {
    return this.numbered((high << 4) | sort, low, sort, NO_PATH);
  }

  /** A neighbour's feature, as had through one path. To have directed a western is not to have acted in one. */
  through(path: number, feature: number): number {
    return this.numbered(((-2 - path) << 4) | SORT.role, feature, SORTS + feature, path);
  }

  /** The neighbour's own feature for one that `through` made, and else the feature itself. */
  baseOf(feature: number): number {
    const note = feature < this.nodeCount ? 0 : this.notes.items[feature - this.nodeCount];
    return note < SORTS ? feature : note - SORTS;
  }

  /** The path to the neighbour, for a feature that `through` made. */
  pathBefore(feature: number): number {
    return feature < this.nodeCount ? NO_PATH : this.paths.items[feature - this.nodeCount];
  }

  sortOf(feature: number): Sort {
    const base = this.baseOf(feature);
    return base < this.nodeCount ? SORT.node : (this.notes.items[base - this.nodeCount] as Sort);
  }

  private numbered(first: number, second: number, note: number, path: number): number {
    const number = this.table.number(first, second);
    if (number === this.notes.length) {
      this.notes.push(note);
      this.paths.push(path);
    }
    return this.nodeCount + number;
  }
}

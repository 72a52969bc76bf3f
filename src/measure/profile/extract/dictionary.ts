import { IntList } from '../../../graph/int-list.ts';
import { PairTable } from '../../../graph/pair-table.ts';
import { mix } from './paths.ts';

/** The types of feature. */
export const FEATURE = {
  /** A node, however it is reached. */
  node: 0,
  /** A node by its path. */
  link: 1,
  /** At least so many incoming links by one path: it has directed 3 films or more. */
  linkCount: 2,
  /** A whole literal by its path. */
  value: 3,
  /** A stretch of the scale of a number or a date, by its path. */
  range: 4,
  identifier: 5,
  name: 6,
  /** A name's words in any order, or a surname with an initial. */
  nameVariant: 7,
  word: 8,
  trigram: 9,
  /** A word in the name of a linked concept. */
  topic: 10,
  /** A feature of a neighbour, with the path to that neighbour. */
  secondHop: 11,
  /** The part of an entity that nothing can match. */
  unmatched: 12,
} as const;
export type FeatureType = (typeof FEATURE)[keyof typeof FEATURE];

const TYPE_BITS = 4;

const typeIn = (high: number): FeatureType => (high & ((1 << TYPE_BITS) - 1)) as FeatureType;

/**
 * Gives each feature a number that can index an array. A node's number is its id. Any other feature has a key of 64
 * bits, its type and a hash of its content, so the keys of one dictionary mean the same in another of the same graph.
 */
export class Dictionary {
  private readonly nodeCount: number;
  private readonly table = new PairTable();
  /** The two halves of each key. */
  private readonly keys = this.table.pairs;

  constructor(nodeCount: number) {
    this.nodeCount = nodeCount;
  }

  get count(): number {
    return this.nodeCount + this.table.size;
  }

  /** Even a billion words are unlikely to hold two with the same hash. */
  number(type: FeatureType, high: number, low: number): number {
    return this.nodeCount + this.table.number((high << TYPE_BITS) | type, low);
  }

  /** A neighbour's feature, as had through one path. To have directed a western is not to have acted in one. */
  secondHop(pathKey: number, feature: number): number {
    return this.number(
      FEATURE.secondHop,
      mix(pathKey, this.highOf(feature)) >>> TYPE_BITS,
      this.lowOf(feature),
    );
  }

  /** The features that `used` marks, other than nodes. Each is three integers: its number and the halves of its key. */
  keysOf(used: Uint8Array): Uint32Array {
    const keys = new IntList();
    for (let feature = this.nodeCount; feature < used.length; feature++) {
      if (!used[feature]) continue;
      keys.push(feature);
      keys.push(this.highOf(feature));
      keys.push(this.lowOf(feature));
    }
    return keys.view();
  }

  /** Takes in the `keysOf` another dictionary. Gives the number here for each there, both counted from the last node. */
  adopt(keys: Uint32Array): Uint32Array {
    const { nodeCount } = this;
    const numbers = new Uint32Array((keys.at(-3) ?? nodeCount) + 1 - nodeCount);
    if (this.table.size < keys.length / 3) this.table.reserve(keys.length / 3);
    for (let i = 0; i < keys.length; i += 3)
      numbers[keys[i] - nodeCount] = this.number(typeIn(keys[i + 1]), keys[i + 1] >>> TYPE_BITS, keys[i + 2]);
    return numbers;
  }

  typeOf(feature: number): FeatureType {
    return typeIn(this.highOf(feature));
  }

  highOf(feature: number): number {
    return feature < this.nodeCount ? FEATURE.node : this.keys.items[2 * (feature - this.nodeCount)];
  }

  /** For a node or a link, this half of the key is the node; for a count of links, the count. */
  lowOf(feature: number): number {
    return feature < this.nodeCount ? feature : this.keys.items[2 * (feature - this.nodeCount) + 1];
  }
}

import { IntList } from '../../../graph/int-list.ts';
import { PairTable } from '../../../graph/pair-table.ts';

/** The path of an entity to itself. */
export const NO_PATH = 0;

const [LINK, THEN, EITHER] = [0, 1, 2];
const PARTS = 5;

/** Folds one more number into a hash. */
export const mix = (hash: number, number: number): number =>
  Math.imul(Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + number + 1, 0x9e3779b1);

/** Numbers the paths by which entities have their features, so that a profile can be weighed again by property. */
export class Paths {
  private readonly table = new PairTable();
  /** For each path: how it is made, the path that it is made from, a property or a second path, a link's meaning, and 1 if it is incoming. */
  private readonly parts = new IntList();
  private readonly keys = new IntList();

  constructor() {
    this.append([LINK, NO_PATH, 0, 0, 0], 0);
  }

  get count(): number {
    return this.keys.length;
  }

  /** A hash of what the path says. Unlike its number, it does not depend on which paths were met before. */
  keyOf(path: number): number {
    return this.keys.items[path];
  }

  /** Whether the path begins with a link to the entity. */
  isIncoming(path: number): boolean {
    return this.parts.items[PARTS * path + 4] === 1;
  }

  /** `path`, and then one more link. Links with the same `meaning` give the same key, as `broader` and its inverse do. */
  after(path: number, property: number, meaning: number, isIncoming: boolean): number {
    const number = 1 + this.table.number(4 * path + LINK, mix(property, meaning));
    if (number === this.count) {
      const beginsInward = path === NO_PATH ? isIncoming : this.isIncoming(path);
      this.append([LINK, path, property, meaning, Number(beginsInward)], mix(this.keyOf(path), meaning));
    }
    return number;
  }

  /** One path, and then another. */
  join(path: number, onward: number): number {
    return onward === NO_PATH ? path : this.combine(THEN, path, onward);
  }

  /** For a feature that comes by both. */
  either(path: number, other: number): number {
    const { items } = this.parts;
    const isKnown =
      other === NO_PATH || (items[PARTS * path] === EITHER && items[PARTS * path + 2] === other);
    return isKnown || path === other ? path : this.combine(EITHER, path, other);
  }

  /** For each path, the product of its properties' importances. Of alternatives, the greater counts. */
  factors(importances: ReadonlyMap<number, number>): Float64Array {
    const { items } = this.parts;
    const factors = new Float64Array(this.count).fill(1);
    for (let path = 1; path < factors.length; path++) {
      const [how, before, last] = [
        items[PARTS * path],
        factors[items[PARTS * path + 1]],
        items[PARTS * path + 2],
      ];
      if (how === LINK) factors[path] = before * (importances.get(last) ?? 1);
      else factors[path] = how === THEN ? before * factors[last] : Math.max(before, factors[last]);
    }
    return factors;
  }

  /** All paths as plain data. */
  toArray(): Uint32Array {
    return this.parts.toArray();
  }

  /** Takes in the paths of another numbering on the same graph, and gives the number here for each there. */
  adopt(parts: Uint32Array): Uint32Array {
    const numbers = new Uint32Array(parts.length / PARTS);
    for (let path = 1, at = PARTS; path < numbers.length; path++, at += PARTS) {
      const [how, before, last] = [parts[at], numbers[parts[at + 1]], parts[at + 2]];
      numbers[path] =
        how === LINK
          ? this.after(before, last, parts[at + 3], parts[at + 4] === 1)
          : this.combine(how, before, numbers[last]);
    }
    return numbers;
  }

  private combine(how: number, path: number, other: number): number {
    const number = 1 + this.table.number(4 * path + how, other);
    if (number === this.count)
      this.append(
        [how, path, other, 0, Number(this.isIncoming(path))],
        mix(this.keyOf(path), this.keyOf(other)),
      );
    return number;
  }

  private append(parts: number[], key: number): void {
    for (const part of parts) this.parts.push(part);
    this.keys.push(key);
  }
}

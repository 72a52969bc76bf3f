import { IntList } from '../../graph/int-list.ts';
import { PairTable } from '../../graph/pair-table.ts';

/** The path of an entity to itself. */
export const NO_PATH = 0;

/** Numbers the paths by which entities have their features, so that a profile can be weighed again by property. */
export class Paths {
  private readonly table = new PairTable();
  /** For each path, the one before it, then its last link or else minus the path that is its alternative. */
  private readonly parts = new IntList();

  /** With `NO_PATH`. */
  get count(): number {
    return this.table.size + 1;
  }

  /** `path`, and then one more link. */
  after(path: number, property: number, isBackwards: boolean): number {
    return this.numbered(path, 2 * property + Number(isBackwards));
  }

  /** For a feature that comes by both. */
  either(path: number, other: number): number {
    const isKnown =
      path === other ||
      other === NO_PATH ||
      (path > NO_PATH && (this.parts.items[2 * path - 1] | 0) === -other);
    return isKnown ? path : this.numbered(path, -other);
  }

  /** For each path, the product of its properties' importances. Of alternatives, the greater counts. */
  factors(importances: ReadonlyMap<number, number>): Float64Array {
    const { items } = this.parts;
    const factors = new Float64Array(this.count).fill(1);
    for (let path = 1; path < factors.length; path++) {
      const [before, last] = [factors[items[2 * path - 2]], items[2 * path - 1] | 0];
      factors[path] =
        last < 0 ? Math.max(before, factors[-last]) : before * (importances.get(last >> 1) ?? 1);
    }
    return factors;
  }

  private numbered(before: number, last: number): number {
    const number = this.table.number(before, last);
    if (2 * number === this.parts.length) for (const part of [before, last]) this.parts.push(part);
    return number + 1;
  }
}

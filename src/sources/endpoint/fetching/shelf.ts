import { LRUCache } from 'lru-cache';
import { BudgetSpent, type Ledger } from '../protocol/ledger.ts';

/** A cache that all calls share, along with the requests in flight. The entries used longest ago make room. */
export class Shelf<Value extends {}> {
  private readonly kept: LRUCache<string, Value>;
  private readonly pending = new Map<string, Promise<unknown>>();

  constructor(room: number, sizeOf: (value: Value) => number = () => 1) {
    this.kept = new LRUCache({ maxSize: room, sizeCalculation: sizeOf });
  }

  peek(key: string): Value | undefined {
    return this.kept.peek(key);
  }

  /**
   * The values of the items, fetching only what nobody has or is fetching. When another call's fetch fails or is
   * cancelled, this one fetches for itself. Items are missing from the answer where the budget ran out.
   */
  async load<Item>(
    ledger: Ledger,
    items: Iterable<Item>,
    keyOf: (item: Item) => string,
    fetch: (missing: Item[], put: (item: Item, value: Value) => void) => Promise<void>,
  ): Promise<Map<string, Value>> {
    const found = new Map<string, Value>();
    const put = (item: Item, value: Value): void => {
      found.set(keyOf(item), value);
      this.kept.set(keyOf(item), value);
    };
    let wanted = [...new Map([...items].map((item) => [keyOf(item), item]))];
    while (wanted.length > 0) {
      ledger.signal.throwIfAborted();
      const [mine, theirs]: [string, Item][][] = [[], []];
      for (const [key, item] of wanted) {
        const value = this.kept.get(key);
        if (value !== undefined) found.set(key, value);
        else (this.pending.has(key) ? theirs : mine).push([key, item]);
      }
      if (mine.length > 0) await this.claim(mine, (missing) => fetch(missing, put));
      await Promise.allSettled(new Set(theirs.map(([key]) => this.pending.get(key))));
      wanted = theirs;
    }
    return found;
  }

  private async claim<Item>(
    entries: [string, Item][],
    fetch: (items: Item[]) => Promise<void>,
  ): Promise<void> {
    const work = fetch(entries.map(([, item]) => item)).finally(() => {
      for (const [key] of entries) this.pending.delete(key);
    });
    for (const [key] of entries) this.pending.set(key, work);
    try {
      await work;
    } catch (error) {
      if (!(error instanceof BudgetSpent)) throw error;
    }
  }
}

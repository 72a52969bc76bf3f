import { LRUCache } from 'lru-cache';
import { inBatches } from '../protocol/batches.ts';
import { BudgetSpent, type Budget } from '../protocol/budget.ts';

/** How to fetch what the cache lacks. `size`, `run` and `giveUp` go to `inBatches`. */
interface Fetching<Item, Value> {
  keyOf(item: Item): string;
  /** Keeps apart the values of one key that were asked for in different ways. */
  tag?: string;
  size(queue: Item[]): number;
  run(batch: Item[], put: (item: Item, value: Value) => void): Promise<Item[] | void>;
  /** For an item that alone is too much for the endpoint. Without it, that is an error. */
  giveUp?(item: Item, put: (item: Item, value: Value) => void): void;
}

/** An LRU cache that fetches its misses in batches. All calls share it, along with the requests in flight. */
export class BatchCache<Value extends {}> {
  readonly kept: LRUCache<string, Value>;
  private readonly pending = new Map<string, Promise<unknown>>();

  constructor(room: number, sizeOf: (value: Value) => number = () => 1) {
    this.kept = new LRUCache({ maxSize: room, sizeCalculation: sizeOf });
  }

  /**
   * The values of the items, fetching only what nobody has or is fetching. When another call's fetch fails or is
   * cancelled, this one fetches for itself. Items are missing from the answer where the budget ran out.
   */
  async load<Item>(budget: Budget, items: Item[], how: Fetching<Item, Value>): Promise<Map<string, Value>> {
    const { keyOf, tag = '', size, run, giveUp } = how;
    const found = new Map<string, Value>();
    const put = (item: Item, value: Value): void => {
      found.set(keyOf(item), value);
      this.kept.set(tag + keyOf(item), value);
    };
    for (let wanted = new Map(items.map((item) => [tag + keyOf(item), item])); wanted.size > 0;) {
      budget.signal.throwIfAborted();
      const [mine, theirs] = [new Map<string, Item>(), new Map<string, Item>()];
      for (const [key, item] of wanted) {
        const value = this.kept.get(key);
        if (value !== undefined) found.set(keyOf(item), value);
        else (this.pending.has(key) ? theirs : mine).set(key, item);
      }
      const skip = giveUp && ((item: Item): void => giveUp(item, put));
      const work = inBatches([...mine.values()], size, (batch) => run(batch, put), skip).finally(() => {
        for (const key of mine.keys()) this.pending.delete(key);
      });
      for (const key of mine.keys()) this.pending.set(key, work);
      await work.catch((error: unknown) =>
        error instanceof BudgetSpent ? undefined : Promise.reject(error),
      );
      // A call that may send nothing waits for nothing, least of all for another's slow count.
      if (budget.requestsLeft <= 0) break;
      await Promise.allSettled(new Set([...theirs.keys()].map((key) => this.pending.get(key))));
      wanted = theirs;
    }
    return found;
  }
}

import { callsForLess } from './faults.ts';

/**
 * Works through items in batches. `run` gives back the items that it could not finish, which go first in the next batch.
 * A batch that is too much for the endpoint is split; a single item that is goes to `giveUp`.
 */
export async function inBatches<T>(
  items: readonly T[],
  size: (queue: T[]) => number,
  run: (batch: T[]) => Promise<T[] | void>,
  giveUp?: (item: T) => void,
): Promise<void> {
  let most = Infinity;
  for (let queue = [...items]; queue.length > 0;) {
    const batch = queue.splice(0, Math.max(1, Math.min(most, size(queue))));
    try {
      const rest = (await run(batch)) ?? [];
      if (rest.length === batch.length) most = Math.ceil(batch.length / 4);
      queue = [...rest, ...queue];
    } catch (error) {
      if (!callsForLess(error) || (batch.length === 1 && !giveUp)) throw error;
      if (batch.length === 1) giveUp!(batch[0]);
      else queue = [...batch, ...queue];
      // With the culprit gone, the rest may well fit in one batch.
      most = batch.length === 1 ? Infinity : Math.ceil(batch.length / 3);
    }
  }
}

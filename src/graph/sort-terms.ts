/** The ids of distinct byte strings in byte order, by three-way radix quicksort: shared prefixes are read once. */
export function sortTerms(bytes: Uint8Array, offsets: Uint32Array): Uint32Array {
  const order = new Uint32Array(offsets.length - 1).map((_, id) => id);
  // Three bytes at `depth` of each string, kept beside it, so that partitioning does not jump around in memory.
  const keys = new Int32Array(order.length);
  const pending = [0, order.length, 0, 1];
  while (pending.length > 0) {
    const stale = pending.pop()!;
    const depth = pending.pop()!;
    const end = pending.pop()!;
    const start = pending.pop()!;
    if (stale) {
      for (let i = start; i < end; i++) {
        const at = offsets[order[i]] + depth;
        const left = offsets[order[i] + 1] - at;
        keys[i] =
          ((left > 0 ? bytes[at] + 1 : 0) << 18) |
          ((left > 1 ? bytes[at + 1] + 1 : 0) << 9) |
          (left > 2 ? bytes[at + 2] + 1 : 0);
      }
    }
    const pivot = keys[start + Math.floor(Math.random() * (end - start))];
    let low = start;
    let high = end;
    for (let i = start; i < high;) {
      const key = keys[i];
      if (key === pivot) {
        i++;
        continue;
      }
      const other = key < pivot ? low++ : --high;
      const id = order[i];
      order[i] = order[other];
      keys[i] = keys[other];
      order[other] = id;
      keys[other] = key;
      if (key < pivot) i++;
    }
    if (low - start > 1) pending.push(start, low, depth, 0);
    if (end - high > 1) pending.push(high, end, depth, 0);
    if (high - low < 2) continue;
    // Where all agree, they mostly go on to, as the IRIs of one namespace do.
    const agreed =
      stale && high - low === end - start
        ? sharedLength(bytes, offsets, order.subarray(low, high), depth + 3)
        : 0;
    pending.push(low, high, depth + 3 + agreed, 1);
  }
  return order;
}

/** How many bytes from `depth` on all the strings share. */
function sharedLength(bytes: Uint8Array, offsets: Uint32Array, ids: Uint32Array, depth: number): number {
  const first = offsets[ids[0]] + depth;
  let shared = offsets[ids[0] + 1] - first;
  for (let i = 1; i < ids.length && shared > 0; i++) {
    const start = offsets[ids[i]] + depth;
    const most = Math.min(shared, offsets[ids[i] + 1] - start);
    for (shared = 0; shared < most && bytes[start + shared] === bytes[first + shared];) shared++;
  }
  return shared;
}

/** The largest count up to `high` that fits, or else `low`. */
export function mostThatFit(low: number, high: number, fits: (count: number) => boolean): number {
  for (let count = high; low < high; count = Math.ceil((low + high) / 2)) {
    if (fits(count)) low = count;
    else high = count - 1;
  }
  return low;
}

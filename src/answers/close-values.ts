import type { Quantity } from '../facts/quantities.ts';

/** Values count as about the same within these. */
const NEAR_SHARE = 0.15;
const NEAR_YEARS = 3;

/** The number with the fewest digits from `low` to `high`. */
function roundest(low: number, high: number): number {
  for (let digits = 1; digits < 15; digits++) {
    const rounded = Number(((low + high) / 2).toPrecision(digits));
    if (rounded >= low && rounded <= high) return rounded;
  }
  return low;
}

/** Words that are true of both values: "about 19,000 m" if they are near, and else "1879–1901". */
export function closeValues(a: Quantity, b: Quantity, isYear: boolean): { label: string; isNear: boolean } {
  const [low, high] = [a.value, b.value].map(isYear ? Math.floor : Number).sort((x, y) => x - y);
  const write = (value: number): string =>
    isYear ? String(value) : value.toLocaleString('en', { maximumSignificantDigits: 6 });
  const isNear = high - low <= (isYear ? NEAR_YEARS : NEAR_SHARE * Math.max(-low, high));
  const [before, after] = a.before === b.before && a.after === b.after ? [a.before, a.after] : ['', ''];
  if (isYear && low === high) return { label: `in ${low}`, isNear };
  if (isNear) return { label: `about ${before}${write(roundest(low, high))}${after}`, isNear };
  return { label: `${before}${write(low)}${low < 0 ? ' to ' : '–'}${write(high)}${after}`, isNear };
}

import type { Facts } from '../../facts/facts.ts';
import { YEAR, type Interval } from '../../facts/values/dates.ts';
import type { Quantity } from '../../facts/values/quantities.ts';
import { Scales } from '../../measure/profile/extract/scales.ts';

/** Values count as about the same within these. */
const NEAR_SHARE = 0.15;
const NEAR_YEARS = 3;
/** They must also be within this much of their property's spread, if it has enough values to have one. */
const NEAR_SPREAD = 1 / 6;
const ENOUGH_VALUES = 20;

const scalesOf = new WeakMap<Facts, Scales>();

/** A date's middle, in years. */
const numberOf = (value: Quantity | Interval): number =>
  value.is === 'date' ? (value.start + value.end) / 2 / YEAR : value.amount;
const dimensionOf = (value: Quantity | Interval): string => (value.is === 'date' ? 'date' : value.dimension);

/** Whether two values of a property are about the same. Reasons and verdicts both go by this, and so agree. */
export function areNear(
  facts: Facts,
  property: number,
  x: Quantity | Interval,
  y: Quantity | Interval,
): boolean {
  const [first, second] = [numberOf(x), numberOf(y)];
  const most = x.is === 'date' ? NEAR_YEARS + 0.5 : NEAR_SHARE * Math.max(Math.abs(first), Math.abs(second));
  if (dimensionOf(x) !== dimensionOf(y) || Math.abs(first - second) > most) return false;
  if ((facts.values.samples.get(facts.sameName[property])?.distinct ?? 0) < ENOUGH_VALUES) return true;
  // A year is near its own days, however narrow the spread.
  if (x.is === 'date' && y.is === 'date' && x.start < y.end && y.start < x.end) return true;
  // 283 K and 303 K differ by little of their amount, but by much of what temperatures differ by.
  if (!scalesOf.has(facts)) scalesOf.set(facts, new Scales(facts));
  const scale = scalesOf.get(facts)!.of(property, dimensionOf(x));
  return Math.abs(scale(first) - scale(second)) <= NEAR_SPREAD;
}

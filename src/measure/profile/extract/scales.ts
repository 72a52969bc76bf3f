import type { Facts } from '../../../facts/facts.ts';
import { YEAR } from '../../../facts/values/dates.ts';

/** Puts a value on a scale on which most values of its property and dimension span 1. */
export type Scale = (value: number) => number;

/** The scales of a graph's properties, each made from a sample when it is first needed. Dates go by years. */
export class Scales {
  private readonly scales = new Map<number, Map<string, Scale>>();

  constructor(private readonly facts: Facts) {}

  /** A dimension too rare to be in the sample goes by orders of magnitude. */
  of(property: number, dimension: string): Scale {
    const name = this.facts.sameName[property];
    if (!this.scales.has(name)) this.scales.set(name, this.make(name));
    return this.scales.get(name)!.get(dimension) ?? Math.asinh;
  }

  private make(name: number): Map<string, Scale> {
    const { values } = this.facts;
    const byDimension = new Map<string, number[]>();
    for (const { subject, property, literal } of values.samples.get(name)?.triples ?? []) {
      const value = values.read(subject, property, literal, 'fact');
      if (value.is !== 'date' && value.is !== 'quantity') continue;
      const [dimension, number] =
        value.is === 'date'
          ? ['date', (value.start + value.end) / 2 / YEAR]
          : [value.dimension, value.amount];
      if (!byDimension.get(dimension)?.push(number)) byDimension.set(dimension, [number]);
    }
    return new Map(
      [...byDimension].map(([dimension, some]) => [dimension, scaleOf(some, dimension === 'date')]),
    );
  }
}

/** Values that differ by factors, as populations do, go by their logarithms. Outliers do not stretch the scale. */
function scaleOf(values: number[], isDate: boolean): Scale {
  const sorted = values.toSorted((x, y) => x - y);
  const at = (share: number): number => sorted[Math.round(share * (sorted.length - 1))];
  const [low, high] = at(0.05) < at(0.95) ? [at(0.05), at(0.95)] : [at(0), at(1)];
  const least = low > 0 ? low : (sorted.find((value) => value > 0) ?? high);
  const bend: Scale =
    !isDate && low >= 0 && high > 10 * least ? (value) => Math.asinh(value / least) : Number;
  const [zero, span] = [bend(low), bend(high) - bend(low) || 1];
  return (value) => (bend(value) - zero) / span;
}

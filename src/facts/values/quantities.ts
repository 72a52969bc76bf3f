import { unitOf, usualSpelling } from './units.ts';

/** A number with its unit or currency, if it has one. */
export interface Quantity {
  is: 'quantity';
  /** In the dimension's base unit, so that 5 kg and 5000 g have the same. */
  amount: number;
  /** See `Unit`. */
  dimension: string;
  /** The unit, where it stands apart from the number: in a datatype or in another property. */
  unitApart?: string;
}

const AMOUNT =
  /^(?:(?:ca?\.|circa|about|approx\.?|~)\s?)?([-+−]?)([A-Z]{0,2}\p{Sc}|[A-Z]{3}(?=\s))?\s?([-+−]?)(\d(?:[\d.,'’]|\s(?=\d{3}\b))*|\.\d+)(?:[eE]([-+]?\d{1,3}))?\s?(\D.{0,19})?$/u;
const WITH_POINT = /^(\d{1,3}([,'’\s]\d{3})+|\d*)(\.\d*)?$/;
const WITH_COMMA = /^(\d{1,3}([.'’\s]\d{3})+|\d+)(,\d+)?$/;
const DURATION = /^P(?=T?\d)(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?$/;
const CLOCK = /^(\d{1,2}):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?Z?$/;
const MULTIPLES: Record<string, number> = { thousand: 1e3, million: 1e6, billion: 1e9 };

/** Rounded, since 0.3 kg and 300 g differ in their last bits. */
const quantity = (amount: number, dimension: string): Quantity => ({
  is: 'quantity',
  amount: Number.isInteger(amount) ? amount + 0 : Number(amount.toPrecision(12)),
  dimension,
});

/** Which decimal mark the number in a text must have. Undefined where both fit, as in "1,234" and "12". */
export function decimalMarkOf(text: string): '.' | ',' | undefined {
  const digits = AMOUNT.exec(text)?.[4] ?? '';
  const [point, comma] = [WITH_POINT.test(digits), WITH_COMMA.test(digits)];
  return point === comma ? undefined : point ? '.' : ',';
}

/**
 * Reads "19000", "1,200.5 m", "1,5 kg", "$39.95", "PT2H22M" and "3:45". `mark` is the decimal mark of a number that
 * could have either, and `unitApart` the unit of one that has none.
 */
export function quantityOf(text: string, mark: '.' | ',' = '.', unitApart?: string): Quantity | undefined {
  const match = AMOUNT.exec(text);
  if (!match || match[6]?.startsWith(':')) return timeOf(text);
  const [, sign, currency, laterSign, digits, exponent = '0', rest = ''] = match;
  const [point, comma] = [WITH_POINT.test(digits), WITH_COMMA.test(digits)];
  if (!point && !comma) return undefined;
  const bare =
    comma && (!point || mark === ',')
      ? digits.replace(/[^\d,]/g, '').replace(',', '.')
      : digits.replace(/[^\d.]/g, '');
  const [, multiple, after] = /^(?:(thousand|million|billion)\s?)?(.*?)\.?$/s.exec(rest)!;
  const written = currency ?? after;
  const unit = currency && after ? undefined : unitOf(written || (unitApart ?? ''));
  const number = Number(`${/[-−]/.test(sign + laterSign) ? '-' : ''}${bare}e${exponent}`);
  // Beyond this, neighbouring whole numbers would become one.
  if (!Number.isFinite(number) || (/^\d{16,}$/.test(bare) && !Number.isSafeInteger(number))) return undefined;
  const amount = number * (MULTIPLES[multiple] ?? 1);
  if (written || !unitApart) return unit && quantity(amount * unit.factor + unit.offset, unit.dimension);
  // What is stated to be a unit is one, whether or not a table knows it.
  const { factor = 1, offset = 0, dimension = unitApart } = unit ?? {};
  return { ...quantity(amount * factor + offset, dimension), unitApart: usualSpelling(unitApart) };
}

function timeOf(text: string): Quantity | undefined {
  const [duration, clock] = [DURATION.exec(text), CLOCK.exec(text)];
  const seconds = (parts: string[], sizes: number[]): number =>
    sizes.reduce((sum, size, at) => sum + size * Number(parts[at + 1] ?? 0), 0);
  if (duration) return quantity(seconds(duration, [86_400, 3600, 60, 1]), 'Time');
  // "3:45" may be a time of day or the length of a song, so it is compared only with its like.
  return clock ? quantity(seconds(clock, [3600, 60, 1]), 'Clock') : undefined;
}

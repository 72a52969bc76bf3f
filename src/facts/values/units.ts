import { convert, getMeasureKind, MeasureKind, type Unit as KnownUnit } from 'convert';

/** A unit of measure or a currency. Only amounts of one dimension can be compared. */
export interface Unit {
  /** Such as `Mass` or `EUR`. A unit that no table knows is a dimension of its own, and a bare number has ''. */
  dimension: string;
  /** An amount in this unit is `factor · amount + offset` in the dimension's base unit. */
  factor: number;
  offset: number;
}

const plain = (dimension: string): Unit => ({ dimension, factor: 1, offset: 0 });
export const NO_UNIT = plain('');

const BASES: Partial<Record<MeasureKind, KnownUnit>> = {
  [MeasureKind.Angle]: 'deg',
  [MeasureKind.Area]: 'm2',
  [MeasureKind.Data]: 'B',
  [MeasureKind.Energy]: 'J',
  [MeasureKind.Force]: 'N',
  [MeasureKind.Frequency]: 'Hz',
  [MeasureKind.Length]: 'm',
  [MeasureKind.Mass]: 'g',
  [MeasureKind.Power]: 'W',
  [MeasureKind.Pressure]: 'Pa',
  [MeasureKind.Temperature]: 'K',
  [MeasureKind.Time]: 's',
  [MeasureKind.Volume]: 'l',
};

/** Other spellings in lower case: everyday ones, then the codes of UN/CEFACT and QUDT, then currencies. */
const SPELLINGS = new Map(
  `mins min, sec s, secs s, hr h, hrs h, yrs y, gr g, kgs kg, kilo kg, kilos kg, ltr l, " in, ″ in, ' ft, ′ ft,
   kgm kg, grm g, mgm mg, tne t, lbr lb, onz oz, mtr m, cmt cm, mmt mm, kmt km, inh in, fot ft, mlt ml, mtk m2, hur h,
   kilogm kg, gm g, milligm mg, kilom km, centim cm, millim mm, millil ml,
   $ USD, us$ USD, usdollar USD, € EUR, euro EUR, euros EUR, £ GBP, poundsterling GBP, ¥ JPY, ₹ INR, percent %`
    .split(/,\s+/)
    .map((pair) => pair.split(' ') as [string, string]),
);
/** After a number these are more often part of a code or a size, as in "12a", "3D" and "4K", than a unit. */
const DOUBTFUL = /^[abcdBCDFKM]$/;
const CURRENCIES = new Set(Intl.supportedValuesOf('currency'));
/** "kcal", "km/h", "mAh", "V" and "%", but not the "AB" of a postcode or the "rd" of an ordinal. */
const LOOKS_LIKE_UNIT =
  /^(?!(st|nd|rd|th)$)([%‰VA]|[A-Z]{0,2}\p{Sc}|\p{L}*\p{Ll}\p{L}*[²³]?(\/\p{L}+[²³]?)?)$/u;

function known(name: string): Unit | undefined {
  const measure = getMeasureKind(name as KnownUnit) as MeasureKind | undefined;
  const base = measure === undefined ? undefined : BASES[measure];
  if (!base) return undefined;
  // The library's types want both units known at compile time.
  const inBase = (amount: number): number => convert(amount, name as 'm').to(base as 'm');
  return { dimension: MeasureKind[measure!], factor: inBase(1) - inBase(0), offset: inBase(0) };
}

/** "kg" for "KGM". */
export const usualSpelling = (written: string): string => SPELLINGS.get(written.toLowerCase()) ?? written;

function lookUp(written: string): Unit | undefined {
  const name = usualSpelling(written);
  if (DOUBTFUL.test(name)) return undefined;
  if (CURRENCIES.has(name)) return plain(name);
  const unit = known(name) ?? (name.length > 1 ? known(name.toLowerCase()) : undefined);
  if (unit) return unit;
  if (CURRENCIES.has(name.toUpperCase())) return plain(name.toUpperCase());
  return LOOKS_LIKE_UNIT.test(name) ? plain(name.replace(/(?<=\p{L}{3})s$/u, '')) : undefined;
}

const MOST_KEPT = 5000;
const kept = new Map<string, Unit | undefined>([['', NO_UNIT]]);

/** Undefined if the text is no unit. */
export function unitOf(written: string): Unit | undefined {
  if (kept.has(written)) return kept.get(written);
  const unit = lookUp(written);
  if (kept.size < MOST_KEPT) kept.set(written, unit);
  return unit;
}

/** Whether a table knows the word as a unit or a currency, so that after a number it is no word of a text. */
export function isKnownUnit(written: string): boolean {
  const dimension = unitOf(written)?.dimension;
  return dimension !== undefined && (dimension in MeasureKind || CURRENCIES.has(dimension));
}

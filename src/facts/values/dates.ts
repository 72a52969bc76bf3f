/** A date or a time, as the interval that it covers: "1931" is a whole year. */
export interface Interval {
  is: 'date';
  /** In milliseconds since 1970. The end is the first moment after it. */
  start: number;
  end: number;
  /** Set where day and month cannot be told apart. The interval is then the year, and this holds the two as written. */
  unsettled?: number;
}

/** Which of its first two numbers a date such as 03/04/1931 begins with. */
export type DateOrder = 'day' | 'month';

export const DAY = 86_400_000;
export const YEAR = 365.2425 * DAY;

/** Catalogues put doubts around a date: "ca. 1925", "[1889?]". A second line often dates a later print. */
const DOUBTS =
  /^\[?(?:(?:ca?\.?|circa|about|after|before|between|early|late|probably|um|vers)\s*)*|[?~\]]+$|\n.*/gis;
const ISO =
  /^([-+]?\d{4})[-/.](\d\d?)(?:[-/.](\d\d?))?(?:[T ](\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))?)? ?(?:Z|UTC|([-+]\d\d):?(\d\d))?$/;
const COMPACT = /^(1[0-9]\d\d|20\d\d)(\d\d)(\d\d)$/;
const NUMERIC = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})(?:,? (\d\d?):(\d\d)(?::(\d\d))?)?$/;
/** "1931", "1930s", "1931–1935". Some exports add a month and a day to whatever the catalogue says. */
const YEARS = /^(-?\d{4})(?:(?:(?<=0)(s)|\s?(?:[-–/]|and|or|to)\s?(\d{4})s?)(?:-\d\d-\d\d)?)?Z?$/;
/** "24 March 1931", "March 24th, 1931", "24. März 1931", "24 de marzo de 1931", "24-Mar-1931", "March 1931". */
const WORDED =
  /^(?:(\d\d?)(?:st|nd|rd|th|er|\.)?[ -](?:de |of )?)?(\p{L}{3,})\.?[ -](?:(\d\d?)(?:st|nd|rd|th)?,? )?(?:de )?(\d{4})$/u;
const EAST_ASIAN = /^(\d{4})[年년](?: ?(\d\d?)[月월](?: ?(\d\d?)[日일])?)?$/;

const MONTH_LANGUAGES = 'en de fr es it nl pt sv da pl ru'.split(' ');
let months: Map<string, number> | undefined;

/** The browser knows the names. Loading them takes a moment, so it waits for the first date that has one. */
function monthOf(name: string): number | undefined {
  months ??= new Map(
    MONTH_LANGUAGES.toReversed().flatMap((language) => {
      const format = new Intl.DateTimeFormat(language, { day: 'numeric', month: 'long', timeZone: 'UTC' });
      return Array.from({ length: 12 }, (_, month) => {
        const parts = format.formatToParts(Date.UTC(2001, month, 1));
        const whole = parts.find(({ type }) => type === 'month')!.value.toLowerCase();
        return [whole, whole.slice(0, 4), whole.slice(0, 3)].map((key) => [key, month + 1] as const);
      }).flat();
    }),
  );
  return months.get(name.toLowerCase());
}

/** `Date.UTC` would take the years below 100 for 1900 and on. */
const startOf = (year: number, month: number = 1, day: number = 1): number =>
  year >= 100 ? Date.UTC(year, month - 1, day) : new Date(0).setUTCFullYear(year, month - 1, day);

export const yearOf = (time: number): number => new Date(time).getUTCFullYear();

const years = (first: number, last: number): Interval | undefined =>
  first <= last ? { is: 'date', start: startOf(first), end: startOf(last + 1) } : undefined;

/** A month or day of 0 is not known, as in "1931-00-00". */
function calendar(year: number, month: number, day: number): Interval | undefined {
  if (!month) return years(year, year);
  const [start, next] = [startOf(year, month, day || 1), startOf(year, month + 1)];
  return month > 12 || start >= next ? undefined : { is: 'date', start, end: day ? start + DAY : next };
}

/** Midnight is how many systems write a plain date. */
function atTime(
  date: Interval | undefined,
  [hour, minute, second]: string[],
  zone: number,
): Interval | undefined {
  const time = 1000 * (3600 * Number(hour ?? 0) + 60 * Number(minute ?? 0) + Number(second ?? 0));
  if (!date || time === 0) return date;
  const start = date.start + Math.round(time) - 60_000 * zone;
  return { is: 'date', start, end: start + (second?.includes('.') ? 1 : 1000) };
}

/** The order that a date's own numbers prove, if any: there is no 24th month. */
export function dateOrderOf(text: string): DateOrder | undefined {
  const [, first, , second] = NUMERIC.exec(text) ?? [];
  return Number(first) > 12 ? 'day' : Number(second) > 12 ? 'month' : undefined;
}

/** `order` is that of the property's other values. A bare year counts, so only call this where a date is expected. */
export function dateOf(written: string, order?: DateOrder): Interval | undefined {
  const text = written.replace(DOUBTS, '');
  let match = ISO.exec(text) ?? COMPACT.exec(text) ?? EAST_ASIAN.exec(text);
  if (match) {
    const [year, month, day] = match.slice(1, 4).map((part) => Number(part ?? 0));
    const [hours = '0', minutes = '0'] = match.slice(7);
    const zone = 60 * Number(hours) + (hours.startsWith('-') ? -1 : 1) * Number(minutes);
    // Some exports swap the month and the day.
    const isSwapped = month > 12 && day > 0 && text.includes('-');
    return atTime(isSwapped ? calendar(year, day, month) : calendar(year, month, day), match.slice(4), zone);
  }
  if ((match = YEARS.exec(text))) return years(+match[1], match[2] ? +match[1] + 9 : +(match[3] ?? match[1]));
  if ((match = NUMERIC.exec(text))) {
    const [first, second, year] = [+match[1], +match[3], +match[4]];
    // Nobody who writes dots puts the month first.
    const settled = dateOrderOf(text) ?? (match[2] === '.' || first === second ? 'day' : order);
    if (!settled) return { ...years(year, year)!, unsettled: 100 * first + second };
    const date = settled === 'day' ? calendar(year, second, first) : calendar(year, first, second);
    return atTime(date, match.slice(5), 0);
  }
  const month = (match = WORDED.exec(text)) && monthOf(match[2]);
  return match && month ? calendar(+match[4], month, Number(match[1] ?? match[3] ?? 0)) : undefined;
}

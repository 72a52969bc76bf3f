/** A number or a date, with what is written around it. */
export interface Quantity {
  /** A date is a year with a fraction. */
  value: number;
  isDate: boolean;
  before: string;
  after: string;
}

const NUMBER =
  /^([$€£¥] ?)?([-+]?(?:\d{1,3}(?:,\d{3})+|\d+)?(?:\.\d+)?(?:e[-+]?\d{1,3})?)( ?[%€]| ?°?[a-zµ]{1,5}[²³]?)?$/i;
/** Catalogues put doubts before a date: "ca. 1925-01-01", "1889-1890-01-01". */
const DATE =
  /^(?:\S{0,12}\s|\S{0,12}\sca\. |\d{4}-(?=\d{4}))?(-?\d{4})-(\d\d)(?:-(\d\d))?(?:[TZ+ ][\d:.+Z-]*|-\d\d:\d\d)?$/;
const CIRCA = /^(?:ca?\.|circa|about) ?(?=\d)/i;
const DURATION = /^PT(?=\d)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?$/;

/** Reads "19000", "1,200.5 m", "$39.95", "1879-03-14" and "PT2H22M". */
export function quantityOf(text: string): Quantity | undefined {
  const date = DATE.exec(text);
  if (date) {
    const [year, month, day] = [date[1], date[2], date[3] ?? 1].map(Number);
    // Some exports swap the month and the day, which must not move the date into another year.
    const within = Math.min(Math.max((month - 1) / 12 + (day - 1) / 372, 0), 0.999);
    return month > 31 ? undefined : { value: year + within, isDate: true, before: '', after: '' };
  }
  const duration = DURATION.exec(text);
  if (duration) {
    const seconds = duration.slice(1).reduce((sum, part) => 60 * sum + Number(part ?? 0), 0);
    return { value: seconds / 60, isDate: false, before: '', after: ' min' };
  }
  const [, before = '', digits = '', after = ''] = NUMBER.exec(text.replace(CIRCA, '')) ?? [];
  const value = /\d/.test(digits) ? Number(digits.replaceAll(',', '')) : NaN;
  return Number.isFinite(value) ? { value, isDate: false, before, after } : undefined;
}

import { lensesOn } from '../answers/lenses.ts';
import { decoded } from '../facts/iri-names.ts';
import { dateOf } from '../facts/values/dates.ts';
import type { Format } from '../facts/values/formats.ts';
import { quantityOf, decimalMarkOf } from '../facts/values/quantities.ts';
import type { Graph } from '../graph/graph.ts';
import { TABLE_SCHEME } from '../graph/table-iris.ts';
import { localName, parseLiteral } from '../graph/term.ts';
import { PRESETS } from '../measure/settings.ts';
import type { Finding } from '../read/report.ts';

const SHORT_YEAR = /^\d\d?([-/. ])(\d\d?|\p{L}{3,})\1\d\d$/u;
const ROUNDED = /^\d[.,]\d+E\+[1-9]\d$/;
const DATE_HEADING = /date|datum|born|(ed| on| at)$/i;
/** Spreadsheets count days from 1900, so those from 1927 to 2063 have five digits, and begin with 1 to 5. */
const DAY_COUNT = /^[1-5]\d{4}$/;

/** A value of one column that can be read in two ways, with the way that was taken. */
function doubtIn(column: string, texts: string[], format: Format): [text: string, cause: string] | undefined {
  const doubt = (
    test: (text: string) => unknown,
    cause: (text: string) => string,
  ): ReturnType<typeof doubtIn> => {
    const text = texts.find(test);
    return text === undefined ? undefined : [text, cause(text)];
  };
  const isMarkKnown = new Set(texts.flatMap((text) => decimalMarkOf(text) ?? [])).size === 1;
  const isEither = (text: string): boolean => quantityOf(text, '.')?.amount !== quantityOf(text, ',')?.amount;
  return (
    doubt(
      (text) => format.is === 'date' && dateOf(text, format.order)?.unsettled,
      () => 'day and month cannot be told apart, so only the year is compared. Save dates as 2024-03-31.',
    ) ??
    doubt(
      (text) => SHORT_YEAR.test(text) && texts.every((other) => SHORT_YEAR.test(other)),
      () => 'the years have two digits, so these dates are compared as texts. Save dates as 2024-03-31.',
    ) ??
    doubt(
      (text) => format.is === 'quantity' && !isMarkKnown && isEither(text),
      (text) =>
        `the decimal mark could be a point or a comma, and this was read as ${text.replaceAll(',', '')}. Save numbers without thousands separators, and with a decimal point.`,
    ) ??
    doubt(
      () => DATE_HEADING.test(column) && texts.every((text) => DAY_COUNT.test(text)),
      () =>
        'these may be dates that a spreadsheet saved as counts of days. They are not read as dates. If they are, format the column as dates, and export it again.',
    ) ??
    doubt(
      (text) => ROUNDED.test(text),
      () =>
        'a spreadsheet has rounded long numbers. If they are codes, format the column as text, and export it again.',
    )
  );
}

/** For the load report: one note for each column of a table whose values are ambiguous. */
export function tableNotes(graph: Graph): Finding[] {
  if (graph.seek(TABLE_SCHEME) === graph.seek(`${TABLE_SCHEME}\u{10FFFF}`)) return [];
  const facts = lensesOn(graph, {}).facts({ settings: PRESETS.auto });
  return [...facts.values.samples].flatMap(([name, { triples }]): Finding[] => {
    const own = triples.filter(({ property }) => graph.term(property).startsWith(TABLE_SCHEME));
    const texts = own.map(({ literal }) => parseLiteral(graph.term(literal)).text);
    if (texts.length === 0) return [];
    const column = decoded(localName(graph.term(own[0].property))).replaceAll('_', ' ');
    const found = doubtIn(column, texts, facts.values.formatOf(name)!);
    if (!found) return [];
    return [{ action: 'guessed', text: found[0], cause: `In the column “${column}”, ${found[1]}` }];
  });
}

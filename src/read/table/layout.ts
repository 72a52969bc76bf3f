import type { TableRecord } from './records.ts';

/** What a table's first rows tell of its columns. */
export interface Layout {
  /** How many records lie above the header, such as a title. */
  above: number;
  hasHeader: boolean;
  /** Whether the row under the header gives units, and no data. */
  hasUnits: boolean;
  /** One for each column. They differ, and none is empty. */
  headings: string[];
  /** The places of the columns that identify and name a row, or -1. */
  id: number;
  name: number;
  /** Whether the name's heading says so. A guess from the cells might change as rows are added. */
  isNameSure: boolean;
  /** Whether the ids only count the rows, and so mean nothing in another table. */
  isIdSerial: boolean;
}

const ID =
  /^(id|@id|uri|iri|identifier|uuid|guid|key|(row|record|unique|object)_?(id|no|number)?|nr|no|number|index|#)$/;
const ID_ENDING = /[a-z](Id|ID)$|[^a-z](id|ID|Id|no|nr|number|code|key)\.?$|^(code|sku|isbn\d*|doi|ean)$/i;
const NAME =
  /^(pref(erred)?|full|display)?_?(name|title|label|term|heading|titel|titre|titulo|titolo|nom|naam|nombre|nome|bezeichnung)$/;
const NAME_ENDING = /(name|title|label)$/;
const PART_OF_NAME = /^(first|given|fore|middle|last|family|sur|vor|nach)_?name$/;
/** A number, a date or an address, none of which a heading is. */
const VALUE = /^[-+\p{Sc}]?\s?\d[\d\s.,/:%-]*$|^\S+@\S+\.\w+$/u;
const TOTAL = /^((grand |sub-?)?totals?|sum|summe|gesamt|totale|totaal):?$/i;
const YEAR = /^(19|20)\d\d$/;

export const isIri = (cell: string): boolean => /^(https?:\/\/|urn:\w)[^\s<>"{}|^`\\]+$/i.test(cell);

const filled = (cells: string[]): string[] => cells.filter((cell) => cell !== '');
const isMostly = (cells: string[], test: (cell: string) => boolean): boolean =>
  cells.length > 0 && cells.filter(test).length >= 0.8 * cells.length;

/** The first row with nearly as many cells as the rows below. */
function firstFullRow(rows: string[][]): number {
  const counts = rows.map((cells) => filled(cells).length).sort((x, y) => x - y);
  const usual = counts[counts.length >> 1];
  return rows.findIndex((cells) => filled(cells).length >= Math.min(usual, Math.max(2, 0.7 * usual)));
}

/** A row of data has numbers or repeats a cell below it. Years may be headings, where their columns hold no years. */
function isHeader(first: string[], below: string[][]): boolean {
  if (first.some((cell) => /^(id|name|title|label)$/i.test(cell))) return true;
  return !first.some((cell, at) => {
    const column = filled(below.map((cells) => cells[at] ?? ''));
    if (YEAR.test(cell)) return isMostly(column, (other) => YEAR.test(other));
    return (
      VALUE.test(cell) ||
      column.filter((other) => other === cell).length > Math.max(0, column.length / 20 - 0.5)
    );
  });
}

/** Such a row has short words above columns of numbers, and nothing else. */
function areUnits([first = [], ...below]: string[][]): boolean {
  return (
    below.length > 1 &&
    first.every(
      (cell, at) =>
        cell === '' ||
        (cell.length <= 12 &&
          !VALUE.test(cell) &&
          isMostly(filled(below.map((cells) => cells[at] ?? '')), (other) => VALUE.test(other))),
    )
  );
}

/** A sum under the table has that word, and otherwise only numbers. */
export function isTotal(cells: string[]): boolean {
  const first = cells.findIndex((cell) => cell !== '');
  return TOTAL.test(cells[first]) && filled(cells.slice(first + 1)).every((cell) => VALUE.test(cell));
}

function distinctHeadings(written: string[], width: number): string[] {
  const taken = new Set<string>();
  return Array.from({ length: width }, (_, at) => {
    const plain = written[at]?.replace(/\s+/g, ' ') || `Column ${at + 1}`;
    let heading = plain;
    for (let copy = 2; taken.has(heading.replaceAll(' ', '_')); copy++) heading = `${plain} ${copy}`;
    taken.add(heading.replaceAll(' ', '_'));
    return heading;
  });
}

export function layoutOf(records: TableRecord[]): Layout {
  const above = firstFullRow(records.map(({ cells }) => cells));
  const [first, ...rest] = records.slice(above).map(({ cells }) => cells);
  // A header may come again, on each page of a report.
  const below = rest.filter((cells) => cells.join() !== first.join());
  const hasHeader = isHeader(first, below);
  const hasUnits = hasHeader && areUnits(below);
  const rows = hasHeader ? below.slice(Number(hasUnits)) : [first, ...rest];
  const widths = rows.map(({ length }) => length).sort((x, y) => x - y);
  const written = hasHeader ? first : [];
  // The header's empty cells at the end are columns only if most rows have them too.
  const width = Math.max(
    written.findLastIndex((cell) => cell !== '') + 1,
    Math.min(first.length, widths[widths.length >> 1] ?? 0),
  );
  const headings = distinctHeadings(written, width);
  const columns = headings.map((heading, at) => {
    const cells = filled(rows.map((row) => row[at] ?? ''));
    const key = heading
      .replace(/^.*[/#](?=.)/, '')
      .toLowerCase()
      .replace(/\.$/, '')
      .replace(/[\s-]+/g, '_');
    return { at, heading, key, cells, variety: new Set(cells).size / rows.length };
  });
  type Column = (typeof columns)[number];
  const find = (...tests: ((column: Column) => boolean)[]): Column | undefined =>
    tests.map((test) => columns.find(test)).find((column) => column !== undefined);
  const id = find(
    ({ key, variety }) => ID.test(key) && variety > 0.5,
    ({ heading, variety }) => ID_ENDING.test(heading) && variety === 1,
    ({ at, cells, variety }) =>
      at === 0 && !written[0] && variety === 1 && cells.every((cell) => /^\S*\d\S*$/.test(cell)),
  );
  const isText = ({ at, cells }: Column): boolean =>
    at !== id?.at &&
    isMostly(cells, (cell) => /\p{L}/u.test(cell) && cell.length < 200 && !isIri(cell) && !VALUE.test(cell));
  const sure = find(
    (column) => NAME.test(column.key) && column !== id && (column.key !== 'title' || column.variety > 0.3),
  );
  // Given and family names are put together later, as in any graph.
  const hasParts = columns.some(({ key }) => PART_OF_NAME.test(key));
  const name =
    sure ??
    find(
      (column) => !hasParts && NAME_ENDING.test(column.key) && isText(column) && column.variety > 0.5,
      (column) => !hasParts && isText(column) && column.variety > 0.7,
    );
  return {
    above,
    hasHeader,
    hasUnits,
    headings,
    id: id?.at ?? -1,
    name: name?.at ?? -1,
    isNameSure: sure !== undefined,
    isIdSerial: id !== undefined && isMostly(id.cells, (cell) => /^\d{1,7}$/.test(cell)),
  };
}

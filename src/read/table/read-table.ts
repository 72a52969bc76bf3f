import { toBytesInOnePass, type Bytes, type Chunks } from '../bytes.ts';
import { isRejection, parse } from '../parse.ts';
import type { Reading } from '../reading.ts';
import { NotRdf, Refusal } from '../refusal.ts';
import type { Notify } from '../report.ts';
import { isIri, isTotal, layoutOf, type Layout } from './layout.ts';
import { recordsOf, type TableRecord } from './records.ts';
import { SEP_LINE, SEPARATORS, splitsOf, type Split } from './separator.ts';
import { TripleWriter } from './triples.ts';

/** The columns are judged by so many rows. */
const ROWS_JUDGED = 1000;
const SYNTAX = { format: 'nq' } as const;

/** Reads CSV and TSV, whose first characters are `head`. Gives the format's name. */
export async function readTable(
  chunks: Chunks,
  head: string,
  isWhole: boolean,
  reading: Reading,
): Promise<string> {
  const stated = SEP_LINE.exec(head)?.[1];
  const splits = stated ? [] : splitsOf(head, isWhole);
  // In a table of one column, commas belong to the cells.
  const separator = stated ?? splits.at(0)?.separator ?? '\t';
  let waiting: TableRecord[] = [];
  let take: ((records: TableRecord[]) => Promise<void>) | undefined;
  const begin = (): typeof take => {
    if (stated) waiting.shift();
    if (waiting.length === 0) throw new NotRdf('is a table with no rows. Export it again.');
    const layout = layoutOf(waiting.slice(0, ROWS_JUDGED));
    if (layout.headings.slice(0, 4).join() === 'of,rank,entity,score')
      throw new NotRdf(
        'holds precomputed lists, not data. Unpack it, and drop it on the dataset that they were made for.',
      );
    if (
      !layout.hasHeader &&
      layout.headings.length === 3 &&
      waiting.every(({ cells }) => isIri(cells[0]) && isIri(cells[1] ?? ''))
    )
      throw new NotRdf(
        'is a table of triples, where Akin expects an entity in each row. Export it as N-Triples or Turtle.',
      );
    const preamble = waiting.splice(0, layout.above + Number(layout.hasHeader) + Number(layout.hasUnits));
    if (waiting.length === 0) throw new NotRdf('is a table with a header and no rows. Export it again.');
    reportLayout(layout, separator, splits, preamble, reading.notify);
    return rowTaker(layout, separator, reading);
  };
  for await (const records of recordsOf(chunks, separator, reading.notify)) {
    waiting = waiting.concat(records);
    if (waiting.length > ROWS_JUDGED) take ??= begin();
    await take?.(waiting.splice(0));
  }
  await (take ?? begin())!(waiting);
  await reading.pipeline.drain();
  return separator === '\t' && splits.length > 0 ? 'TSV' : 'CSV';
}

function reportLayout(
  { above, hasHeader, headings, id, name }: Layout,
  separator: string,
  [best, second]: Split[],
  preamble: TableRecord[],
  notify: Notify,
): void {
  const guess = (cause: string, { line, cells }: Partial<TableRecord> = {}): void =>
    notify({ action: 'guessed', line, text: cells?.join(separator), cause });
  const cut =
    headings.length === 1
      ? 'It has one column'
      : `Its columns are separated by ${SEPARATORS[separator] ?? `“${separator}”`}`;
  guess(
    [
      `${cut}, and ${hasHeader ? 'this line is the header' : 'it has no header: its first row holds data'}.`,
      name < 0 ? 'No single column names a row.' : `“${headings[name]}” names a row.`,
      id < 0
        ? 'No column identifies a row, so decisions hold only while its cells stay the same.'
        : `“${headings[id]}” identifies it.`,
    ].join(' '),
    preamble.at(above),
  );
  if (second && second.fitting === best.fitting)
    guess(
      `The columns could also be separated by ${SEPARATORS[second.separator]}. If so, put “sep=${second.separator}” on the first line.`,
    );
  for (const [at, { line, cells }] of preamble.entries())
    if (at !== above)
      notify({
        action: 'skipped',
        line,
        text: cells.join(separator),
        cause:
          at < above
            ? 'This line lies above the table, as a title does.'
            : 'This row was taken to give units.',
      });
}

/** Checks each row against the header, and sends its triples through Oxigraph. */
function rowTaker(
  layout: Layout,
  separator: string,
  reading: Reading,
): (records: TableRecord[]) => Promise<void> {
  const { notify, pipeline, batchBytes } = reading;
  const writer = new TripleWriter(reading.name, layout, notify);
  const { headings } = layout;
  const width = headings.length;
  const isTaken = ({ cells, line }: TableRecord): boolean => {
    const note = (action: 'skipped' | 'repaired', cause: string): boolean => {
      notify({ action, line, text: cells.join(separator), cause });
      return action === 'repaired';
    };
    const written = cells.length;
    while (cells.length > width && cells.at(-1) === '') cells.pop();
    if (layout.hasHeader && cells.every((cell, at) => cell === headings[at]) && cells.length === width)
      return note('skipped', 'This line repeats the header.');
    if (isTotal(cells)) return note('skipped', 'This row was taken for a sum of the others.');
    if (cells.length === width) return true;
    const counted = `This row has ${written} ${written === 1 ? 'cell' : 'cells'}, where the table has ${width} columns.`;
    if (cells.length > width)
      return note('skipped', `${counted} Put quotes around any cell that holds the separator.`);
    return written === 1 && width > 2
      ? note('skipped', `${counted} It was taken for a remark.`)
      : note('repaired', `${counted} The last were taken to be empty.`);
  };
  const send = (lines: string): Promise<void> => {
    const batch = (): Bytes => toBytesInOnePass(lines);
    return pipeline.push(lines.length, batch, SYNTAX, (ready) => {
      const rows = ready ?? parse(batch(), SYNTAX, notify);
      if (isRejection(rows)) throw new Refusal(`has a row that cannot be turned into triples: ${rows.cause}`);
      reading.accept(rows);
    });
  };
  return async (records) => {
    let lines = '';
    for (const record of records) {
      if (isTaken(record)) lines += writer.write(record);
      if (lines.length < batchBytes) continue;
      await send(lines);
      lines = '';
    }
    if (lines !== '') await send(lines);
  };
}

import Papa from 'papaparse';
import { Graph } from '../graph/graph.ts';
import { follow } from '../graph/links.ts';
import { isLiteral, parseLiteral } from '../graph/term.ts';
import { toText } from '../read/bytes.ts';
import { decode } from '../read/decode.ts';
import { readFiles } from '../read/read-files.ts';
import { readBlob } from '../read/unpack/streams.ts';
import { HEADER_FIELDS, type ListsSink, type RowText } from './portable.ts';
import { CSV_HEADER } from './sniff.ts';
import { AKIN, LISTS } from './vocabulary.ts';

const PIECE_BYTES = 8e6;

/**
 * Reads the file piece by piece, because lists can be far larger than their dataset. `lastCut` finds the last newline
 * at which a text can be cut without splitting a record.
 */
async function* inPieces(file: Blob, lastCut: (text: string) => number): AsyncGenerator<string> {
  const { chunks } = await decode(
    readBlob(file, () => {}),
    () => {},
  );
  let pending = '';
  for await (const chunk of chunks) {
    if ((pending += toText(chunk)).length < PIECE_BYTES) continue;
    const cut = lastCut(pending) + 1;
    if (cut > 0) yield pending.slice(0, cut);
    pending = pending.slice(cut);
  }
  if (pending) yield pending;
}

/** Reads what Akin wrote, also after a spreadsheet has saved it again in its own locale. */
export async function parseCsv(file: Blob, sink: ListsSink): Promise<void> {
  let columns = '';
  for await (const piece of inPieces(file, (text) =>
    Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')),
  )) {
    const text = columns + piece.replace(/\r\n?/g, '\n');
    const { index, 1: delimiter } = CSV_HEADER.exec(text)!;
    // Only the first piece has the line of column names, which the others need too.
    columns ||= text.slice(index, text.indexOf('\n', index) + 1);
    const { data } = Papa.parse<RowText & { version?: string }>(text.slice(index), {
      header: true,
      delimiter,
      skipEmptyLines: 'greedy',
      // The apostrophe keeps a spreadsheet from running a cell as a formula.
      transform: (cell, column) => (column === 'score' ? cell.replace(',', '.') : cell).replace(/^'/, ''),
    });
    for (const row of data) {
      if (row.version) sink.header(row);
      else sink.row(row);
    }
  }
}

/** Each list is one statement that begins a line with `[] `, so each piece is Turtle that can be read by itself. */
export async function parseTurtle(file: Blob, sink: ListsSink): Promise<void> {
  for await (const piece of inPieces(file, (text) => text.lastIndexOf('\n[] '))) {
    const content = new Blob([`@prefix akin: <${AKIN}> .\n`, piece]);
    const graph = new Graph((await readFiles([{ name: 'lists.ttl', content }])).data);
    const properties = new Map(
      Object.entries(LISTS).map(([name, iri]) => [name, graph.find(iri) ?? graph.nodeCount]),
    );
    const objects = (node: number, name: keyof typeof LISTS): Uint32Array =>
      follow(graph.out, node, properties.get(name)!);
    const values = (node: number, names: readonly (keyof typeof LISTS)[]): Record<string, string> =>
      Object.fromEntries(
        names.flatMap((name) =>
          [...objects(node, name)]
            .map((object) => graph.term(object))
            .map((term) => [name, isLiteral(term) ? parseLiteral(term).text : term]),
        ),
      );
    const subjects = (name: keyof typeof LISTS): number[] =>
      Array.from({ length: graph.nodeCount }, (_, node) => node).filter(
        (node) => objects(node, name).length > 0,
      );
    for (const view of subjects('version')) sink.header(values(view, HEADER_FIELDS));
    for (const node of subjects('of')) {
      const list = values(node, ['of', 'tiedBeyond']);
      // Announces the list, in case it has no rows.
      sink.row({ ...list, rank: '0' });
      for (const row of objects(node, 'row'))
        sink.row({ ...list, ...values(row, ['rank', 'entity', 'score', 'otherKind']) });
    }
  }
}

import Papa from 'papaparse';
import { Graph } from '../graph/graph.ts';
import { follow } from '../graph/links.ts';
import { isLiteral, parseLiteral } from '../graph/term.ts';
import { readFiles } from '../read/read-files.ts';
import { HEADER_FIELDS, type ListsSink, type RowText } from './portable.ts';
import { AKIN, LISTS } from './vocabulary.ts';

const PIECE_BYTES = 8e6;

/**
 * Reads the file piece by piece, because lists can be far larger than their dataset. `lastCut` finds the last newline
 * at which a text can be cut without splitting a record.
 */
async function* inPieces(file: Blob, lastCut: (text: string) => number): AsyncGenerator<string> {
  const decoder = new TextDecoder();
  let pending = '';
  for (let start = 0; start < file.size; start += PIECE_BYTES) {
    pending += decoder.decode(await file.slice(start, start + PIECE_BYTES).arrayBuffer(), { stream: true });
    const cut = start + PIECE_BYTES < file.size ? lastCut(pending) + 1 : pending.length;
    if (cut > 0) yield pending.slice(0, cut);
    pending = pending.slice(cut);
  }
}

export async function parseCsv(file: Blob, sink: ListsSink): Promise<void> {
  let columns = '';
  for await (const piece of inPieces(file, (text) => text.lastIndexOf('\n'))) {
    // Undoes the apostrophe that keeps a spreadsheet from running a cell as a formula.
    const transform = (cell: string): string => cell.replace(/^'/, '');
    const { data } = Papa.parse<RowText & { version?: string }>(columns + piece, {
      header: true,
      skipEmptyLines: true,
      transform,
    });
    // Only the first piece has the line of column names, which the others need too.
    columns ||= piece.slice(0, piece.indexOf('\n') + 1);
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

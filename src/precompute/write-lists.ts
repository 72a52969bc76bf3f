import Papa from 'papaparse';
import { fingerprint } from '../graph/fingerprint.ts';
import type { Graph } from '../graph/graph.ts';
import { isWritableIri, literalTerm, type Term } from '../graph/term.ts';
import type { Work } from '../graph/work.ts';
import { writeTerm } from '../graph/rdf-text.ts';
import { listAt, type PrecomputedLists } from './lists.ts';
import { HEADER_FIELDS, type ListsHeader, type PortableList } from './portable.ts';
import { settingsKey } from '../measure/settings-keys.ts';
import { CSV_MARK, TURTLE_MARK, type ListsFormatName } from './sniff.ts';
import { AKIN } from './vocabulary.ts';

interface Writer {
  mediaType: string;
  head(header: ListsHeader): string;
  list(list: PortableList, header: ListsHeader): string;
}

const LISTS_A_PART = 500;

const string = (text: string): string => writeTerm(literalTerm({ text }));
/** Blank nodes and relative or odd IRIs would read back as other terms, so they go as strings. */
const node = (term: Term): string => (isWritableIri(term) ? `<${term}>` : string(term));
const viewOf = (header: ListsHeader): string => `akin:view-${header.fingerprint}`;

const turtle: Writer = {
  mediaType: 'text/turtle',
  head(header) {
    const facts = HEADER_FIELDS.map(
      (field) =>
        `  akin:${field} ${typeof header[field] === 'string' ? string(header[field]) : header[field]}`,
    );
    return `${TURTLE_MARK}\n@prefix akin: <${AKIN}> .\n\n${viewOf(header)} a akin:View ;\n${facts.join(' ;\n')} .\n\n`;
  },
  list({ of, tiedBeyond, rows }, header) {
    const written = rows.map(
      ({ entity, score, otherKind }, i) =>
        ` ;\n  akin:row [ akin:rank ${i + 1} ; akin:entity ${node(entity)} ; akin:score ${score.toExponential()}${otherKind ? ' ; akin:otherKind true' : ''} ]`,
    );
    return `[] akin:view ${viewOf(header)} ; akin:of ${node(of)}${tiedBeyond ? ' ; akin:tiedBeyond true' : ''}${written.join('')} .\n`;
  },
};

/**
 * A cell that a spreadsheet would run as a formula gets an apostrophe in front. So does one that already begins with an
 * apostrophe, so that the reader can always take one off.
 */
const csvLines = (rows: unknown[][]): string =>
  `${Papa.unparse(rows, { escapeFormulae: /^\s*[=+\-@＝＋－＠]|^['\t\r]/ })}\r\n`;
const ROW_COLUMNS = CSV_MARK.split(',');

const csv: Writer = {
  mediaType: 'text/csv',
  head: (header) =>
    `\uFEFF${csvLines([
      [...ROW_COLUMNS, ...HEADER_FIELDS],
      [...ROW_COLUMNS.map(() => ''), ...HEADER_FIELDS.map((field) => header[field])],
    ])}`,
  list({ of, tiedBeyond, rows }) {
    const cells = rows.map(({ entity, score, otherKind }, i) => [
      of,
      i + 1,
      entity,
      score,
      Number(otherKind),
      Number(tiedBeyond),
    ]);
    const padding = HEADER_FIELDS.map(() => '');
    return csvLines((cells.length > 0 ? cells : [[of, 0, '', '', 0, 0]]).map((row) => [...row, ...padding]));
  },
};

export function* writeLists(
  graph: Graph,
  lists: PrecomputedLists,
  format: ListsFormatName,
  dataset: string,
): Work<Blob> {
  const writer = { turtle, csv }[format];
  const header: ListsHeader = {
    version: lists.version,
    dataset,
    triples: graph.tripleCount,
    fingerprint: fingerprint(graph.data),
    settings: settingsKey(lists.settings),
    limit: lists.limit,
    rowCount: lists.scores.reduce((count, score) => count + Number(score > 0), 0),
  };
  const parts = [new Blob([writer.head(header)])];
  for (let start = 0; start < lists.entities.length; start += LISTS_A_PART) {
    const texts = [...lists.entities.subarray(start, start + LISTS_A_PART)].map((entity, i) => {
      const { rows, tiedBeyond } = listAt(lists, start + i);
      const named = rows.map((row) => ({ ...row, entity: graph.term(row.entity) }));
      return writer.list({ of: graph.term(entity), tiedBeyond, rows: named }, header);
    });
    parts.push(new Blob([texts.join('')]));
    yield start / lists.entities.length;
  }
  return new Blob(parts, { type: writer.mediaType });
}

import type { Iri, Term } from './term.ts';

/** Of the IRIs that Akin makes up for a table: `akin-table:films#year` for a column, `akin-table:films/12~<hash>` for a row. */
export const TABLE_SCHEME = 'akin-table:';

const ROW = /^akin-table:[^/]*\/([^/]*)~[\da-z]+$/;

/** Letters of any script stay as they are. */
export const iriPart = (text: string): string =>
  text.replace(/[^\p{L}\p{M}\p{N}._-]/gu, (character) =>
    character === '~' ? '%7E' : encodeURIComponent(character),
  );

export const rowIri = (table: string, id: string, hash: string): Iri =>
  `${TABLE_SCHEME}${table}/${iriPart(id)}~${hash}`;

/** The user's own id of a row. Empty if it has none, or if the term is no row. */
export function rowIdOf(term: Term): string {
  try {
    return decodeURIComponent(ROW.exec(term)?.[1] ?? '');
  } catch {
    return '';
  }
}

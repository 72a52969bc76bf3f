import type { Term } from '../graph/term.ts';

/** What a file of lists says about itself. */
export interface ListsHeader {
  version: number;
  dataset: string;
  triples: number;
  fingerprint: string;
  /** See `settingsKey`. */
  settings: string;
  limit: number;
  /** The rows of all lists together. A file with fewer was cut off. */
  rowCount: number;
}

export const HEADER_FIELDS = [
  'version',
  'dataset',
  'triples',
  'fingerprint',
  'settings',
  'limit',
  'rowCount',
] as const;

/** One list as files hold it: by terms, not ids. */
export interface PortableList {
  of: Term;
  tiedBeyond: boolean;
  rows: { entity: Term; score: number; otherKind: boolean }[];
}

/** One row as it is read, with all its values still unchecked text. An empty list is a row of rank 0. */
export type RowText = Partial<
  Record<'of' | 'rank' | 'entity' | 'score' | 'otherKind' | 'tiedBeyond', string>
>;

/** Takes a file's content in the order that it comes. */
export interface ListsSink {
  header(fields: Partial<Record<keyof ListsHeader, string>>): void;
  row(row: RowText): void;
}

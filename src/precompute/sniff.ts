export type ListsFormatName = 'turtle' | 'csv';

export const TURTLE_MARK = '# Akin similarity lists';
export const CSV_MARK = 'of,rank,entity,score,otherKind,tiedBeyond';

/** The format of a file of precomputed lists, by its first line; undefined for any other file. */
export async function listsFormatOf(file: Blob): Promise<ListsFormatName | undefined> {
  // A file that cannot be read is left to the reader, which says why.
  const head = await file
    .slice(0, 128)
    .text()
    .catch(() => '');
  if (head.startsWith(TURTLE_MARK)) return 'turtle';
  // A spreadsheet may have saved it again with quotes or semicolons.
  return head.replaceAll('"', '').replaceAll(/[;\t]/g, ',').startsWith(CSV_MARK) ? 'csv' : undefined;
}

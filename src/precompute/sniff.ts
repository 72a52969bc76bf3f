export type ListsFormatName = 'turtle' | 'csv';

export const TURTLE_MARK = '# Akin similarity lists';
export const CSV_MARK = 'of,rank,entity,score,otherKind,tiedBeyond';

/** A spreadsheet may have saved the header again with quotes or another separator, and put lines above it. */
export const CSV_HEADER = /^"?of"?([,;\t|])"?rank"?\1"?entity"?\1"?score"?\1"?otherKind"?\1"?tiedBeyond/m;

/** The format of a file of precomputed lists, by its first lines; undefined for any other file. */
export async function listsFormatOf(file: Blob): Promise<ListsFormatName | undefined> {
  // A file that cannot be read is left to the reader, which says why.
  const text = await file
    .slice(0, 1024)
    .text()
    .catch(() => '');
  // The marks are ASCII, which UTF-16 only pads with zero bytes, after a byte-order mark that is not valid UTF-8.
  const head = text.replaceAll('\0', '').replace(/^\ufffd+/, '');
  if (head.startsWith(TURTLE_MARK)) return 'turtle';
  return CSV_HEADER.test(head) ? 'csv' : undefined;
}

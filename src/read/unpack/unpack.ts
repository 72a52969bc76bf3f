import { hasAt, peek, type Bytes, type Chunks } from '../bytes.ts';
import { checkLimit, type Limits } from '../limits.ts';
import { isLocal, type Refusal } from '../refusal.ts';
import { gunzip } from './gzip.ts';
import { readBlob, within, type Advance } from './streams.ts';

/** A file that is no longer packed, or why it still is. In an archive, its name is the archive's and its path inside. */
export type Unpacked = { name: string } & ({ chunks: Chunks } | { refusal: Refusal });

/** Enough for a tar archive's mark, which follows the name of its first file. */
const MARK_BYTES = 265;

function packingOf(head: Uint8Array): 'gzip' | 'bzip2' | 'zip' | 'tar' | undefined {
  if (hasAt(head, 257, 'ustar\0') || hasAt(head, 257, 'ustar  \0')) return 'tar';
  if (hasAt(head, 0, '\x1f\x8b')) return 'gzip';
  if (hasAt(head, 0, 'BZh') && (hasAt(head, 4, '1AY&SY') || hasAt(head, 4, '\x17rE8P'))) return 'bzip2';
  return hasAt(head, 0, 'PK\x03\x04') || hasAt(head, 0, 'PK\x05\x06') ? 'zip' : undefined;
}

/** The files inside a file, told by its content. Each must be read, or given up, before the next is asked for. */
export async function* unpack(
  name: string,
  blob: Blob,
  advance: Advance,
  limits: Limits,
  depth: number = 1,
): AsyncGenerator<Unpacked> {
  const packing = packingOf(new Uint8Array(await blob.slice(0, MARK_BYTES).arrayBuffer()));
  if (!packing) return yield { name, chunks: readBlob(blob, advance) };
  checkLimit(limits, 'packing', depth);
  const inside = (path: string, source: Chunks, advanceInside: Advance): AsyncGenerator<Unpacked> =>
    unpackStream(path, source, advanceInside, limits, depth + 1);
  if (packing === 'tar') return yield* unpackStream(name, readBlob(blob, advance), advance, limits, depth);
  if (packing === 'gzip') return yield* inside(name, gunzip(blob, advance), advance);
  if (packing === 'bzip2')
    return yield* inside(name, (await import('./bzip2.ts')).bunzip2(blob, advance), advance);
  const entries = await (await import('./zip.ts')).listZip(blob);
  if (!entries) {
    for await (const file of (await import('./cut-zip.ts')).salvageZip(blob, advance, limits))
      yield* inside(`${name}/${file.name}`, file.chunks, () => {});
    return;
  }
  const total = entries.reduce((sum, entry) => sum + entry.size, 1);
  checkLimit(limits, 'bytes', total - 1);
  let done = 0;
  for (const entry of entries) {
    const advanceEntry = within(advance, done / total, entry.size / total);
    yield* inside(`${name}/${entry.name}`, entry.read(advanceEntry), advanceEntry);
    done += entry.size;
  }
}

/** What cannot be unpacked comes as a refusal, so that the files after it still get their turn. */
async function* unpackStream(
  name: string,
  source: Chunks,
  advance: Advance,
  limits: Limits,
  depth: number,
): AsyncGenerator<Unpacked> {
  try {
    const { head, chunks } = await peek(source, MARK_BYTES);
    const packing = packingOf(head);
    if (!packing) return yield { name, chunks };
    if (packing === 'tar') {
      checkLimit(limits, 'packing', depth);
      for await (const file of (await import('./tar.ts')).untar(chunks, limits))
        yield* unpackStream(`${name}/${file.name}`, file.chunks, () => {}, limits, depth + 1);
      return;
    }
    const parts: Bytes[] = [];
    let size = 0;
    for await (const chunk of chunks) {
      checkLimit(limits, 'bytes', (size += chunk.length));
      parts.push(chunk);
    }
    yield* unpack(name, new Blob(parts.splice(0)), advance, limits, depth);
  } catch (error) {
    if (!isLocal(error)) throw error;
    yield { name, refusal: error };
  }
}

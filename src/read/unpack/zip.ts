import { BlobReader, ZipReader, type FileEntry } from '@zip.js/zip.js/lib/zip-core-native.js';
import type { Bytes, Chunks } from '../bytes.ts';
import { WORKBOOK } from '../not-rdf.ts';
import { NotRdf, Refusal } from '../refusal.ts';
import { chunksOf, LITTER, type Advance } from './streams.ts';

export interface ZipEntry {
  name: string;
  /** Unpacked. */
  size: number;
  read(advance: Advance): Chunks;
}

/** Undefined if the zip's list of files is lost. */
export async function listZip(blob: Blob): Promise<ZipEntry[] | undefined> {
  // Any name is safe, such as one with “..”, because names are only shown and never written to a disk.
  const reader = new ZipReader(new BlobReader(blob), {
    useWebWorkers: false,
    checkCrc32: true,
    filenameValidation: 'tolerant',
  });
  const entries = await reader.getEntries().catch(() => undefined);
  if (!entries) return undefined;
  const files = entries.filter(
    (entry): entry is FileEntry => !entry.directory && !LITTER.test(entry.filename),
  );
  if (files.some(({ filename }) => filename === '[Content_Types].xml' || filename === 'content.xml')) {
    throw new NotRdf(WORKBOOK);
  }
  return files.map((file) => ({
    name: file.filename,
    size: file.uncompressedSize,
    read: (advance) => readEntry(file, advance),
  }));
}

async function* readEntry(entry: FileEntry, advance: Advance): Chunks {
  if (entry.encrypted)
    throw new Refusal('is in a zip file with a password. Unpack it yourself, and drop the files inside.');
  let fail: (reason: unknown) => void;
  const { readable, writable } = new TransformStream<Bytes, Bytes>({
    start: (controller) => void (fail = (reason) => controller.error(reason)),
  });
  const written = entry.getData(writable);
  written.catch((reason: unknown) => fail(reason));
  let read = 0;
  try {
    for await (const chunk of chunksOf(readable)) {
      advance((read += chunk.length) / Math.max(read, entry.uncompressedSize));
      yield chunk;
    }
    await written;
  } catch {
    throw new Refusal(
      'cannot be unpacked: the zip file is damaged, or packed in a way that Akin does not know. Unpack it yourself, and drop the files inside.',
    );
  }
}

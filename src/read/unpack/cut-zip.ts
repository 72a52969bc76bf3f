import { Unzip, UnzipInflate } from 'fflate';
import type { Bytes, Chunks } from '../bytes.ts';
import { checkLimit, type Limits } from '../limits.ts';
import { Refusal } from '../refusal.ts';
import { damaged, LITTER, readBlob, type Advance } from './streams.ts';

/** A zip's list of files is at its end. Without that, this reads from the front, and gives each file that is whole. */
export async function* salvageZip(
  blob: Blob,
  advance: Advance,
  limits: Limits,
): AsyncGenerator<{ name: string; chunks: Chunks }> {
  const whole: { name: string; content: Blob }[] = [];
  let size = 0;
  const unzip = new Unzip((file) => {
    if (file.name.endsWith('/') || LITTER.test(file.name)) return;
    let parts: Bytes[] | undefined = [];
    file.ondata = (error, chunk, isLast) => {
      if (error) parts = undefined;
      size += chunk?.length ?? 0;
      parts?.push(chunk as Bytes);
      if (parts && isLast) whole.push({ name: file.name, content: new Blob(parts) });
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for await (const chunk of readBlob(blob, advance)) {
    // In small pieces, since one piece can unpack to a thousand times its size.
    for (let at = 0; at < chunk.length; at += 1 << 16) {
      try {
        unzip.push(chunk.subarray(at, at + (1 << 16)));
      } catch {
        throw new Refusal(damaged('zip'));
      }
      checkLimit(limits, 'bytes', size);
      for (const { name, content } of whole.splice(0)) yield { name, chunks: readBlob(content, () => {}) };
    }
  }
  throw new Refusal(damaged('zip'));
}

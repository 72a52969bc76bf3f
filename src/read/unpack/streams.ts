import type { Bytes, Chunks } from '../bytes.ts';

/** Is told how much of an input has been read, from 0 to 1. */
export type Advance = (fraction: number) => void;

/** Small enough that even a thousandfold unpacking of one chunk fits in memory. */
const CHUNK_BYTES = 1 << 16;

/** What operating systems leave in archives, and nobody meant to pack. */
export const LITTER = /(^|\/)(__MACOSX\/|\._|\.DS_Store$|Thumbs\.db$|desktop\.ini$)/;

export function streamOf(source: Chunks): ReadableStream<Bytes> {
  const chunks = source[Symbol.asyncIterator]();
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
  });
}

export async function* chunksOf<Chunk>(stream: ReadableStream<Chunk>): AsyncGenerator<Chunk> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    reader.cancel().catch(() => {});
  }
}

export async function* readBlob(blob: Blob, advance: Advance): Chunks {
  let read = 0;
  for await (const chunk of chunksOf(blob.stream())) {
    for (let at = 0; at < chunk.length; at += CHUNK_BYTES) {
      const part = chunk.subarray(at, at + CHUNK_BYTES);
      advance((read += part.length) / blob.size);
      yield part;
    }
  }
}

export const within =
  (advance: Advance, from: number, share: number): Advance =>
  (fraction) =>
    advance(from + fraction * share);

export const damaged = (kind: string): string =>
  `is a ${kind} file that is damaged or cut off, so it cannot be unpacked. Download or pack it again.`;

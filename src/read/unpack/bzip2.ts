import bitIterator from 'unbzip2-stream/lib/bit_iterator.js';
import bzip2 from 'unbzip2-stream/lib/bzip2.js';
import type { Chunks } from '../bytes.ts';
import { Refusal } from '../refusal.ts';
import { damaged, type Advance } from './streams.ts';

/** Unpacks block by block. Parallel packers write many streams end to end. */
export async function* bunzip2(blob: Blob, advance: Advance): Chunks {
  const buffers = [new Uint8Array(await blob.arrayBuffer())];
  const bits = bitIterator(() => buffers.pop());
  let block = new Uint8Array(1 << 20);
  let length = 0;
  const write = (byte: number): void => {
    if (length === block.length) {
      const larger = new Uint8Array(length * 2);
      larger.set(block);
      block = larger;
    }
    block[length++] = byte;
  };
  try {
    while (bits.bytesRead < blob.size) {
      const work = new Int32Array(bzip2.header(bits) * 100_000);
      for (let crc: number | null = 0; crc !== null; length = 0) {
        crc = bzip2.decompress(bits, write, work, work.length, crc);
        advance(bits.bytesRead / blob.size);
        yield block.slice(0, length);
      }
    }
  } catch {
    throw new Refusal(damaged('bzip2'));
  }
}

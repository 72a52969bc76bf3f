import { createTarDecoder } from 'modern-tar';
import type { Bytes, Chunks } from '../bytes.ts';
import { checkLimit, type Limits } from '../limits.ts';
import { Refusal } from '../refusal.ts';
import { chunksOf, damaged, LITTER, streamOf } from './streams.ts';

/** The files of a tar archive, as they stream by. Each must be read, or given up, before the next is asked for. */
export async function* untar(
  source: Chunks,
  limits: Limits,
): AsyncGenerator<{ name: string; chunks: Chunks }> {
  const entries = streamOf(source).pipeThrough(createTarDecoder({ strict: true }));
  let size = 0;
  for await (const { header, body } of explaining(chunksOf(entries))) {
    checkLimit(limits, 'bytes', (size += header.size));
    const chunks = explaining(chunksOf(body as ReadableStream<Bytes>));
    const name = header.name.replace(/^\.\//, '');
    // With no `return`, a reader that gives up cannot cancel the file, which would stall the decoder.
    const uncancellable: Chunks = { [Symbol.asyncIterator]: () => ({ next: () => chunks.next() }) };
    if (header.type === 'file' && !LITTER.test(name)) yield { name, chunks: uncancellable };
    while (!(await chunks.next()).done);
  }
}

async function* explaining<Item>(items: AsyncIterable<Item>): AsyncGenerator<Item> {
  try {
    yield* items;
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(damaged('tar'));
  }
}

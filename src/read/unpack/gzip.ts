import { type Bytes, type Chunks } from '../bytes.ts';
import { Refusal } from '../refusal.ts';
import { chunksOf, damaged, readBlob, streamOf, within, type Advance } from './streams.ts';

/**
 * The browser's own decoder is fast and checks the CRC, but stops after one member. So when it fails, a second decoder
 * finds where the members lie, and the first takes them one by one.
 */
export async function* gunzip(blob: Blob, advance: Advance): Chunks {
  let given = 0;
  try {
    for await (const chunk of gunzipMember(blob, advance)) {
      given += chunk.length;
      yield chunk;
    }
    return;
  } catch (error) {
    if (error instanceof DOMException && error.name === 'NotReadableError') throw error;
  }
  try {
    let start = 0;
    for await (const end of memberEnds(blob)) {
      const member = blob.slice(start, end);
      for await (const chunk of gunzipMember(
        member,
        within(advance, start / blob.size, member.size / blob.size),
      )) {
        if (given < chunk.length) yield chunk.subarray(given);
        given = Math.max(0, given - chunk.length);
      }
      start = end;
    }
  } catch {
    throw new Refusal(damaged('gzip'));
  }
}

function gunzipMember(blob: Blob, advance: Advance): Chunks {
  const packed: ReadableStream<BufferSource> = streamOf(readBlob(blob, advance));
  return chunksOf(packed.pipeThrough(new DecompressionStream('gzip')) as ReadableStream<Bytes>);
}

async function* memberEnds(blob: Blob): AsyncGenerator<number> {
  const { Gunzip } = await import('fflate');
  const ends: number[] = [];
  const finder = new Gunzip(() => {});
  finder.onmember = (offset) => ends.push(offset);
  for await (const chunk of readBlob(blob, () => {})) {
    finder.push(chunk);
    yield* ends.splice(0);
  }
  yield blob.size;
}

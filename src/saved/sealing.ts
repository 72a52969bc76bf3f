import type { Work } from '../graph/work.ts';

/** Plain data with typed arrays and Maps in it, as one Blob: its JSON, then its arrays. */
export interface Sealed {
  content: Blob;
  jsonBytes: number;
  checksum: number;
}

const ARRAYS = { Uint8Array, Uint16Array, Uint32Array, Int32Array, Float32Array };
type AnyArray = InstanceType<(typeof ARRAYS)[keyof typeof ARRAYS]>;

/** What stands for an array or a Map in the JSON. `at` counts bytes from the JSON's end. */
type Stand = { $array: keyof typeof ARRAYS; at: number; length: number } | { $map: [unknown, unknown][] };

/** Copied between two pauses. */
const CHUNK_BYTES = 1 << 22;

/** Each array begins at a multiple of four bytes, so that it can be read in place. */
const padded = (bytes: number): number => 4 * Math.ceil(bytes / 4);

/** Each step is one-to-one, so no damage to a single word goes unseen. */
export function checksumOf(words: Int32Array | Uint32Array, before: number = 1): number {
  let sum = before;
  for (let i = 0; i < words.length; i++) sum = Math.imul(((sum << 5) | (sum >>> 27)) ^ words[i], 0x9e3779b1);
  return sum;
}

export function* seal(value: unknown): Work<Sealed> {
  const stands = new Map<AnyArray, Stand>();
  let size = 0;
  const json = JSON.stringify(value, (_, part: unknown) => {
    if (part instanceof Map) return { $map: [...part] };
    if (!ArrayBuffer.isView(part)) return part;
    const array = part as AnyArray;
    if (!stands.has(array)) {
      stands.set(array, { $array: array[Symbol.toStringTag], at: size, length: array.length });
      size += padded(array.byteLength);
    }
    return stands.get(array);
  });
  const jsonBytes = new TextEncoder().encode(json);
  const chunk = new Uint8Array(Math.min(CHUNK_BYTES, padded(jsonBytes.length) + size));
  const blobs: Blob[] = [];
  let [filled, checksum] = [0, 1];
  const flush = (): void => {
    checksum = checksumOf(new Int32Array(chunk.buffer, 0, filled / 4), checksum);
    blobs.push(new Blob([chunk.subarray(0, filled)]));
    filled = 0;
  };
  for (const { buffer, byteOffset, byteLength } of [jsonBytes, ...stands.keys()]) {
    for (let at = 0; at < byteLength;) {
      const length = Math.min(byteLength - at, chunk.length - filled);
      chunk.set(new Uint8Array(buffer, byteOffset + at, length), filled);
      [at, filled] = [at + length, filled + padded(length)];
      if (filled < chunk.length) continue;
      flush();
      yield 0;
    }
  }
  flush();
  return { content: new Blob(blobs), jsonBytes: jsonBytes.length, checksum };
}

/** Throws if it is damaged. */
export async function unseal({ content, jsonBytes, checksum }: Sealed): Promise<unknown> {
  const buffer = await content.arrayBuffer();
  if (checksumOf(new Int32Array(buffer)) !== checksum) throw new Error('The checksum is wrong.');
  const arrays = new Map<string, AnyArray>();
  return JSON.parse(new TextDecoder().decode(buffer.slice(0, jsonBytes)), (_, part: unknown) => {
    const stand = (typeof part === 'object' && part ? part : {}) as Stand;
    if ('$map' in stand) return new Map(stand.$map);
    if (!('$array' in stand)) return part;
    const key = JSON.stringify(stand);
    if (!arrays.has(key))
      arrays.set(key, new ARRAYS[stand.$array](buffer, padded(jsonBytes) + stand.at, stand.length));
    return arrays.get(key);
  });
}

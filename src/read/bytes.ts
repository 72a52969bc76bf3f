export type Bytes = Uint8Array<ArrayBuffer>;
export type Chunks = AsyncIterable<Bytes>;

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export const toBytes = (text: string): Bytes => encoder.encode(text);
export const toText = (bytes: Uint8Array, start?: number, end?: number): string =>
  decoder.decode(bytes.subarray(start, end));

/** Quicker for long text that is mostly ASCII, because its length need not be counted first. */
export function toBytesInOnePass(text: string): Bytes {
  const bytes = new Uint8Array(Math.ceil(text.length * 1.125));
  const { read, written } = encoder.encodeInto(text, bytes);
  return read === text.length ? bytes.subarray(0, written) : toBytes(text);
}

export const TAB = 0x09;
export const LF = 0x0a;
export const CR = 0x0d;
export const SPACE = 0x20;
export const QUOTE = 0x22;
export const HASH = 0x23;
export const APOSTROPHE = 0x27;
export const OPEN_PAREN = 0x28;
export const COMMA = 0x2c;
export const DOT = 0x2e;
export const COLON = 0x3a;
export const LESS = 0x3c;
export const GREATER = 0x3e;
export const AT = 0x40;
export const OPEN_BRACKET = 0x5b;
export const BACKSLASH = 0x5c;
export const CLOSE_BRACKET = 0x5d;
export const UNDERSCORE = 0x5f;
export const OPEN_BRACE = 0x7b;
export const CLOSE_BRACE = 0x7d;

export const isSpace = (byte: number): boolean =>
  byte === SPACE || byte === LF || byte === TAB || byte === CR;

export function skipSpace(bytes: Uint8Array, at: number): number {
  while (at < bytes.length && isSpace(bytes[at])) at++;
  return at;
}

/** Whether the bytes at `at` spell `mark`, each of whose characters stands for one byte. */
export function hasAt(bytes: Uint8Array, at: number, mark: string): boolean {
  for (let i = 0; i < mark.length; i++) if (bytes[at + i] !== mark.charCodeAt(i)) return false;
  return true;
}

export function join(parts: readonly Bytes[]): Bytes {
  if (parts.length === 1) return parts[0];
  const joined = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

/** Line ends that begin in the range, whether LF, CRLF or CR. */
export function countLines(bytes: Uint8Array, start: number = 0, end: number = bytes.length): number {
  let count = 0;
  for (let i = start; i < end; i++) {
    const byte = bytes[i];
    if (byte <= CR && (byte === CR || (byte === LF && bytes[i - 1] !== CR))) count++;
  }
  return count;
}

/** The first `size` bytes or so, and a stream that still begins with them. */
export async function peek(source: Chunks, size: number): Promise<{ head: Bytes; chunks: Chunks }> {
  const iterator = source[Symbol.asyncIterator]();
  const parts: Bytes[] = [];
  for (let length = 0; length < size;) {
    const { done, value } = await iterator.next();
    if (done) break;
    parts.push(value);
    length += value.length;
  }
  const joined = join(parts);
  async function* replay(): Chunks {
    yield joined;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { head: joined.subarray(0, size), chunks: replay() };
}

let viewed: Uint8Array | undefined;
let view: DataView;

/**
 * Skips, four bytes at a time, what cannot end an IRI: all but `<`, `>` and the lowest control characters. It may
 * stop up to three bytes early. IRIs make up most of a large file.
 */
export function skipIriText(bytes: Uint8Array, at: number): number {
  if (bytes !== viewed)
    [viewed, view] = [bytes, new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)];
  for (const last = bytes.length - 4; at <= last; at += 4) {
    const word = view.getInt32(at, true);
    // Tests all four bytes at once. `<` and `>` differ in one bit, so `angles` has a zero byte wherever either stands.
    // For a byte x, `(x - n) & ~x` has its top bit set only if x < n: here, if it is zero, or a control up to CR.
    const angles = (word | 0x02020202) ^ 0x3e3e3e3e;
    if ((((angles - 0x01010101) & ~angles) | ((word - 0x0e0e0e0e) & ~word)) & 0x80808080) break;
  }
  return at;
}

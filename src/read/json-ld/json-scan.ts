import {
  BACKSLASH,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COMMA,
  countLines,
  isSpace,
  OPEN_BRACE,
  OPEN_BRACKET,
  QUOTE,
  skipSpace,
  toText,
  type Bytes,
} from '../bytes.ts';

// JSON is cut up as bytes. Parsing it would round large numbers, and need many times the file's size in memory.

export interface Span {
  start: number;
  end: number;
}

export const SCALAR = /^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$/;
const UNICODE_ESCAPE = /^\\u(d[89ab][\da-f]{2}\\ud[c-f][\da-f]{2}|(?!d[89a-f])[\da-f]{4})/i;

/** The length of the escape at `at`, or 0 if JSON has no such escape, or if it is half a character. */
export function escapeLength(bytes: Bytes, at: number): number {
  if ('"\\/bfnrt'.includes(String.fromCharCode(bytes[at + 1]))) return 2;
  let escape = '';
  for (let i = at; i < at + 12; i++) escape += String.fromCharCode(bytes[i]);
  return UNICODE_ESCAPE.exec(escape)?.[0].length ?? 0;
}

function stringEnd(bytes: Bytes, at: number): number {
  for (at++; at < bytes.length && bytes[at] !== QUOTE; at++) if (bytes[at] === BACKSLASH) at++;
  return at + 1;
}

export function valueEnd(bytes: Bytes, at: number): number {
  if (bytes[at] === QUOTE) return stringEnd(bytes, at);
  let depth = 0;
  while (at < bytes.length) {
    const byte = bytes[at];
    const closes = byte === CLOSE_BRACE || byte === CLOSE_BRACKET;
    if (depth === 0 && (closes || byte === COMMA || isSpace(byte))) break;
    at = byte === QUOTE ? stringEnd(bytes, at) : at + 1;
    if (byte === OPEN_BRACE || byte === OPEN_BRACKET) depth++;
    else if (closes && --depth === 0) break;
  }
  return at;
}

/** Those outside strings. */
export function commasIn(bytes: Bytes, { start, end }: Span): number {
  let count = 0;
  for (let at = start; at < end; at = bytes[at] === QUOTE ? stringEnd(bytes, at) : at + 1)
    if (bytes[at] === COMMA) count++;
  return count;
}

export function stringAt(bytes: Bytes, start: number, end: number): string {
  const text = toText(bytes, start + 1, end - 1);
  return text.includes('\\') ? (JSON.parse(`"${text}"`) as string) : text;
}

/** An array's items, or an object's values with their keys. The JSON must be valid. */
export function* childrenOf(
  bytes: Bytes,
  { start, end }: Span,
  knownEnds?: ReadonlyMap<number, number>,
): Generator<Span & { key?: Span }> {
  const pastMark = (at: number): number => skipSpace(bytes, skipSpace(bytes, at) + 1);
  for (let at = skipSpace(bytes, start + 1); at < end - 1;) {
    const key = bytes[start] === OPEN_BRACE ? { start: at, end: stringEnd(bytes, at) } : undefined;
    if (key) at = pastMark(key.end);
    const child = { key, start: at, end: knownEnds?.get(at) ?? valueEnd(bytes, at) };
    yield child;
    at = pastMark(child.end);
  }
}

/** Gives the line of an offset. It counts from the last one that it was asked for, which is usually near. */
export function lineFinder(bytes: Bytes): (at: number) => number {
  let [last, line] = [0, 1];
  return (at) => {
    line += at >= last ? countLines(bytes, last, at) : -countLines(bytes, at, last);
    last = at;
    return line;
  };
}

/** The text from `at` to the end of its line, as far as the report shows it. */
export const excerptAt = (bytes: Bytes, at: number): string =>
  toText(bytes, at, at + 200).split(/[\r\n]|\ufffd$/, 1)[0];

import {
  APOSTROPHE,
  AT,
  BACKSLASH,
  CLOSE_BRACE,
  COLON,
  CR,
  DOT,
  GREATER,
  HASH,
  hasAt,
  isSpace,
  LESS,
  LF,
  OPEN_BRACE,
  QUOTE,
  skipIriText,
  skipSpace,
} from '../bytes.ts';

// Each function takes the place where a token starts, and gives the place where it stops.

function byteSet(pattern: RegExp): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, byte) => Number(pattern.test(String.fromCharCode(byte))));
}

const IN_NAME = byteSet(/[^ \t\r\n<>"'#()[\]{},;^|~]/);
const IN_LABEL = byteSet(/[\w.\x80-\xff-]/);
const IN_TAG = byteSet(/[a-z\d-]/i);
const IN_NUMBER = byteSet(/[\de+-]/i);
const STARTS_NUMBER = byteSet(/[\d+.-]/);
const FOLLOWS_TERM = byteSet(/[.;,\])}@^#|~>{]/);

export const isLineEnd = (byte: number): boolean => byte === LF || byte === CR;
export const isDigit = (byte: number): boolean => byte >= 0x30 && byte <= 0x39;

export function lineEnd(bytes: Uint8Array, at: number): number {
  while (at < bytes.length && !isLineEnd(bytes[at])) at++;
  return at;
}

/** Stops at the closing `>`, or at what shows that there is none. */
export function iriStop(bytes: Uint8Array, at: number): number {
  for (at = skipIriText(bytes, at + 1); at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte <= GREATER && (byte === GREATER || byte === LESS || byte === LF || byte === CR)) break;
  }
  return at;
}

/** Stops at the closing quote, or at the line's end. */
export function stringStop(bytes: Uint8Array, at: number): number {
  const quote = bytes[at];
  for (at++; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === quote || byte === LF || byte === CR) break;
    if (byte === BACKSLASH && !isLineEnd(bytes[at + 1])) at++;
  }
  return at;
}

export const opensLongString = (bytes: Uint8Array, at: number): boolean =>
  bytes[at + 1] === bytes[at] && bytes[at + 2] === bytes[at];

/** Stops at the closing quotes, or at the end of the bytes. */
export function longStringStop(bytes: Uint8Array, at: number): number {
  const quote = bytes[at];
  for (at += 3; at < bytes.length; at++) {
    if (bytes[at] === quote && opensLongString(bytes, at)) break;
    if (bytes[at] === BACKSLASH) at++;
  }
  return at;
}

/** Whether the quotes that seem to close a long string open the next one, because the first was never closed. */
export function opensInstead(bytes: Uint8Array, quotes: number): boolean {
  const next = skipSpace(bytes, quotes + 3);
  if (next === bytes.length || FOLLOWS_TERM[bytes[next]] || bytes[next] === bytes[quotes]) return false;
  return next === quotes + 3 || (isSpace(bytes[quotes - 1]) && !isLineEnd(bytes[quotes - 1]));
}

function runEnd(bytes: Uint8Array, start: number, allowed: Uint8Array): number {
  let at = start + 1;
  let end = at;
  while (at < bytes.length && allowed[bytes[at]]) {
    const byte = bytes[at++];
    if (byte === BACKSLASH && !isLineEnd(bytes[at])) at++;
    // A name may hold dots, but not end in one.
    if (byte !== DOT) end = at;
  }
  return end;
}

/** Of `_:label`. N-Triples allows more in a label than Turtle does. */
export const labelEnd = (bytes: Uint8Array, at: number, lines: boolean): number =>
  runEnd(bytes, at + 1, lines ? IN_NAME : IN_LABEL);

/** Of a prefixed name, a keyword, a number or a language tag. */
export function wordEnd(bytes: Uint8Array, at: number): number {
  const first = bytes[at];
  if (first === AT) return runEnd(bytes, at, IN_TAG);
  if (!IN_NAME[first]) return at + 1;
  if (!STARTS_NUMBER[first]) {
    // `:.` is a whole name and a statement's end.
    let colon = at;
    while (IN_LABEL[bytes[colon]]) colon++;
    return bytes[colon] === COLON && bytes[colon + 1] === DOT ? colon + 1 : runEnd(bytes, at, IN_NAME);
  }
  const inFraction = (place: number): boolean =>
    isDigit(bytes[place]) || ((bytes[place] | 0x20) === 0x65 && STARTS_NUMBER[bytes[place + 1]] === 1);
  do at++;
  while (IN_NUMBER[bytes[at]] || (bytes[at] === DOT && inFraction(at + 1)));
  return at;
}

/** Stops at the brace that matches, or at `limit`. */
export function braceStop(bytes: Uint8Array, at: number, limit: number): number {
  for (let depth = 0; at < limit; at++) {
    const byte = bytes[at];
    if (byte === OPEN_BRACE) depth++;
    else if (byte === CLOSE_BRACE && --depth === 0) return at;
    else if (byte === HASH) at = lineEnd(bytes, at);
    else if (byte === BACKSLASH) at++;
    else if (byte === LESS && !hasAt(bytes, at, '<=')) at = Math.max(at, iriStop(bytes, at) - 1);
    else if (byte === QUOTE || byte === APOSTROPHE) {
      at = opensLongString(bytes, at) ? longStringStop(bytes, at) + 2 : stringStop(bytes, at);
    }
  }
  return limit;
}

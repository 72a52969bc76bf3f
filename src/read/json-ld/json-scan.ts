import { Interner } from '../../graph/interner.ts';
import {
  BACKSLASH,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  countLines,
  hasAt,
  isSpace,
  OPEN_BRACE,
  OPEN_BRACKET,
  QUOTE,
  skipSpace,
  toText,
  type Bytes,
} from '../bytes.ts';
import { checkLimit, type Limits } from '../limits.ts';
import { Refusal } from '../refusal.ts';

// JSON is cut up as bytes. Parsing it would round large numbers, and need many times the file's size in memory.

export interface Span {
  start: number;
  end: number;
}

const COMMA = 0x2c;

export function damagedJson(bytes: Bytes, at: number, cause: string, linesOn: number = 0): Refusal {
  return new Refusal(
    `is damaged JSON-LD. Line ${countLines(bytes, 0, at) + 1 + linesOn}: ${cause}. Mend it, or export it again.`,
  );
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

/** An array's items, or an object's values with their keys. */
export function* childrenOf(bytes: Bytes, { start, end }: Span): Generator<Span & { key?: Span }> {
  for (let at = skipSpace(bytes, start + 1); at < end - 1;) {
    const key = bytes[start] === OPEN_BRACE ? { start: at, end: valueEnd(bytes, at) } : undefined;
    if (key) at = past(bytes, key.end, COLON);
    const child = { key, start: at, end: valueEnd(bytes, at) };
    if (child.end === at) throw damagedJson(bytes, at, 'a value is missing');
    yield child;
    at = skipSpace(bytes, child.end);
    if (at < end - 1) at = past(bytes, at, COMMA);
  }
}

function past(bytes: Bytes, at: number, mark: number): number {
  at = skipSpace(bytes, at);
  if (bytes[at] !== mark) throw damagedJson(bytes, at, `“${String.fromCharCode(mark)}” is missing`);
  return skipSpace(bytes, at + 1);
}

export interface Survey {
  /** The values of `@context` keys, in order, except those inside another. */
  contexts: Span[];
  /** At any depth. */
  keys: Set<string>;
}

/** Of more keys than this, the rest are IRIs in an index, which nothing here looks for. */
const MOST_KEYS = 1e6;

/** One pass over the file, which also checks its nesting. */
export function survey(bytes: Bytes, limits: Limits): Survey {
  const contexts: Span[] = [];
  const keys = new Set<string>();
  const seen = new Interner();
  let depth = 0;
  for (let at = 0; at < bytes.length;) {
    const start = at;
    const byte = bytes[at++];
    if (byte === OPEN_BRACE || byte === OPEN_BRACKET) checkLimit(limits, 'depth', ++depth);
    else if (byte === CLOSE_BRACE || byte === CLOSE_BRACKET) depth--;
    if (byte !== QUOTE) continue;
    at = stringEnd(bytes, start);
    const colon = skipSpace(bytes, at);
    if (bytes[colon] !== COLON) continue;
    const known = seen.size;
    if (known < MOST_KEYS && seen.intern(bytes, start, at) === known)
      keys.add(toText(bytes, start + 1, at - 1));
    if (hasAt(bytes, start, '"@context"') && start >= (contexts.at(-1)?.end ?? 0)) {
      const value = skipSpace(bytes, colon + 1);
      contexts.push({ start: value, end: valueEnd(bytes, value) });
    }
  }
  if (depth > 0)
    throw damagedJson(bytes, bytes.length, 'the file ends before its brackets do, so it is probably cut off');
  return { contexts, keys };
}

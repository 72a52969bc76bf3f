import { Interner } from '../../graph/interner.ts';
import {
  BACKSLASH,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  OPEN_BRACE,
  OPEN_BRACKET,
  QUOTE,
  skipSpace,
  SPACE,
  toText,
  type Bytes,
} from '../bytes.ts';
import { checkLimit, type Limits } from '../limits.ts';
import { escapeLength, SCALAR, stringAt, valueEnd, type Span } from './json-scan.ts';
import { isUnknownKeyword } from './terms.ts';

export interface Survey {
  /** The values of `@context` keys, in order, except those inside another. `path` has the keys that lead to one. */
  contexts: (Span & { path: string[] })[];
  /** At any depth. */
  keys: Set<string>;
  /** The offsets, in order, of what Oxigraph may drop or misread without a word. `tidy` looks at those nodes. */
  doubtful: number[];
  /** Where large arrays and objects end, by where they start, so that nobody need scan them again. */
  ends: Map<number, number>;
}

/** Of more keys than this, the rest are IRIs in an index, which nothing here looks for. */
const MOST_KEYS = 1e6;
const LARGE = 1 << 14;
const INVALID = -1;

/** One pass over the file, which also checks its nesting. Gives nothing unless it is one or more valid JSON documents. */
export function survey(
  bytes: Bytes,
  limits: Limits,
  aliases: ReadonlyMap<string, string> = new Map(),
): Survey | undefined {
  const found: Survey = { contexts: [], keys: new Set(), doubtful: [], ends: new Map() };
  const { contexts, keys, doubtful, ends } = found;
  const seen = new Interner();
  const names: string[] = [];
  const path: string[] = [];
  let inContext = false;

  // Each of these reads what starts at `at`, and gives its end.

  const string = (at: number): number => {
    for (at++; bytes[at] !== QUOTE; at++) {
      if (!(bytes[at] >= SPACE)) return INVALID;
      if (bytes[at] !== BACKSLASH) continue;
      const length = escapeLength(bytes, at);
      if (length === 0) return INVALID;
      at += length - 1;
    }
    return at + 1;
  };

  /** `isTop` says that no property leads to the value, so that only a node makes sense. */
  const value = (at: number, depth: number, isTop: boolean): number => {
    const first = bytes[at];
    if (first === OPEN_BRACE || first === OPEN_BRACKET) {
      checkLimit(limits, 'depth', depth);
      const end = container(at, depth, isTop);
      if (end - at > LARGE) ends.set(at, end);
      return end;
    }
    if (isTop) doubtful.push(at);
    if (first !== QUOTE) {
      const end = valueEnd(bytes, at);
      return isWholeNumber(bytes, at, end) || SCALAR.test(toText(bytes, at, end)) ? end : INVALID;
    }
    const end = string(at);
    const isPadded = bytes[at + 1] === SPACE || bytes[end - 2] === SPACE;
    if (isPadded && end !== INVALID && /^" *[\w-]+:\S/.test(toText(bytes, at, Math.min(end, at + 40))))
      doubtful.push(at);
    return end;
  };

  const container = (at: number, depth: number, isTop: boolean): number => {
    const isObject = bytes[at] === OPEN_BRACE;
    const closer = isObject ? CLOSE_BRACE : CLOSE_BRACKET;
    let hasProperty = false;
    at = skipSpace(bytes, at + 1);
    if (bytes[at] === closer) return at + 1;
    for (;;) {
      if (isObject) {
        const keyEnd = bytes[at] === QUOTE ? string(at) : INVALID;
        if (keyEnd === INVALID) return INVALID;
        const key = keyAt(at, keyEnd);
        const meaning = aliases.get(key) ?? key;
        if (meaning[0] !== '@') hasProperty = true;
        else if (!inContext && isDoubtful(meaning, hasProperty, isTop)) doubtful.push(at);
        const colon = skipSpace(bytes, keyEnd);
        if (bytes[colon] !== COLON) return INVALID;
        const start = skipSpace(bytes, colon + 1);
        const isContext = key === '@context' && !inContext;
        inContext ||= isContext;
        path.push(key);
        at = value(start, depth + 1, meaning === '@graph' && !inContext);
        path.pop();
        if (isContext) {
          inContext = false;
          contexts.push({ start, end: at, path: [...path] });
        }
      } else at = value(at, depth + 1, isTop);
      if (at === INVALID) return INVALID;
      at = skipSpace(bytes, at);
      if (bytes[at] !== COMMA) return bytes[at] === closer ? at + 1 : INVALID;
      at = skipSpace(bytes, at + 1);
    }
  };

  const keyAt = (start: number, end: number): string => {
    if (names.length >= MOST_KEYS) return stringAt(bytes, start, end);
    const id = seen.intern(bytes, start, end);
    if (id === names.length) keys.add((names[id] = stringAt(bytes, start, end)));
    return names[id];
  };

  for (let at = skipSpace(bytes, 0); at < bytes.length; at = skipSpace(bytes, at)) {
    at = bytes[at] === OPEN_BRACE || bytes[at] === OPEN_BRACKET ? value(at, 1, true) : INVALID;
    if (at === INVALID) return undefined;
  }
  return found;
}

function isDoubtful(keyword: string, afterProperty: boolean, isTop: boolean): boolean {
  switch (keyword) {
    case '@id':
    case '@type':
      return false;
    case '@value':
    case '@language':
    case '@direction':
    case '@list':
    case '@set':
      return afterProperty || isTop;
    default:
      return isUnknownKeyword(keyword);
  }
}

/** Spares most numbers the making of a string. */
function isWholeNumber(bytes: Bytes, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (bytes[at] < 0x30 || bytes[at] > 0x39) return false;
  return end === start + 1 || (end > start && bytes[start] !== 0x30);
}

import { IntList } from '../graph/int-list.ts';
import {
  AT,
  BACKSLASH,
  DOT,
  GREATER,
  hasAt,
  join,
  LESS,
  QUOTE,
  skipSpace,
  toText,
  type Bytes,
} from './bytes.ts';
import { readNode, type Rows } from './rows.ts';

/** Has Oxigraph read N-Triples, and gives what its store holds. */
type ThroughStore = (lines: string) => Rows | undefined;

const isTagByte = (byte: number): boolean =>
  (byte >= 0x61 && byte <= 0x7a) || (byte >= 0x30 && byte <= 0x39) || byte === 0x2d;

/**
 * Finds the terms of N-Triples or N-Quads that Oxigraph has accepted in the lines themselves, which saves reading the
 * store back. Only literals that Oxigraph may spell otherwise make that trip. It gives up on anything out of the ordinary.
 */
export function rowsOfLines(bytes: Bytes, throughStore: ThroughStore): Rows | undefined {
  const spans = new IntList(bytes.length >>> 4);
  /** For each literal to be respelled, the places in `spans` where it stands. */
  const respelled = new Map<string, number[]>();
  let backslash = -1;
  const hasEscape = (start: number, end: number): boolean => {
    if (backslash < start) backslash = bytes.indexOf(BACKSLASH, start) >>> 0;
    return backslash < end;
  };
  const readIri = (start: number): number => {
    const end = bytes[start] === LESS ? readNode(bytes, start, spans) : -1;
    return end < 0 || hasEscape(start, end) ? -1 : end;
  };
  const readLiteral = (start: number): number => {
    let end = start + 1;
    while (end < bytes.length && bytes[end] !== QUOTE) end += bytes[end] === BACKSLASH ? 2 : 1;
    const isTyped = hasAt(bytes, ++end, '^^<');
    if (isTyped) end = bytes.indexOf(GREATER, end) + 1;
    else if (bytes[end] === AT) while (isTagByte(bytes[++end] | 0x20) && bytes[end] > 0x20);
    if (isTyped || hasEscape(start, end) || hasCapitalTag(bytes, end)) {
      const text = toText(bytes, start, end);
      (respelled.get(text) ?? respelled.set(text, []).get(text)!).push(spans.length);
    }
    spans.push(start);
    spans.push(end);
    return end > start ? end : -1;
  };

  for (let at = skipSpace(bytes, 0); at < bytes.length; at = skipSpace(bytes, at + 1)) {
    for (let column = 0; column < 3 || (column === 3 && bytes[at] !== DOT); column++) {
      at = column === 2 && bytes[at] === QUOTE ? readLiteral(at) : readIri(at);
      if (at < 0) return undefined;
      if (column === 3) spans.length -= 2;
      at = skipSpace(bytes, at);
    }
    if (bytes[at] !== DOT) return undefined;
  }
  const rows = { bytes, spans: spans.view() };
  return respelled.size > 0 ? respell(rows, respelled, throughStore) : rows;
}

function hasCapitalTag(bytes: Bytes, end: number): boolean {
  for (let at = end - 1; at > 0 && bytes[at] !== QUOTE; at--)
    if (bytes[at] >= 0x41 && bytes[at] <= 0x5a) return true;
  return false;
}

function respell(
  { bytes, spans }: Rows,
  literals: Map<string, number[]>,
  throughStore: ThroughStore,
): Rows | undefined {
  const stored = throughStore([...literals.keys()].map((text, n) => `<${n}> <p> ${text} .\n`).join(''));
  if (stored?.spans.length !== literals.size * 6) return undefined;
  const places = [...literals.values()];
  for (let row = 0; row < stored.spans.length; row += 6) {
    for (const place of places[Number(toText(stored.bytes, stored.spans[row], stored.spans[row + 1]))]) {
      spans[place] = bytes.length + stored.spans[row + 4];
      spans[place + 1] = bytes.length + stored.spans[row + 5];
    }
  }
  return { bytes: join([bytes, stored.bytes]), spans };
}

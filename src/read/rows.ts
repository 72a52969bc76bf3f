import type { Reified } from '../graph/graph.ts';
import { IntList } from '../graph/int-list.ts';
import { literalTerm, type Term } from '../graph/term.ts';
import {
  AT,
  BACKSLASH,
  DOT,
  GREATER,
  hasAt,
  join,
  LESS,
  LF,
  QUOTE,
  skipIriText,
  SPACE,
  toBytes,
  toBytesInOnePass,
  toText,
  UNDERSCORE,
  type Bytes,
} from './bytes.ts';

/** Triples as `Term`s in UTF-8. Each has six `spans`: the start and end of its subject, property and object. */
export interface Rows {
  bytes: Bytes;
  spans: Uint32Array;
  /** The `rdf:reifies` triples, which have a triple for an object. */
  reified?: Reified<Term>[];
}

/**
 * Finds the terms in Oxigraph's N-Quads, with no string made for most. It gives up on what that text cannot say for
 * sure, since Oxigraph writes odd IRIs unescaped, and on triple terms.
 */
export function rowsOfDump(dump: string, count: number, countDefaultGraph: () => number): Rows | undefined {
  let named = 0;
  const bytes = toBytesInOnePass(dump);
  const spans = new IntList(count * 6);
  let at = 0;
  for (let row = 0; row < count; row++) {
    for (let column = 0; column < 3; column++) {
      at = bytes[at] === QUOTE ? readLiteral(bytes, at, spans) : readNode(bytes, at, spans);
      if (at < 0 || bytes[at++] !== SPACE) return undefined;
    }
    if (bytes[at] !== DOT) {
      named++;
      at = bytes[at] === LESS ? bytes.indexOf(GREATER, at) + 2 : bytes.indexOf(SPACE, at) + 1;
    }
    if (bytes[at] !== DOT || bytes[at + 1] !== LF) return undefined;
    at += 2;
  }
  // An IRI with “> <” in it reads as two terms, and so as a triple in a named graph. The store's own count shows that.
  const certain = at === bytes.length && (named === 0 || named + countDefaultGraph() === count);
  return certain ? { bytes, spans: reverseRows(spans.view()) } : undefined;
}

/** A store gives its newest triple first. Reversing, in place, restores the order of the file. */
function reverseRows(spans: Uint32Array): Uint32Array {
  for (let low = 0, high = spans.length - 6; low < high; low += 6, high -= 6) {
    for (let i = 0; i < 6; i++) {
      const span = spans[low + i];
      spans[low + i] = spans[high + i];
      spans[high + i] = span;
    }
  }
  return spans;
}

/** Notes the span of the IRI or blank node at `at`, and gives its end; -1 if it is neither, or an odd one. */
export function readNode(bytes: Bytes, at: number, spans: IntList): number {
  const isIri = bytes[at] === LESS;
  if (!isIri && bytes[at] !== UNDERSCORE) return -1;
  const start = isIri ? at + 1 : at;
  const first = bytes[start];
  if (isIri && (first === LESS || first === GREATER || first === QUOTE || hasAt(bytes, start, '_:')))
    return -1;
  const last = isIri ? GREATER : SPACE;
  let end = isIri ? skipIriText(bytes, start) : start;
  while (end < bytes.length && bytes[end] !== last) end++;
  spans.push(start);
  spans.push(end);
  return isIri ? end + 1 : end;
}

function readLiteral(bytes: Bytes, start: number, spans: IntList): number {
  let escaped = false;
  let close = start + 1;
  for (; close < bytes.length && bytes[close] !== QUOTE; close++) {
    if (bytes[close] !== BACKSLASH) continue;
    escaped = true;
    close++;
  }
  let end = close + 1;
  const tagged = bytes[end] === AT;
  for (; end < bytes.length && bytes[end] !== SPACE; end++) {
    if (bytes[end] === QUOTE) return -1;
    if (tagged && bytes[end] >= 0x41 && bytes[end] <= 0x5a) bytes[end] |= 0x20;
  }
  if (escaped) {
    // Oxigraph uses only escapes that JSON has too. The text is shorter without them, so it fits in place.
    const text = toBytes(`"${JSON.parse(toText(bytes, start, close + 1)) as string}`);
    start = close - text.length;
    bytes.set(text, start);
  }
  spans.push(start);
  // An empty tag means no language, but Oxigraph writes its “@”.
  spans.push(tagged && end === close + 2 ? end - 1 : end);
  return end;
}

export type JsonTerm =
  | { type: 'uri' | 'bnode'; value: string }
  | { type: 'literal'; value: string; datatype?: string; 'xml:lang'?: string; 'its:dir'?: string }
  | { type: 'triple'; value: Record<'subject' | 'predicate' | 'object', JsonTerm> };

/** A term of SPARQL's JSON results. Each IRI goes through `iri`, which may change it. */
export function termOfJson(term: JsonTerm, iri: (value: string) => string): Term {
  if (term.type === 'triple') {
    const { subject, predicate, object } = term.value;
    return `<<( ${[subject, predicate, object].map((part) => termOfJson(part, iri)).join(' ')} )>>`;
  }
  if (term.type !== 'literal') return term.type === 'uri' ? iri(term.value) : `_:${term.value}`;
  const language = [term['xml:lang'], term['its:dir']].filter(Boolean).join('--').replaceAll('"', '');
  return literalTerm({ text: term.value, language, datatype: term.datatype });
}

export function rowsOfTerms(terms: readonly Term[]): Rows {
  const parts = terms.map(toBytes);
  const spans = new Uint32Array(parts.length * 2);
  let at = 0;
  parts.forEach((part, i) => {
    spans[i * 2] = at;
    spans[i * 2 + 1] = at += part.length;
  });
  return { bytes: join(parts), spans };
}

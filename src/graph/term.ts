/** An IRI as it is, without angle brackets. It may be relative or otherwise odd. */
export type Iri = string;

/**
 * Any node as one string: an IRI, `_:label`, or `"text"`, `"text"@en`, `"text"^^<datatype>`.
 * The text of a literal is not escaped: it ends at the last quote.
 */
export type Term = string;

export type Triple = readonly [subject: Term, property: Iri, object: Term];

export interface Literal {
  text: string;
  language?: string;
  datatype?: Iri;
}

const XSD_STRING = 'http://www.w3.org/2001/XMLSchema#string';
const BREAKS_IRI =
  // oxlint-disable-next-line no-control-regex -- SPARQL has no way to write these inside an IRI
  /[\u0000- <>"{}|^`\\\u007f-\u009f\p{Cs}\p{Co}\p{Noncharacter_Code_Point}\ufff0-\ufffd\u{e0000}-\u{e0fff}]/u;
/** Strict engines refuse a whole query for one bad percent sign, second `#` or bracket outside the host. */
const MALFORMED_IRI = /%(?![\da-f]{2})|#.*#|^(?![^/]*\/\/\[[\da-f:.]+\][^[\]]*$).*[[\]]/i;
const SCHEME = /^[a-z][a-z\d+.-]*:/i;

export const isLiteral = (term: Term): boolean => term.startsWith('"');
export const isBlank = (term: Term): boolean => term.startsWith('_:');
export const isIri = (term: Term): boolean => !isLiteral(term) && !isBlank(term);

/** Whether the term is an absolute, valid IRI, which any SPARQL or Turtle parser takes between angle brackets. */
export const isWritableIri = (term: Term): boolean =>
  SCHEME.test(term) && !BREAKS_IRI.test(term) && !MALFORMED_IRI.test(term);

const percentEncoded = (text: string): string =>
  [...new TextEncoder().encode(text)]
    .map((byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`)
    .join('');

/** The IRI with whatever makes it invalid percent-encoded. A relative one stays relative. */
export const validIri = (iri: Iri): Iri =>
  BREAKS_IRI.test(iri) || MALFORMED_IRI.test(iri)
    ? iri
        .replace(/%(?![\da-f]{2})|(?<=#[^]*)#/gi, percentEncoded)
        .replace(
          /^([^/]*\/\/\[[\da-f:.]+\])|[[\]]/gi,
          (found, host?: string) => host ?? percentEncoded(found),
        )
        .replace(new RegExp(BREAKS_IRI, 'gu'), percentEncoded)
    : iri;

/** Undoes `validIri`, as far as ASCII goes. */
export const unencodedIri = (iri: Iri): Iri =>
  iri.replace(/%([01][\dA-F]|2[025]|3[CE]|5[B-E]|60|7[B-D])/g, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );

export function literalTerm({ text, language, datatype }: Literal): Term {
  if (language) return `"${text}"@${language.toLowerCase()}`;
  return datatype && datatype !== XSD_STRING
    ? `"${text}"^^<${datatype.replaceAll('"', '%22')}>`
    : `"${text}"`;
}

export function parseLiteral(term: Term): Literal {
  const end = term.lastIndexOf('"');
  const text = term.slice(1, end);
  if (term[end + 1] === '@') return { text, language: term.slice(end + 2) };
  return term[end + 1] === '^' ? { text, datatype: term.slice(end + 4, -1) } : { text };
}

/** What follows the last `#`, `/` or `:` of an IRI, a trailing one aside. */
export function localName(iri: Iri): string {
  let end = iri.length;
  while (end > 0 && (iri[end - 1] === '/' || iri[end - 1] === '#')) end--;
  const trimmed = iri.slice(0, end);
  const cut = Math.max(trimmed.lastIndexOf('#'), trimmed.lastIndexOf('/'));
  return trimmed.slice((cut >= 0 ? cut : trimmed.lastIndexOf(':')) + 1) || iri;
}

/** Code point order: the order of a graph's terms, and so of ties. */
export function compareTerms(a: Term, b: Term): number {
  const length = Math.min(a.length, b.length);
  for (let i = 0; i < length; i++) {
    if (a[i] !== b[i]) return (a.codePointAt(i) ?? 0) - (b.codePointAt(i) ?? 0);
  }
  return a.length - b.length;
}

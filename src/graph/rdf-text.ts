import {
  isBlank,
  isLiteral,
  literalTerm,
  parseLiteral,
  validIri,
  type Iri,
  type Term,
  type Triple,
} from './term.ts';

// oxlint-disable-next-line no-control-regex -- these are the characters that an IRI may not hold
const FORBIDDEN_IN_IRI = /[\u0000- <>"{}|^`\\]/g;
// oxlint-disable-next-line no-control-regex -- control characters are escaped so that files stay plain text
const FORBIDDEN_IN_STRING = /[\u0000-\u001f"\\]/g;
const SHORT_ESCAPES: Record<string, string> = {
  '"': '\\"',
  '\\': '\\\\',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
};

const unicodeEscape = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;

const writeIri = (iri: Iri): string => `<${iri.replace(FORBIDDEN_IN_IRI, unicodeEscape)}>`;

/** A term for Akin's own, lenient reader. Odd IRIs are escaped, not changed, so that they read back the same. */
export function writeTerm(term: Term): string {
  if (isBlank(term)) return term;
  if (!isLiteral(term)) return writeIri(term);
  const { text, language, datatype } = parseLiteral(term);
  const quoted = `"${text.replace(FORBIDDEN_IN_STRING, (found) => SHORT_ESCAPES[found] ?? unicodeEscape(found))}"`;
  if (language) return `${quoted}@${language}`;
  return datatype ? `${quoted}^^${writeIri(datatype)}` : quoted;
}

export const writeTriple = (triple: Triple): string => `${triple.map(writeTerm).join(' ')} .\n`;

const WRITABLE_TAG = /^[a-z]+(-[a-z\d]+)*$/;

/** Respells a language tag that Turtle cannot hold: `en_gb` as `en-gb`. */
export function withWritableTag(term: Term): Term {
  if (!isLiteral(term) || term.endsWith('"')) return term;
  const { text, language } = parseLiteral(term);
  if (!language || WRITABLE_TAG.test(language)) return term;
  const tag = (language.match(/[a-z\d]+/g) ?? []).join('-');
  return literalTerm({ text, language: WRITABLE_TAG.test(tag) ? tag : tag ? `x-${tag}` : 'und' });
}

/** A term for a file that any parser must take. Strict ones refuse a space in an IRI, even as an escape. */
export function writeValidTerm(term: Term): string {
  if (!isLiteral(term)) return isBlank(term) ? term : writeIri(validIri(term));
  const { text, language, datatype } = parseLiteral(term);
  const hasDirection = /--(ltr|rtl)$/.test(language ?? '');
  if (language) return writeTerm(hasDirection ? term : withWritableTag(term));
  return writeTerm(literalTerm({ text, datatype: datatype && validIri(datatype) }));
}

export const writeValidTriple = (triple: Triple): string => `${triple.map(writeValidTerm).join(' ')} .\n`;

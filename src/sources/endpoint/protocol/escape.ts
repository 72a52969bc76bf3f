import { isLiteral, isWritableIri, parseLiteral, type Term } from '../../../graph/term.ts';

// The only module that turns terms and users' text into query text.

const LANGUAGE = /^[a-z]{1,8}(-[a-z\d]{1,8})*$/i;
// oxlint-disable-next-line no-control-regex -- a NUL ends the query in engines written in C
const BREAKS_TEXT = /[\u0000\p{Cs}]/gu;
const ESCAPES: Record<string, string> = { '"': '\\"', '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Whether a query can name the term. It cannot name a blank node, or a relative or invalid IRI. */
export function isWritable(term: Term): boolean {
  if (!isLiteral(term)) return isWritableIri(term);
  const { text, language, datatype } = parseLiteral(term);
  if (text.search(BREAKS_TEXT) >= 0) return false;
  return language ? LANGUAGE.test(language) : datatype === undefined || isWritable(datatype);
}

export const sparqlText = (text: string): string =>
  `"${text.replace(BREAKS_TEXT, ' ').replace(/["\\\n\r\t]/g, (found) => ESCAPES[found])}"`;

export function sparqlTerm(term: Term): string {
  if (!isWritable(term))
    throw new Error(`SPARQL cannot name ${term}, so an endpoint cannot be asked about it.`);
  if (!isLiteral(term)) return `<${term}>`;
  const { text, language, datatype } = parseLiteral(term);
  return sparqlText(text) + (language ? `@${language}` : datatype ? `^^<${datatype}>` : '');
}

/** For `IN (…)`. Terms that cannot be named are left out. */
export const sparqlList = (terms: Iterable<Term>): string =>
  [...terms].filter(isWritable).map(sparqlTerm).join(', ');

type Cell = Term | number;

/** Numbers are whole. */
const sparqlCell = (value: Cell): string =>
  typeof value === 'number' ? String(Math.round(value)) : sparqlTerm(value);

/** A VALUES block, from names such as `?a ?b`. For rows with literals, see `matchEach`. */
export function sparqlValues(variables: string, rows: readonly (readonly Cell[])[]): string {
  const lines = rows.map((row) => `(${row.map(sparqlCell).join(' ')})`);
  return `VALUES (${variables}) { ${lines.join(' ')} }`;
}

/**
 * Alternatives that match a pattern for each row. `pattern` is given the text that stands for the row's first cell,
 * and `results` are the variables of it that are needed outside.
 * Virtuoso finds nothing for a literal in VALUES, or scans all its triples, so each literal gets a pattern of its own.
 */
export function matchEach(
  variables: string,
  rows: readonly (readonly [Term, ...Cell[]])[],
  pattern: (first: string) => string,
  results = '?y',
): string[] {
  const [first, ...others] = variables.split(' ');
  const named = rows.filter(([term]) => !isLiteral(term));
  const apart = rows
    .filter(([term]) => isLiteral(term))
    .map(([term, ...cells]) => {
      const numbers = cells.map((cell, i) =>
        typeof cell === 'number' ? ` (${sparqlCell(cell)} AS ${others[i]})` : '',
      );
      const tests = cells.map((cell, i) =>
        typeof cell === 'number' ? '' : ` FILTER(${others[i]} = ${sparqlCell(cell)})`,
      );
      // Not BIND, on which Virtuoso's compiler fails beside a FILTER.
      return `SELECT ${results}${numbers.join('')} WHERE { ${pattern(sparqlTerm(term))}${tests.join('')} }`;
    });
  return [...(named.length > 0 ? [`${sparqlValues(variables, named)} ${pattern(first)}`] : []), ...apart];
}

export const sparqlTerms = (variable: string, terms: readonly Term[]): string =>
  `VALUES ${variable} { ${terms.map(sparqlTerm).join(' ')} }`;

/** The runs of letters and digits in a text: all that is passed on to a regular expression or a text index. */
export const searchWords = (text: string): string[] =>
  text.normalize('NFC').match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

export const union = (patterns: readonly string[]): string =>
  patterns.map((pattern) => `{ ${pattern} }`).join('\nUNION ');

/** Given isIRI(), Virtuoso starts from a scan of all IRIs. */
export const onlyIris = (variable: string): string =>
  `FILTER(!isBlank(${variable}) && !isLiteral(${variable}))`;

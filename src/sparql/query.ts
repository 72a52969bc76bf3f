import type { Quad, Term as OxigraphTerm } from 'oxigraph';
import { literalTerm, type Term } from '../graph/term.ts';
import type { JsonTerm } from '../read/rows.ts';
import { writeTerm } from '../graph/rdf-text.ts';
import type { FilledStore } from './fill.ts';
import { prologueFor } from './prefixes.ts';
import { explainError } from './query-error.ts';
import { bareText, formOf, selectsAll, sliceOf } from './query-text.ts';

export const MAX_ROWS = 10_000;

/** The triples of CONSTRUCT and DESCRIBE come as a table too. `capped` says that there were more rows. */
export type QueryResult =
  | { kind: 'boolean'; value: boolean }
  | { kind: 'table'; columns: string[]; rows: (Term | null)[][]; capped: boolean };

interface JsonResults {
  head: { vars: string[] };
  results: { bindings: Partial<Record<string, JsonTerm>>[] };
}

const blankTerm = ({ blanks }: FilledStore, label: string): Term => blanks.get(label) ?? `_:${label}`;

function fromJson(filled: FilledStore, term: JsonTerm): Term {
  if (term.type === 'literal')
    return literalTerm({ text: term.value, language: term['xml:lang'], datatype: term.datatype });
  if (term.type !== 'triple') return term.type === 'uri' ? term.value : blankTerm(filled, term.value);
  const { subject, predicate, object } = term.value;
  const parts = [subject, predicate, object].map((part) => writeTerm(fromJson(filled, part)));
  return literalTerm({ text: `<<( ${parts.join(' ')} )>>` });
}

function fromOxigraph(filled: FilledStore, term: OxigraphTerm): Term {
  if (term.termType === 'Literal')
    return literalTerm({ text: term.value, language: term.language, datatype: term.datatype.value });
  if (term.termType === 'Quad') return literalTerm({ text: `<<( ${term.toString()} )>>` });
  return term.termType === 'BlankNode' ? blankTerm(filled, term.value) : term.value;
}

function select(filled: FilledStore, query: string, maxRows: number): QueryResult {
  const json = filled.store.query(sliceOf(query, 0, maxRows + 1), { results_format: 'json' }) as string;
  const { head, results } = JSON.parse(json) as JsonResults;
  // Oxigraph sorts the variables of `SELECT *` by name, which would make ?s ?p ?o read backwards.
  const mentioned = [...bareText(query).matchAll(/[?$]([\p{L}\p{N}_]+)/gu)].map(([, name]) => name);
  const columns = selectsAll(query)
    ? head.vars.toSorted((one, other) => mentioned.indexOf(one) - mentioned.indexOf(other))
    : head.vars;
  const rows = results.bindings
    .slice(0, maxRows)
    .map((row) => columns.map((name) => (Object.hasOwn(row, name) ? fromJson(filled, row[name]!) : null)));
  return { kind: 'table', columns, rows, capped: results.bindings.length > maxRows };
}

function construct(filled: FilledStore, query: string, maxRows: number): QueryResult {
  const run = (skip: number): Quad[] => filled.store.query(sliceOf(query, skip, maxRows)) as Quad[];
  const quads = run(0);
  const rows = quads
    .slice(0, maxRows)
    .map(({ subject, predicate, object }) =>
      [subject, predicate, object].map((term) => fromOxigraph(filled, term)),
    );
  // LIMIT counts solutions, not triples, so few triples do not show that the result is whole. Look at the next slice.
  const capped = quads.length > maxRows || run(maxRows).length > 0;
  return { kind: 'table', columns: ['subject', 'property', 'object'], rows, capped };
}

/** Runs a SELECT, ASK, CONSTRUCT or DESCRIBE query, which may use `prefixes` and the well-known ones undeclared. A failure is an Error written for the user. */
export function runQuery(
  filled: FilledStore,
  query: string,
  maxRows = MAX_ROWS,
  prefixes: Record<string, string> = {},
): QueryResult {
  const form = formOf(query);
  if (!form) throw new Error('A query needs SELECT, ASK, CONSTRUCT or DESCRIBE.');
  if (!['select', 'ask', 'construct', 'describe'].includes(form))
    throw new Error(`${form.toUpperCase()} would change the data, and this panel only reads it.`);
  const prologue = prologueFor(query, { ...filled.prefixes, ...prefixes });
  try {
    if (form === 'ask') return { kind: 'boolean', value: filled.store.query(prologue + query) as boolean };
    return (form === 'select' ? select : construct)(filled, prologue + query, maxRows);
  } catch (error) {
    // Oxigraph refuses a query with a plain Error. Anything else is a crash, after which the store is unusable.
    if (!(error instanceof Error) || error.name !== 'Error') throw error;
    throw new Error(explainError(query, error.message, prologue), { cause: error });
  }
}

import { Store } from 'oxigraph';
import type { Reified } from '../graph/graph.ts';
import { writeTerm } from '../graph/rdf-text.ts';
import type { Term } from '../graph/term.ts';
import { toText, type Bytes } from './bytes.ts';
import { rowsOfLines } from './line-rows.ts';
import { messageOf } from './refusal.ts';
import { REIFIES, UNUSED_TRIPLE_TERM } from './reifiers.ts';
import type { Notify } from './report.ts';
import { rowsOfDump, rowsOfTerms, termOfJson, type JsonTerm, type Rows } from './rows.ts';

export interface Syntax {
  format: 'nq' | 'ttl' | 'n3' | 'rdf' | 'jsonld';
  base?: string;
}

/** Oxigraph's objection to a batch. Its line counts from 1 within the batch. */
export interface Rejection {
  cause: string;
  line?: number;
}

/** Oxigraph's classes hold WASM memory until they are freed, which their types leave out. */
type OwnedStore = Store & { free(): void };

const MOST_ROWS_DUMPED = 1_000_000;
const ROWS_PER_QUERY = 100_000;
const POSITION = /^Parser error (?:at|between) line (\d+)[^:]*: /;

/**
 * Loads a batch into a store of its own and reads it back, in the order of the batch. Small stores keep WASM memory
 * low and the time linear.
 */
export function parse(batch: Bytes | string, syntax: Syntax, notify: Notify): Rows[] | Rejection {
  const store = new Store() as OwnedStore;
  try {
    store.load(batch, { format: syntax.format, base_iri: syntax.base, lenient: true, no_transaction: true });
  } catch (error) {
    // After a WebAssembly trap or a stack overflow, Oxigraph cannot be used again.
    if (error instanceof WebAssembly.RuntimeError || error instanceof RangeError) throw error;
    store.free();
    const message = messageOf(error);
    return { cause: message.replace(POSITION, ''), line: Number(POSITION.exec(message)?.[1]) || undefined };
  }
  const direct = syntax.format === 'nq' && typeof batch !== 'string' && rowsOfLines(batch, throughStore);
  const rows = direct ? [direct] : readBack(store, notify);
  store.free();
  return rows;
}

export const isRejection = (result: Rows[] | Rejection): result is Rejection => !Array.isArray(result);

/** Resolves as Oxigraph does everywhere else. The `URL` class would percent-encode the result. */
export function resolveIri(reference: string, base: string | undefined): string {
  const probe = `@base ${writeTerm(base ?? 'file:///')} . ${reference ? writeTerm(reference) : '<>'} <a:p> 1 .`;
  const rows = parse(probe, { format: 'ttl' }, () => {});
  return isRejection(rows) ? reference : toText(rows[0].bytes, rows[0].spans[0], rows[0].spans[1]);
}

function dumpRows(store: Store, size: number): Rows | undefined {
  try {
    return rowsOfDump(store.dump({ format: 'nq' }), size, () => countDefaultGraph(store));
  } catch (error) {
    if (error instanceof WebAssembly.RuntimeError) throw error;
    // The dump is longer than a string may be, which each browser reports with another error.
    return undefined;
  }
}

function throughStore(lines: string): Rows | undefined {
  const rows = parse(lines, { format: 'nq' }, () => {});
  return isRejection(rows) ? undefined : rows[0];
}

function readBack(store: Store, notify: Notify): Rows[] {
  const { size } = store;
  const dumped = size <= MOST_ROWS_DUMPED && dumpRows(store, size);
  return dumped ? [dumped] : queryRows(store, size, notify);
}

function countDefaultGraph(store: Store): number {
  const table = store.query('SELECT (COUNT(*) AS ?n) { ?s ?p ?o }', { results_format: 'csv' }) as string;
  return Number(table.split('\n')[1]);
}

/** Reads a store back by queries. That is slower than a dump, but copes with odd IRIs, triple terms and any size. */
function queryRows(store: Store, size: number, notify: Notify): Rows[] {
  const iri = (value: string): string => {
    const fit = value.replace(/^(?:"|_(?=:)|$)/, (found) => ({ '"': '%22', _: '%5F' })[found] ?? '#');
    if (fit !== value)
      notify({ action: 'repaired', text: `<${value}>`, cause: `Not a usable IRI; read as <${fit}>.` });
    return fit;
  };
  const termsOf = (...terms: JsonTerm[]): Term[] => terms.map((term) => termOfJson(term, iri));
  const parts: Rows[] = [];
  for (let offset = 0; offset < size; offset += ROWS_PER_QUERY) {
    const query = `SELECT * { { ?s ?p ?o } UNION { GRAPH ?g { ?s ?p ?o } } } OFFSET ${offset} LIMIT ${ROWS_PER_QUERY}`;
    const { results } = JSON.parse(store.query(query, { results_format: 'json' }) as string) as {
      results: { bindings: Record<'s' | 'p' | 'o', JsonTerm>[] };
    };
    const reified: Reified<Term>[] = [];
    const triples = results.bindings.map(({ s, p, o }): Term[] => {
      if (o.type !== 'triple') return termsOf(s, p, o);
      const { subject, predicate, object } = o.value;
      if (p.value === REIFIES && object.type !== 'triple')
        reified.push(termsOf(s, subject, predicate, object) as Reified<Term>);
      else notify({ action: 'skipped', text: termsOf(p, o).join(' '), cause: UNUSED_TRIPLE_TERM });
      return [];
    });
    // The store gives its newest triple first.
    parts.unshift({ ...rowsOfTerms(triples.reverse().flat()), reified: reified.reverse() });
  }
  return parts;
}

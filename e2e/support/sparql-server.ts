import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { Store } from 'oxigraph';

/** The ways in which real endpoints fail. */
export type InjectedFault =
  | 'busy' // 429 with Retry-After: 1
  | 'busy-hidden' // the same, but a page may not read the header
  | 'busy-for-hours'
  | 'banned' // Wikidata's 403
  | 'forbidden' // any other 403
  | 'qlever-timeout' // 429 with a JSON exception
  | 'virtuoso-timeout' // 500 with its time-out code
  | 'qlever-memory' // 500 with a JSON exception
  | 'virtuoso-stack' // 500: the query is too large for its compiler
  | 'blazegraph-memory' // 500 that begins by echoing the query
  | 'blazegraph-failure' // the same, for another cause
  | 'unavailable' // 503
  | 'error-without-cors' // 500
  | 'no-cors'
  | 'partial-206'
  | 'partial-200' // half the rows, with no sign that a page can read
  | 'stack-trace' // Wikidata: the JSON breaks off
  | 'qlever-mid-stream'
  | 'dropped' // the connection closes mid-reply
  | 'hang'
  | 'web-page';

export interface SparqlServer {
  url: string;
  store: Store;
  /** Every query received, in order. */
  queries: string[];
  rowsSent: number;
  mostAtOnce: number;
  /** Requests that the client gave up on. */
  abandoned: number;
  /** Cuts every result without a word, as Virtuoso does. */
  rowCap: number;
  /** Milliseconds before each reply. */
  delay: number;
  /** Chooses a fault for a query; `count` starts at 1. */
  inject?: (query: string, count: number) => InjectedFault | undefined;
  /** Stands in for what only another engine can run, such as its text index. */
  rewrite?: (query: string) => string;
  close(): Promise<void>;
}

const CORS = { 'Access-Control-Allow-Origin': '*' };
const RESULTS = { ...CORS, 'Content-Type': 'application/sparql-results+json' };
const READABLE_WAIT = { ...CORS, 'Access-Control-Expose-Headers': 'Retry-After' };

/** The echoed query speaks of a time-out, as a user's text might. */
const trace = (cause: string): string => `SPARQL-QUERY: queryStr=SELECT * WHERE {
?s ?p "Time Out" }
java.util.concurrent.ExecutionException: ${cause}
\tat java.util.concurrent.FutureTask.report(FutureTask.java:122)`;

const REFUSALS: Partial<
  Record<InjectedFault, [status: number, headers: Record<string, string>, body: string]>
> = {
  busy: [429, { ...READABLE_WAIT, 'Retry-After': '1' }, 'Too many requests'],
  'busy-hidden': [429, CORS, 'Too many requests'],
  'busy-for-hours': [429, { ...READABLE_WAIT, 'Retry-After': '7200' }, 'Too many requests'],
  banned: [403, CORS, '<title>Error 403 You have been banned until 2999-06-15T12:00:00.612Z, please</title>'],
  forbidden: [403, CORS, '<html>Forbidden</html>'],
  'qlever-timeout': [429, CORS, '{"status":"ERROR","exception":"Operation timed out"}'],
  'virtuoso-timeout': [500, CORS, 'Virtuoso S1T00 Error SR171: Transaction timed out'],
  'qlever-memory': [500, CORS, '{"exception":"Tried to allocate 4.1 GB, but only 2 GB were available"}'],
  'virtuoso-stack': [500, CORS, 'Virtuoso 42000 Error SQ200: Stack Overflow'],
  'blazegraph-memory': [500, CORS, trace('com.bigdata.rwstore.sector.MemoryManagerOutOfMemory')],
  'blazegraph-failure': [500, CORS, trace('java.lang.IllegalStateException: Journal is closed')],
  unavailable: [503, CORS, 'Service unavailable'],
  'error-without-cors': [500, {}, 'Internal error'],
  'web-page': [200, { ...CORS, 'Content-Type': 'text/html' }, '<!DOCTYPE html><title>Query editor</title>'],
};

function answer(
  server: SparqlServer,
  query: string,
  graph: string | null,
  response: ServerResponse,
  fault?: InjectedFault,
): void {
  const refusal = fault && REFUSALS[fault];
  if (refusal) return void response.writeHead(refusal[0], refusal[1]).end(refusal[2]);
  if (fault === 'hang') return;
  const options = graph
    ? { default_graph: { termType: 'NamedNode', value: graph } as never }
    : { use_default_graph_as_union: true };
  const json = JSON.parse(
    server.store.query(server.rewrite?.(query) ?? query, { ...options, results_format: 'json' }) as string,
  );
  const rows: Record<string, { type: string; value: string }>[] = json.results.bindings;
  rows.length = Math.min(fault?.startsWith('partial') ? rows.length >> 1 : rows.length, server.rowCap);
  // The standard lets every reply number its blank nodes anew.
  const labels = new Map<string, string>();
  for (const cell of rows.flatMap(Object.values).filter(({ type }) => type === 'bnode')) {
    if (!labels.has(cell.value)) labels.set(cell.value, `b${labels.size}`);
    cell.value = labels.get(cell.value);
  }
  server.rowsSent += rows.length;
  const body = JSON.stringify(json);
  const half = body.slice(0, body.length >> 1);
  if (fault === 'partial-206') response.setHeader('X-SQL-State', 'S1TAT');
  response.writeHead(fault === 'partial-206' ? 206 : 200, fault === 'no-cors' ? {} : RESULTS);
  if (fault === 'stack-trace')
    response.end(`${half}SPARQL-QUERY: queryStr=…\njava.util.concurrent.TimeoutException`);
  else if (fault === 'qlever-mid-stream')
    response.end(`${half}\n !!!!>># An error has occurred while exporting the result.`);
  else if (fault === 'dropped') response.write(half, () => response.destroy());
  else response.end(body);
}

/** Oxigraph behind the SPARQL protocol, on loopback. */
export async function startSparqlServer(
  data: string | Uint8Array,
  format = 'text/turtle',
): Promise<SparqlServer> {
  const store = new Store();
  store.load(data, { format, lenient: true });
  let running = 0;
  const handle = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    const inUrl = new URL(request.url!, 'http://127.0.0.1').searchParams;
    const form = request.method === 'POST' ? new URLSearchParams(await text(request)) : inUrl;
    const query = form.get('query');
    // A preflight gets no leave either: a client must not need one.
    if (query === null) return void response.writeHead(400).end('No query');
    const count = server.queries.push(query);
    server.mostAtOnce = Math.max(server.mostAtOnce, ++running);
    response.on('close', () => {
      running--;
      if (!response.writableEnded) server.abandoned++;
    });
    await new Promise((resolve) => setTimeout(resolve, server.delay));
    try {
      answer(server, query, form.get('default-graph-uri'), response, server.inject?.(query, count));
    } catch (error) {
      response.writeHead(400, CORS).end(String(error));
    }
  };
  const http = createServer(
    (request, response) => void handle(request, response).catch(() => response.destroy()),
  );
  await once(http.listen(0, '127.0.0.1'), 'listening');
  const server: SparqlServer = {
    url: `http://127.0.0.1:${(http.address() as AddressInfo).port}/sparql`,
    store,
    queries: [],
    rowsSent: 0,
    mostAtOnce: 0,
    abandoned: 0,
    rowCap: 10_000,
    delay: 0,
    async close() {
      http.closeAllConnections();
      await once(http.close(), 'close');
    },
  };
  return server;
}

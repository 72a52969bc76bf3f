/**
 * What went wrong with a request, by what should be done about it.
 * - `heavy`: the query timed out or was too large. Ask for less, and never the same again.
 * - `incomplete`: the reply was cut off or partial. Ask for less if possible, else once more.
 * - `busy`: too many requests. Every call waits, then goes on.
 * - `banned`: the endpoint has shut this address out for a time. Nothing is sent until then.
 * - `failed`: the server stumbled. Ask again after a pause.
 * - `silent`: no readable reply, as with a dead network, or an error page without CORS headers.
 * - `refused`: asking again would change nothing.
 */
export type FaultKind = 'heavy' | 'incomplete' | 'busy' | 'banned' | 'failed' | 'silent' | 'refused';

/** Its message is written for the user. */
export class Fault extends Error {
  /** `wait` is how long the endpoint asked to be left alone, in milliseconds, if it said so readably. */
  constructor(
    readonly kind: FaultKind,
    message: string,
    readonly wait?: number,
  ) {
    super(message);
  }
}

export const callsForLess = (error: unknown): error is Fault =>
  error instanceof Fault && (error.kind === 'heavy' || error.kind === 'incomplete');

/** For work that can be done without. */
export const unlessTooHeavy = <T>(work: Promise<T>): Promise<T | undefined> =>
  work.catch((error: unknown) => (callsForLess(error) ? undefined : Promise.reject(error)));

/** What engines say when a query runs out of time or memory; the codes are Virtuoso's. */
const OVERWORKED =
  /time[ds]?[ -]?out|time limit|estimated execution time|out ?of ?memory|tried to allocate|stack ?overflow|memory (limit|pool)|too (many arguments|long|large)|S1T00|S1TAT|SR171|SR353/i;
/** Virtuoso's states for a fault in the query itself, which it sends with status 500. */
const MISTAKEN = /^Virtuoso (22|37)/;
const MAX_DETAIL = 200;

function exceptionIn(body: string): string | undefined {
  try {
    const { exception } = JSON.parse(body) as { exception?: unknown };
    return typeof exception === 'string' ? exception : undefined;
  } catch {
    return undefined;
  }
}

/** The engine's own words, without the query that it repeats, whose text could be about anything. */
function complaintIn(body: string): string {
  // Blazegraph begins with the query and goes on with a stack trace, and Virtuoso ends with the query.
  const trace = body.startsWith('SPARQL-QUERY:') ? (/^(java|org|com)\.[^]*/m.exec(body)?.[0] ?? '') : body;
  return exceptionIn(body) ?? trace.split(/^SPARQL query:|^\s+at /m, 1)[0];
}

/** The innermost cause, unless the words are a web page. */
function detailOf(complaint: string): string {
  const [line] = complaint.replace(/^\s*([\w.]+Exception: )*/, '').split('\n', 1);
  return line === '' || line.startsWith('<') ? '' : ` It said: “${line.slice(0, MAX_DETAIL)}”`;
}

function waitOf(header: string | null): number | undefined {
  if (header === null) return undefined;
  const wait = /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return Number.isNaN(wait) ? undefined : Math.max(wait, 0);
}

export const timedOut = (host: string): Fault =>
  new Fault('heavy', `${host} ran out of time or memory on a query. Try again later.`);

/** Wikidata's words, with the end of the ban. */
const BAN = /banned until (\d{4}-\d\d-\d\dT[\d:.]+(?:Z|[+-]\d\d:\d\d))?/i;

function banned(host: string, wait: number | undefined): Fault {
  const until = wait
    ? `until ${new Date(Date.now() + wait).toLocaleString('en', { dateStyle: 'medium', timeStyle: 'short' })}`
    : 'for a while';
  const cause = 'after too many requests from it, whether by Akin or by others on your network';
  return new Fault(
    'banned',
    `${host} has banned your address ${until}, ${cause} (HTTP 403). Try again then.`,
    wait,
  );
}

/** The fault that a reply's status and headers show, if any. */
export function faultOf(host: string, { status, headers }: Response, body: string): Fault | undefined {
  const wait = waitOf(headers.get('Retry-After'));
  const fault = (kind: FaultKind, what: string, advice = ''): Fault =>
    new Fault(kind, `${what} (HTTP ${status}).${advice}`, wait);
  if (status === 206 || (status === 200 && headers.get('X-SQL-State') === 'S1TAT'))
    return fault(
      'incomplete',
      `${host} ran out of time and sent only a part of its answer`,
      ' Try again later.',
    );
  if (status === 200) return undefined;
  // QLever answers 429 with an exception when a query times out; from anyone else it means "slow down".
  if (status === 429 && exceptionIn(body) !== undefined) return timedOut(host);
  if (status === 429 || (status === 503 && wait !== undefined))
    return fault('busy', `${host} is limiting requests`, ' Wait a while, then try again.');
  const ban = status === 403 && BAN.exec(body);
  if (ban) return banned(host, waitOf(ban[1] ?? null) ?? wait);
  const shutOut = `${host} does not let this page ask it`;
  if (status === 401) return fault('refused', shutOut, ' Akin cannot sign in to endpoints.');
  if (status === 403) {
    const causes = ' It may have blocked your address, or want a sign-in, which Akin cannot do.';
    return fault('refused', shutOut, detailOf(complaintIn(body)) || causes);
  }
  if (status === 404 || status === 405)
    return fault('refused', 'There is no SPARQL endpoint at this address', ' Many end in /sparql.');
  if ([413, 414, 431].includes(status)) return fault('heavy', `${host} refused a query as too long`);
  const complaint = complaintIn(body);
  const causes = [complaint, ...(body.match(/^Caused by: .*/gm) ?? [])].join();
  if (status === 408 || status === 504 || OVERWORKED.test(causes)) return timedOut(host);
  return status >= 500 && !MISTAKEN.test(complaint)
    ? fault('failed', `${host} failed to answer`, detailOf(complaint))
    : fault('refused', `${host} refused a query`, detailOf(complaint));
}

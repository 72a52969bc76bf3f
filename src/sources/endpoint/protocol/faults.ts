/**
 * What went wrong with a request, by what should be done about it.
 * - `heavy`: the query timed out or was too large. Ask for less, and never the same again.
 * - `incomplete`: the reply was cut off or partial. Ask for less if possible, else once more.
 * - `busy`: too many requests. Every call waits, then goes on.
 * - `failed`: the server stumbled. Ask again after a pause.
 * - `silent`: no readable reply, as with a dead network, or an error page without CORS headers.
 * - `refused`: asking again would change nothing.
 */
export type FaultKind = 'heavy' | 'incomplete' | 'busy' | 'failed' | 'silent' | 'refused';

/** Its message is written for the user. */
export class Fault extends Error {
  readonly kind: FaultKind;
  /** How long the endpoint asked to be left alone, in milliseconds, if it said so readably. */
  readonly wait?: number;

  constructor(kind: FaultKind, message: string, wait?: number) {
    super(message);
    this.kind = kind;
    this.wait = wait;
  }
}

export const callsForLess = (error: unknown): error is Fault =>
  error instanceof Fault && (error.kind === 'heavy' || error.kind === 'incomplete');

/** For work that can be done without. */
export const unlessTooHeavy = <T>(work: Promise<T>): Promise<T | undefined> =>
  work.catch((error: unknown) => {
    if (callsForLess(error)) return undefined;
    throw error;
  });

/** What engines say when a query runs out of time or memory; the codes are Virtuoso's. */
const OVERWORKED =
  /time[ds]?[ -]?out|time limit|estimated execution time|out of memory|memory (limit|pool)|too (many arguments|long|large)|S1T00|S1TAT|SR171|SR353/i;
const MAX_DETAIL = 200;

function exceptionIn(body: string): string | undefined {
  try {
    const { exception } = JSON.parse(body) as { exception?: unknown };
    return typeof exception === 'string' ? exception : undefined;
  } catch {
    return undefined;
  }
}

/** The engine's own words, unless they are a web page. */
function detailOf(body: string): string {
  const line = (exceptionIn(body) ?? body).trim().split('\n', 1)[0];
  return line === '' || line.startsWith('<') ? '' : ` It said: “${line.slice(0, MAX_DETAIL)}”`;
}

function waitOf(header: string | null): number | undefined {
  if (header === null) return undefined;
  const wait = /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return Number.isNaN(wait) ? undefined : Math.max(wait, 0);
}

export const timedOut = (host: string): Fault =>
  new Fault('heavy', `${host} ran out of time on a query. Try again later, or with a smaller radius.`);

/** The fault that a reply's status and headers show, if any. */
export function faultOf(host: string, { status, headers }: Response, body: string): Fault | undefined {
  if (status === 206 || (status === 200 && headers.get('X-SQL-State') === 'S1TAT'))
    return new Fault(
      'incomplete',
      `${host} ran out of time and sent only a part of its answer. Try again later.`,
    );
  if (status === 200) return undefined;
  const wait = waitOf(headers.get('Retry-After'));
  // QLever answers 429 with an exception when a query times out; from anyone else it means "slow down".
  if (status === 429 && exceptionIn(body) !== undefined) return timedOut(host);
  if (status === 429 || (status === 503 && wait !== undefined))
    return new Fault(
      'busy',
      `${host} is limiting requests (HTTP ${status}). Wait a while, then try again.`,
      wait,
    );
  if (status === 401 || status === 403)
    return new Fault(
      'refused',
      `${host} does not let this page ask it (HTTP ${status}). Akin cannot sign in to endpoints.`,
    );
  if (status === 404 || status === 405)
    return new Fault(
      'refused',
      `There is no SPARQL endpoint at this address (HTTP ${status}). Such addresses often end in /sparql.`,
    );
  if ([413, 414, 431].includes(status))
    return new Fault('heavy', `${host} refused a query as too long (HTTP ${status}).`);
  // Error pages often repeat the query, whose text could be about anything.
  const complaint = exceptionIn(body) ?? body.split(/^SPARQL query:/m, 1)[0];
  if (status === 408 || status === 504 || OVERWORKED.test(complaint)) return timedOut(host);
  return status >= 500
    ? new Fault('failed', `${host} failed to answer (HTTP ${status}).${detailOf(body)}`)
    : new Fault('refused', `${host} refused a query (HTTP ${status}).${detailOf(body)}`);
}

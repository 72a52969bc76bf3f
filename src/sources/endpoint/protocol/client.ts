import pLimit, { type LimitFunction } from 'p-limit';
import { dialectOfHost, dialectOfReply, type Dialect } from '../dialects.ts';
import { Fault } from './faults.ts';
import { parseResults, type Row } from './results.ts';
import { sleep, type Budget } from './budget.ts';
import { isListening, send, type Address } from './transport.ts';

/** In milliseconds. */
export interface Patience {
  /** Below the limits of public endpoints, past which some send partial rows with no sign that a page can read. */
  timeout: number;
  /** Before the first retry; it triples for the second. */
  pause: number;
  /** After a 429 whose `Retry-After` is missing or hidden from the page. */
  busyWait: number;
}

export const PATIENCE: Patience = { timeout: 25_000, pause: 500, busyWait: 60_000 };
const LONGEST_WAIT = 120_000;
const RETRIES = { busy: 2, failed: 2, silent: 1, incomplete: 1, heavy: 0, banned: 0, refused: 0 };
const PING = { purpose: 'Check that the endpoint is there', text: 'SELECT ?a WHERE { BIND(1 AS ?a) }' };

export interface Query {
  /** What it is for, in the user's words. */
  purpose: string;
  text: string;
  /** The caller can ask for less, which is better than asking again when a reply is incomplete. */
  canShrink?: boolean;
  /** A list can do without it, as without a count or a sample, so it gets only a third of the time. */
  isOptional?: boolean;
}

/** Sends the queries of all calls to one endpoint, a few at a time, and retries as each fault deserves. */
export class Client {
  readonly host: string;
  dialect: Dialect;
  private readonly turns: LimitFunction;
  private quietUntil = 0;
  private ban?: { fault: Fault; until: number };
  private hasAnswered = false;

  constructor(
    private readonly address: Address,
    private readonly patience: Patience = PATIENCE,
    dialect?: Dialect,
  ) {
    this.host = new URL(address.url).host;
    this.dialect = dialect ?? dialectOfHost(this.host);
    this.turns = pLimit(this.dialect.concurrency);
  }

  async select(budget: Budget, query: Query): Promise<Row[]> {
    for (let attempt = 0; ; attempt++) {
      try {
        return await this.turns(() => this.attempt(budget, query));
      } catch (error) {
        if (!(error instanceof Fault) || (error.kind === 'incomplete' && query.canShrink)) throw error;
        if (attempt >= RETRIES[error.kind])
          throw error.kind === 'silent' ? await this.diagnose(budget, error) : error;
        if (error.kind !== 'busy') await sleep(this.patience.pause * 3 ** attempt, budget.signal);
      }
    }
  }

  private async attempt(budget: Budget, { purpose, text, isOptional }: Query): Promise<Row[]> {
    if (this.ban && Date.now() < this.ban.until) throw this.ban.fault;
    await this.keepQuiet(budget);
    const sent = budget.spend(purpose, text);
    const start = performance.now();
    try {
      const timeout = Math.ceil(this.patience.timeout / (isOptional ? 3 : 1));
      const body = await send(this.address, text, budget.signal, timeout);
      sent.bytes = new Blob([body]).size;
      const rows = parseResults(this.host, body);
      sent.rows = rows.length;
      if (!this.hasAnswered) this.dialect = dialectOfReply(body, this.dialect);
      this.hasAnswered = true;
      return rows;
    } catch (error) {
      if (error instanceof Fault) {
        sent.fault = error.message;
        // Set before this turn ends, so that no queued request slips out first.
        const until = Date.now() + (error.wait ?? this.patience.busyWait);
        if (error.kind === 'busy') this.quietUntil = until;
        if (error.kind === 'banned') this.ban = { fault: error, until };
      }
      throw error;
    } finally {
      sent.milliseconds = performance.now() - start;
    }
  }

  /** Ignoring a request to wait can earn a ban, so it binds every call. */
  private async keepQuiet(budget: Budget): Promise<void> {
    for (let wait = this.quietUntil - Date.now(); wait > 0; wait = this.quietUntil - Date.now()) {
      if (wait > LONGEST_WAIT)
        throw new Fault(
          'refused',
          `${this.host} is limiting requests (HTTP 429), and asks for a pause of ${Math.ceil(wait / 60_000)} minutes. Try again then.`,
        );
      budget.notify(`${this.host} is limiting requests: waiting ${Math.ceil(wait / 1000)} s`);
      budget.extendDeadline(wait);
      await sleep(wait, budget.signal);
    }
  }

  /** A browser reports a dead server, a missing CORS header and an error page without one all alike. */
  private async diagnose(budget: Budget, silence: Fault): Promise<Fault> {
    try {
      await this.turns(() => this.attempt(budget, PING));
      return new Fault(
        'heavy',
        `${this.host} failed on a query, and its error page is hidden from the browser (no CORS header). The query may have been too much for it.`,
      );
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      if (error.kind !== 'silent') return error;
    }
    if (!(await isListening(this.address.url, budget.signal, this.patience.timeout))) return silence;
    return new Fault(
      'refused',
      `${this.host} answers, but does not let web pages read its replies (CORS). Check the address, or ask its owner to send Access-Control-Allow-Origin. A dump of the data can be opened as a file.`,
    );
  }
}

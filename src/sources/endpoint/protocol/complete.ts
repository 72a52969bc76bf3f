import type { Client, Query } from './client.ts';
import { union } from './escape.ts';
import { Fault } from './faults.ts';
import { DIGITS, numberOf, type Row } from './results.ts';
import type { Budget } from './budget.ts';

// Status 200 does not mean that a reply is whole, and a page cannot read the headers that would say so.
// So each query that a score rests on carries its own check.

/** Virtuoso's row cap, and the end of what it will sort. */
export const MAX_ROWS = 10_000;

export interface Page {
  rows: Row[];
  /** How many rows there are in all. */
  total: number;
}

export interface Listing extends Omit<Query, 'text'> {
  variables: string;
  pattern: string;
  order: string;
  offset?: number;
}

const cutShort = (host: string): Fault =>
  new Fault('incomplete', `${host} sent only a part of its answer, without saying so. Try again later.`);

/** Asks in ways that show when rows are missing, and learns the endpoint's row cap. */
export class Checked {
  /** The most rows that a reply is known to be able to hold. */
  cap = MAX_ROWS;
  private lastShortfall = 0;

  constructor(private readonly client: Client) {}

  /** The first distinct rows in order, as many as fit in a reply. The endpoint counts all of them in the same query. */
  async page(budget: Budget, { variables, pattern, order, offset = 0, ...query }: Listing): Promise<Page> {
    const wantsDigits = this.client.dialect.roundsNumbers && variables.split(' ').includes('?m');
    const digits = wantsDigits ? ` (IF(isNumeric(?m), STR(?m), ?none) AS ?${DIGITS})` : '';
    const counted = `SELECT (COUNT(*) AS ?total) WHERE { SELECT DISTINCT ${variables} WHERE { ${pattern} } }`;
    const listed = `SELECT DISTINCT ${variables}${digits} WHERE { ${pattern} }`;
    return this.insist(async () => {
      const room = Math.min(this.cap, MAX_ROWS - offset) - 1;
      const window = offset > 0 ? `${listed} ORDER BY ${order} LIMIT ${room} OFFSET ${offset}` : listed;
      const text = `SELECT * WHERE {\n${union([counted, window])}\n} ORDER BY ${order} LIMIT ${room + 1}`;
      const all = await this.client.select(budget, { ...query, text });
      const rows = all.filter((row) => row.total === undefined);
      const total = numberOf(all.find((row) => row.total !== undefined)?.total);
      const isWhole = rows.length < all.length && rows.length === Math.min(total - offset, room);
      return isWhole ? { rows, total } : all.length;
    });
  }

  /**
   * The rows of a query that aggregates, and so is too dear to run twice. A marker sorts after them.
   * `select` is told how many rows there is room for.
   */
  async marked(budget: Budget, query: Omit<Query, 'text'>, select: (room: number) => string): Promise<Row[]> {
    return this.insist(async () => {
      const text = `SELECT * WHERE {\n${union([select(this.cap - 1), 'BIND(1 AS ?end)'])}\n} ORDER BY ?end`;
      const all = await this.client.select(budget, { ...query, text });
      return all.at(-1)?.end !== undefined ? all.slice(0, -1) : all.length;
    });
  }

  /** `ask` gives the number of rows that came, if some are missing. Twice the same number is the endpoint's cap. */
  private async insist<T extends object>(ask: () => Promise<T | number>): Promise<T> {
    for (let attempt = 0; attempt < 3; attempt++) {
      const answer = await ask();
      if (typeof answer !== 'number') return answer;
      const isCap = answer === this.lastShortfall && answer >= 10 && answer < this.cap;
      this.lastShortfall = answer;
      if (isCap) this.cap = answer;
      else if (attempt > 0) break;
    }
    throw cutShort(this.client.host);
  }
}

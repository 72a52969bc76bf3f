import type { SentQuery } from '../../../answers/reversal-report.ts';

export interface Limits {
  requests: number;
  milliseconds: number;
}

/** Thrown in place of a request that the budget does not allow. */
export class BudgetSpent extends Error {
  constructor() {
    super('The endpoint needed more requests or time than one question may take. Try again.');
  }
}

/** The requests and time that one call may still spend, with the log of its queries and the signal that cancels them. */
export class Budget {
  readonly queries: SentQuery[] = [];
  private mostRequests: number;
  private deadline: number;

  /** `notify` tells the user why nothing is happening. */
  constructor(
    readonly signal: AbortSignal,
    limits: Limits,
    readonly notify: (message: string) => void = () => {},
  ) {
    this.mostRequests = limits.requests;
    this.deadline = performance.now() + limits.milliseconds;
  }

  get requestsLeft(): number {
    return performance.now() < this.deadline ? this.mostRequests - this.queries.length : 0;
  }

  /** Logs a request that is about to be sent, if the budget allows it. */
  spend(purpose: string, text: string): SentQuery {
    this.signal.throwIfAborted();
    if (this.requestsLeft <= 0) throw new BudgetSpent();
    const query: SentQuery = { purpose, text, rows: 0, bytes: 0, milliseconds: 0 };
    this.queries.push(query);
    return query;
  }

  /** Grants more. Each stage of a search gets its own share, so that an early one cannot starve the rest. */
  extend({ requests, milliseconds }: Limits): void {
    this.mostRequests += requests;
    this.deadline = Math.max(this.deadline, performance.now()) + milliseconds;
  }

  /** Runs a stage that may send only so many requests. */
  async within<T>(requests: number, stage: () => Promise<T>): Promise<T> {
    const withheld = Math.max(0, this.requestsLeft - requests);
    this.mostRequests -= withheld;
    try {
      return await stage();
    } finally {
      this.mostRequests += withheld;
    }
  }

  /** For time that the endpoint told us to wait, which does not count against the call. */
  extendDeadline(milliseconds: number): void {
    this.deadline += milliseconds;
  }
}

export function sleep(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const stop = (): void => {
      clearTimeout(timer);
      reject(signal.reason);
    };
    const timer = setTimeout(() => {
      signal.removeEventListener('abort', stop);
      resolve();
    }, milliseconds);
    signal.addEventListener('abort', stop, { once: true });
  });
}

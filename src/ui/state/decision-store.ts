import { changeDecisions, decisionKey, isOf, type Changes, type Entry } from '../../saved/decisions.ts';
import { changeSignal } from './change-signal.ts';

type Decisions = ReadonlyMap<string, Entry>;

/** What a step is to change, given the decisions as they are when its turn comes. */
export type Plan = (decisions: Decisions) => Changes;

/** What a step changed. */
export interface Step {
  before: Changes;
  after: Changes;
}

interface StoreState {
  /** Those of all datasets. Absent until they have been read. */
  decisions?: Decisions;
  /** How many steps wait to be stored. They do not count until then. */
  saving: number;
  /** The browser has refused to read or to write them. */
  unsaved: boolean;
}

/** Beyond this, reading all decisions is quicker than reading each. */
const MOST_KEYS = 250;

function applied(decisions: Decisions, changes: Changes): Decisions {
  const after = new Map(decisions);
  for (const [key, decision] of changes) {
    if (decision) after.set(key, decision);
    else after.delete(key);
  }
  return after;
}

/** Changes only what is still as the step found it, so that it overwrites nothing that another tab has done since. */
export const ifUnchanged =
  ({ before, after }: Step): Plan =>
  (now) =>
    new Map([...after].filter(([key]) => JSON.stringify(now.get(key)) === JSON.stringify(before.get(key))));

/** The page's copy of the stored decisions. It takes one step at a time, and hears of the steps of other tabs. */
export class DecisionStore {
  state: StoreState = { saving: 0, unsaved: false };
  private readonly changes = changeSignal();
  readonly subscribe = this.changes.subscribe;
  private readonly tabs: BroadcastChannel;
  private queue: Promise<unknown> = Promise.resolve();
  /** What the browser has refused. Every later step tries it again. */
  private refused: Changes = new Map();

  constructor(tabs: BroadcastChannel) {
    this.tabs = tabs;
    tabs.onmessage = ({ data }: MessageEvent<unknown>) =>
      void this.read(Array.isArray(data) ? data : undefined);
  }

  get hasUnstored(): boolean {
    return this.state.saving > 0 || this.refused.size > 0;
  }

  /** Reads the decisions with these keys again, or all, after the steps that wait. */
  async read(keys?: string[]): Promise<Decisions> {
    await this.enqueue(() => new Map(), keys);
    return this.state.decisions!;
  }

  /** The plan runs inside the transaction that stores it. With `keys`, it depends on those decisions alone. */
  change(plan: Plan, keys?: string[]): Promise<Step> {
    this.update({ saving: this.state.saving + 1 });
    return this.enqueue(plan, keys).finally(() => this.update({ saving: this.state.saving - 1 }));
  }

  /** Adding a file leaves the labels of the blank nodes as they were, so the decisions on them hold for the new dataset. */
  inherit(fromId: string, toId: string): Promise<Step> {
    return this.change((decisions) => {
      const own = [...decisions].filter(([key, decision]) => isOf(fromId, key, decision));
      const copies = own.map(([, decision]) => [decisionKey(decision, toId), decision] as const);
      return new Map(copies.filter(([key]) => !decisions.has(key)));
    });
  }

  private enqueue(plan: Plan, keys?: string[]): Promise<Step> {
    const step = this.queue.then(() => this.take(plan, keys));
    this.queue = step.catch(() => {});
    return step;
  }

  private async take(plan: Plan, wanted?: string[]): Promise<Step> {
    const keys = this.state.decisions && wanted && wanted.length <= MOST_KEYS ? wanted : undefined;
    let known = this.state.decisions ?? new Map<string, Entry>();
    let after: Changes | undefined;
    let unsaved = false;
    try {
      const written = await changeDecisions(keys, (stored) => {
        known = applied(keys ? known : new Map(), new Map([...stored, ...this.refused]));
        after = plan(known);
        return new Map([...this.refused, ...after]);
      });
      this.refused = new Map();
      // oxlint-disable-next-line unicorn/require-post-message-target-origin -- a channel has no other origin
      if (written.size > 0) this.tabs.postMessage([...written.keys()]);
    } catch {
      unsaved = true;
      after ??= plan(known);
      this.refused = new Map([...this.refused, ...after]);
    }
    this.update({ decisions: applied(known, after!), unsaved });
    return { before: new Map([...after!.keys()].map((key) => [key, known.get(key)])), after: after! };
  }

  private update(part: Partial<StoreState>): void {
    this.state = { ...this.state, ...part };
    this.changes.notify();
  }
}

let store: DecisionStore | undefined;

/** The one store of this page. While it holds anything that is not stored, the browser asks before leaving. */
export function decisionStore(): DecisionStore {
  if (store) return store;
  const made = new DecisionStore(new BroadcastChannel('akin-decisions'));
  const ask = (event: Event): void => event.preventDefault();
  made.subscribe(() => {
    if (made.hasUnstored) addEventListener('beforeunload', ask);
    else removeEventListener('beforeunload', ask);
  });
  // A page that the browser had frozen has heard nothing meanwhile.
  document.addEventListener('visibilitychange', () => void (document.hidden || made.read()));
  return (store = made);
}

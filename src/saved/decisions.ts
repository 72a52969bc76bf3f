import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import { isBlank, type Term } from '../graph/term.ts';
import { withRoom } from './derived-store.ts';

/** The version of the database. Raise it with any change to `Entry` or its key, and convert in `upgrade`. */
const DECISIONS_VERSION = 2;
/** Each write takes the page's time, and waiting for some lets it answer the user. */
const WRITES_AT_ONCE = 250;

/** What the user has said of a pair. */
export interface Decision {
  a: Term;
  b: Term;
  verdict: 'accepted' | 'rejected' | 'unsure';
  /** Whether it was made for this pair alone, for a group, for all above a cut or all that Akin suggested, or in a file that does not say. */
  by: 'pair' | 'group' | 'cut' | 'file';
  /** If it was accepted with all that Akin suggested, the chance that it had then. */
  chance?: number;
  note?: string;
}

/** The record to keep of its group. As a pair of that record with itself, it is keyed, shared and undone like a decision. */
export interface Survivor {
  a: Term;
  b: Term;
  verdict: 'survives';
}

export type Entry = Decision | Survivor;

/** Entries by key. A key without one is undecided again. */
export type Changes = ReadonlyMap<string, Entry | undefined>;

interface Schema extends DBSchema {
  decisions: { key: string; value: Entry };
}

/**
 * The same for either order. An IRI means one thing everywhere, so a decision outlasts adding or editing a file. A blank
 * node's label means something only in the dataset with this id.
 */
export function decisionKey({ a, b }: { a: Term; b: Term }, datasetId: string): string {
  return JSON.stringify([...[a, b].sort(), ...(isBlank(a) || isBlank(b) ? [datasetId] : [])]);
}

/** False for a decision on another dataset's blank node. */
export const isOf = (datasetId: string, key: string, decision: Entry): boolean =>
  !(isBlank(decision.a) || isBlank(decision.b)) || key === decisionKey(decision, datasetId);

async function withDatabase<T>(job: (database: IDBPDatabase<Schema>) => Promise<T>): Promise<T> {
  const database = await openDB<Schema>('akin-decisions', DECISIONS_VERSION, {
    // Version 2 only adds fields and verdicts, so what version 1 stored needs no conversion.
    upgrade: (opened, from) => void (from === 0 && opened.createObjectStore('decisions')),
  });
  try {
    return await withRoom(() => job(database));
  } finally {
    database.close();
  }
}

/**
 * Reads the decisions with these keys, or all, and writes what `plan` makes of them. It is one transaction, so it is all
 * or nothing, and no other tab comes in between.
 */
export function changeDecisions(
  keys: string[] | undefined,
  plan: (stored: Changes) => Changes,
): Promise<Changes> {
  return withDatabase(async (database) => {
    const transaction = database.transaction('decisions', 'readwrite');
    const { store } = transaction;
    const change = async (): Promise<Changes> => {
      const [read, decisions] = await Promise.all([
        keys ?? store.getAllKeys(),
        keys ? Promise.all(keys.map((key) => store.get(key))) : store.getAll(),
      ]);
      const changes = plan(new Map(read.map((key, at) => [key, decisions[at]])));
      const entries = [...changes];
      for (let from = 0; from < entries.length; from += WRITES_AT_ONCE) {
        const some = entries.slice(from, from + WRITES_AT_ONCE);
        await Promise.all(some.map(([key, value]) => (value ? store.put(value, key) : store.delete(key))));
      }
      return changes;
    };
    return (await Promise.all([change(), transaction.done]))[0];
  });
}

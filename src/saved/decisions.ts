import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import { isBlank, type Term } from '../graph/term.ts';

/** The version of the database. Raise it with any change to `Decision` or its key, and convert in `upgrade`. */
const DECISIONS_VERSION = 1;
/** Each write takes the page's time, and waiting for some lets it answer the user. */
const WRITES_AT_ONCE = 250;

/** What the user has said of a pair. */
export interface Decision {
  a: Term;
  b: Term;
  verdict: 'accepted' | 'rejected';
  /** Whether it was made for this pair alone, or for all above a cut. */
  by: 'pair' | 'cut';
}

/** Decisions by key. A key without one is undecided again. */
export type Changes = ReadonlyMap<string, Decision | undefined>;

interface Schema extends DBSchema {
  decisions: { key: string; value: Decision };
}

/**
 * The same for either order. An IRI means one thing everywhere, so a decision outlasts adding or editing a file. A blank
 * node's label means something only in the dataset with this id.
 */
export function decisionKey({ a, b }: { a: Term; b: Term }, datasetId: string): string {
  return JSON.stringify([...[a, b].sort(), ...(isBlank(a) || isBlank(b) ? [datasetId] : [])]);
}

async function withDatabase<T>(job: (database: IDBPDatabase<Schema>) => Promise<T>): Promise<T> {
  const database = await openDB<Schema>('akin-decisions', DECISIONS_VERSION, {
    upgrade: (fresh) => void fresh.createObjectStore('decisions'),
  });
  try {
    return await job(database);
  } finally {
    database.close();
  }
}

/** Every decision but those on other datasets' blank nodes. */
export function readDecisions(datasetId: string): Promise<Map<string, Decision>> {
  return withDatabase(async (database) => {
    const { store } = database.transaction('decisions');
    const [keys, decisions] = await Promise.all([store.getAllKeys(), store.getAll()]);
    const entries = decisions.map((decision, at): [string, Decision] => [keys[at], decision]);
    return new Map(entries.filter(([key, decision]) => key === decisionKey(decision, datasetId)));
  });
}

/** All or nothing. Each pair is a record, so two tabs do not overwrite each other's other pairs. */
export function writeDecisions(changes: Changes): Promise<void> {
  return withDatabase(async (database) => {
    const { store, done } = database.transaction('decisions', 'readwrite');
    const entries = [...changes];
    const write = async (): Promise<void> => {
      for (let from = 0; from < entries.length; from += WRITES_AT_ONCE) {
        const some = entries.slice(from, from + WRITES_AT_ONCE);
        await Promise.all(some.map(([key, value]) => (value ? store.put(value, key) : store.delete(key))));
      }
    };
    await Promise.all([done, write()]);
  });
}

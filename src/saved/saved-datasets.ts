import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import type { ReadFiles } from '../read/types.ts';
import { dropDerived, isStorageFull, withRoom } from './derived-store.ts';
import { unpackGraph, type PackedGraph } from './packing.ts';

/** Raise it with any change to these records, to `GraphData` or to `Term`. */
export const SAVED_VERSION = 3;

/** Where a dataset came from: a URL, or local files by name. */
export interface Origin {
  url?: string;
  files: string[];
}

/** What the list of saved datasets shows. */
export interface SavedEntry extends Origin {
  version: number;
  id: string;
  name: string;
  triples: number;
  bytes: number;
  /** Milliseconds since 1970. */
  savedAt: number;
}

export type SavedContent = Omit<ReadFiles, 'data'> & PackedGraph;

interface Schema extends DBSchema {
  entries: { key: string; value: SavedEntry };
  contents: { key: string; value: SavedContent };
}

const STORES = ['entries', 'contents'] as const;

/** A connection lasts for one job, so that no tab blocks another's upgrade. */
async function withDatabase<T>(job: (database: IDBPDatabase<Schema>) => Promise<T>): Promise<T> {
  const database = await openDB<Schema>('akin-datasets', 1, {
    upgrade: (fresh) => STORES.forEach((store) => fresh.createObjectStore(store)),
  });
  try {
    return await job(database);
  } finally {
    database.close();
  }
}

export async function saveDataset(
  entry: Omit<SavedEntry, 'version' | 'bytes' | 'savedAt'>,
  saved: SavedContent & { content: Blob },
): Promise<void> {
  const stamped = { ...entry, version: SAVED_VERSION, bytes: saved.content.size, savedAt: Date.now() };
  try {
    await withRoom(() => store(stamped, saved));
  } catch (error) {
    if (isStorageFull(error)) throw error;
    // Safari's private mode refuses a Blob. Elsewhere a Blob is better: it may be larger, and opens with one copy less.
    await store(stamped, { ...saved, content: await saved.content.arrayBuffer() });
  }
}

/** All or nothing: a full disk or a closed tab leaves what was saved before as it was. */
function store(entry: SavedEntry, content: SavedContent): Promise<void> {
  return withDatabase(async (database) => {
    const transaction = database.transaction(STORES, 'readwrite');
    const write = async (): Promise<void> => {
      await transaction.objectStore('contents').put(content, entry.id);
      await transaction.objectStore('entries').put(entry, entry.id);
    };
    // IndexedDB undoes the transaction when a request fails later, but not when `put` throws at once.
    const written = write().catch((error: unknown) => {
      if (!transaction.error) transaction.abort();
      throw error;
    });
    await Promise.all([transaction.done, written]);
  });
}

/** The newest first. */
export async function listSaved(): Promise<SavedEntry[]> {
  const entries = await withDatabase((database) => database.getAll('entries'));
  return entries.sort((a, b) => b.savedAt - a.savedAt);
}

export async function readSaved({ id, name, version }: SavedEntry): Promise<ReadFiles> {
  try {
    if (!(version >= 1 && version <= SAVED_VERSION)) throw new Error('another version of Akin saved it');
    const saved = await withDatabase((database) => database.get('contents', id));
    if (!saved) throw new Error('it has been deleted');
    return { data: await unpackGraph(saved), prefixes: saved.prefixes, report: saved.report };
  } catch (error) {
    const cause = error instanceof DOMException ? 'the browser has lost it' : (error as Error).message;
    throw new Error(`The saved copy of ${name} cannot be read: ${cause}. Open the original again.`);
  }
}

/** Gives the function that brings it back. */
export function deleteSaved(id: string): Promise<() => Promise<void>> {
  return withDatabase(async (database) => {
    const transaction = database.transaction(STORES, 'readwrite');
    const [entry, content] = await Promise.all([
      transaction.objectStore('entries').get(id),
      transaction.objectStore('contents').get(id),
      ...STORES.map((name) => transaction.objectStore(name).delete(id)),
      transaction.done,
    ]);
    await dropDerived(([dataset]) => dataset === id);
    return async () => {
      if (entry && content) await withRoom(() => store(entry, content));
    };
  });
}

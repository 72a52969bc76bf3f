import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import type { Sealed } from './sealing.ts';

/** `version` names the code that made it. No other code reads it, so the format needs no migration. */
export type DerivedKey = [dataset: string, version: string, name: string];

interface Schema extends DBSchema {
  derived: { key: DerivedKey; value: Sealed };
}

/** A database of its own, so that nothing here can harm the datasets. */
export async function withDerived<T>(job: (database: IDBPDatabase<Schema>) => Promise<T>): Promise<T> {
  const database = await openDB<Schema>('akin-derived', 1, {
    upgrade: (fresh) => void fresh.createObjectStore('derived'),
  });
  try {
    return await job(database);
  } finally {
    database.close();
  }
}

/** Never fails. Gives whether anything was deleted. */
export function dropDerived(isUnwanted: (key: DerivedKey) => boolean): Promise<boolean> {
  return withDerived(async (database) => {
    const keys = (await database.getAllKeys('derived')).filter(isUnwanted);
    await Promise.all(keys.map((key) => database.delete('derived', key)));
    return keys.length > 0;
  }).catch(() => false);
}

export const isStorageFull = (error: unknown): boolean =>
  error instanceof DOMException && error.name === 'QuotaExceededError';

/** Stores the user's own data. If storage is full, all derived data gives way, and it is tried again. */
export async function withRoom<T>(write: () => Promise<T>): Promise<T> {
  try {
    return await write();
  } catch (error) {
    if (!isStorageFull(error) || !(await dropDerived(() => true))) throw error;
    return write();
  }
}

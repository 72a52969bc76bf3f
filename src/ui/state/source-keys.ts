import { NO_SOURCE, parseView, patchFragment, type SourceKeys } from './view.ts';

const STORAGE_KEY = 'akin.source.v1';

const keysOf = ({ data, endpoint, graph, file, saved }: SourceKeys): SourceKeys => ({
  data,
  endpoint,
  graph,
  file,
  saved,
});

export const writeKeys = (keys: SourceKeys): string => patchFragment(parseView(''), keysOf(keys));
export const readKeys = (fragment: string): SourceKeys => keysOf(parseView(fragment));

export const sameNames = (a: readonly string[], b: readonly string[]): boolean =>
  a.length === b.length && a.every((name) => b.includes(name));

/** Whether what a fragment asks for is the open source. */
export function isSatisfied(wanted: SourceKeys, open: SourceKeys): boolean {
  if (wanted.endpoint || open.endpoint)
    return wanted.endpoint === open.endpoint && wanted.graph === open.graph;
  if (wanted.data !== open.data) return false;
  return wanted.saved
    ? wanted.saved === open.saved
    : Boolean(wanted.data) || sameNames(wanted.file, open.file);
}

/** A fragment that names no source means the one that this tab opened last, even after a reload. */
export function rememberSource(keys: SourceKeys): void {
  try {
    // If the storage is full, no source is better than the one before.
    sessionStorage.removeItem(STORAGE_KEY);
    sessionStorage.setItem(STORAGE_KEY, writeKeys(keys));
  } catch {
    // Without storage, only a fragment that names its source survives a reload.
  }
}

export function recallSource(): SourceKeys {
  try {
    return readKeys(sessionStorage.getItem(STORAGE_KEY) ?? '');
  } catch {
    return NO_SOURCE;
  }
}

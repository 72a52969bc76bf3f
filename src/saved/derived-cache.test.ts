import 'fake-indexeddb/auto';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { buildGraph } from '../graph/builder.ts';
import { drive } from '../sources/file/drive.ts';
import { StoredCache } from './derived-cache.ts';
import { withDerived, withRoom } from './derived-store.ts';
import { packGraph } from './packing.ts';
import { deleteSaved, saveDataset } from './saved-datasets.ts';

const VALUE = { kinds: Int32Array.of(1, 2, 3) };
const estimate = { usage: 0, quota: 1e6 };
const keys = async () => (await withDerived((database) => database.getAllKeys('derived'))).map(String);
const save = (id) =>
  saveDataset(
    { id, name: id, triples: 0, files: [] },
    { ...packGraph(buildGraph([]).data), prefixes: {}, report: {} },
  );

async function opened(id, version = 'v1') {
  const cache = new StoredCache(id, version);
  await cache.look();
  return cache;
}
const write = (cache, name = 'facts') =>
  drive(cache.write(name, VALUE), { signal: new AbortController().signal }, '');

beforeEach(async () => {
  vi.stubGlobal('indexedDB', new IDBFactory());
  vi.stubGlobal('navigator', { storage: { estimate: async () => estimate } });
  estimate.usage = 0;
  await save('one');
  await save('two');
  await write(await opened('one'));
});
afterEach(() => vi.unstubAllGlobals());

test('only the version of the code that wrote it reads it, and the next replaces it', async () => {
  expect(await (await opened('one')).read('facts')).toEqual(VALUE);
  expect(await (await opened('two')).read('facts')).toBeUndefined();
  const newer = await opened('one', 'v2');
  expect(await newer.read('facts')).toBeUndefined();
  await write(newer, 'words');
  expect(await keys()).toEqual(['one,v2,words']);
});

test.each([
  ['other bytes', (sealed) => ({ ...sealed, content: new Blob([new Uint8Array(sealed.content.size)]) })],
  ['another shape', () => 'text'],
])('a record with %s is dropped', async (_, damage) => {
  const key = ['one', 'v1', 'facts'];
  await withDerived(async (database) =>
    database.put('derived', damage(await database.get('derived', key)), key),
  );
  const cache = await opened('one');
  expect(await cache.read('facts')).toBeUndefined();
  expect([cache.names.size, await keys()]).toEqual([0, []]);
});

test('it goes with its dataset, and a tab that still has that open does not bring it back', async () => {
  const cache = await opened('one');
  await deleteSaved('one');
  await write(cache, 'words');
  expect(await keys()).toEqual([]);
});

test('beyond half the quota, those of other datasets go, and none is added', async () => {
  estimate.usage = estimate.quota / 2;
  await write(await opened('two'));
  expect(await keys()).toEqual([]);
});

test('it gives way when the user’s own data finds no room', async () => {
  const full = new DOMException('', 'QuotaExceededError');
  const failing = (error) => () => Promise.reject(error);
  await expect(withRoom(failing(new Error('other')))).rejects.toThrow('other');
  expect(await keys()).toHaveLength(1);
  expect(await withRoom(async () => ((await keys()).length > 0 ? Promise.reject(full) : 'stored'))).toBe(
    'stored',
  );
  await expect(withRoom(failing(full))).rejects.toBe(full);
});

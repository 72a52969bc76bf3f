import 'fake-indexeddb/auto';
import { openDB } from 'idb';
import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { fixturePath } from '../../e2e/support/shared.ts';
import { buildGraph } from '../graph/builder.ts';
import { fingerprint } from '../graph/fingerprint.ts';
import { readFiles } from '../read/read-files.ts';
import { emptyReport } from '../read/report.ts';
import { packGraph } from './packing.ts';
import { deleteSaved, listSaved, readSaved, SAVED_VERSION, saveDataset } from './saved-datasets.ts';

const { data } = buildGraph([
  ['a', 'p', '"é"'],
  ['_:b0', 'p', 'a'],
]);
const content = { ...packGraph(data), prefixes: { e: 'http://e/' }, report: emptyReport() };
const entry = (id) => ({ id, name: 'a.ttl', files: ['a.ttl'], triples: 2 });
const find = async (id) => (await listSaved()).find((saved) => saved.id === id);

test('a saved dataset comes back the same, until it is deleted', async () => {
  await saveDataset(entry('one'), content);
  const saved = await find('one');
  expect(await readSaved(saved)).toEqual({ data, prefixes: content.prefixes, report: content.report });
  await deleteSaved('one');
  expect(await find('one')).toBeUndefined();
  await expect(readSaved(saved)).rejects.toThrow(/has been deleted/);
});

test.each([
  [1, ['lists/found-names.ttl'], ['names.ttl']],
  [2, ['lists/found-names.ttl', 'inputs/clean.ttl'], ['found-names.ttl', 'clean.ttl']],
  [3, ['stored/annotated.ttl'], ['annotated.ttl']],
])('a dataset that version %i saved opens as its files do now', async (version, paths, names) => {
  const stored = JSON.parse(readFileSync(fixturePath(`stored/saved-version-${version}.json`), 'utf8'));
  await listSaved();
  const database = await openDB('akin-datasets');
  await database.put('entries', stored.entry, stored.entry.id);
  const bytes = new Blob([Buffer.from(stored.content.content, 'base64')]);
  const reifiers = stored.content.reifiers && Uint32Array.from(stored.content.reifiers);
  await database.put('contents', { ...stored.content, content: bytes, reifiers }, stored.entry.id);
  database.close();
  const files = paths.map((path, at) => ({
    name: names[at],
    content: new Blob([readFileSync(fixturePath(path))]),
  }));
  expect(await readSaved(await find(stored.entry.id))).toEqual(await readFiles(files));
});

test('a dataset is saved where the browser refuses a Blob', async () => {
  const { put } = IDBObjectStore.prototype;
  using refusing = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (value, key) {
    if (value.content instanceof Blob)
      throw new DOMException('Error preparing Blob/File data', 'UnknownError');
    return put.call(this, value, key);
  });
  await saveDataset(entry('private'), content);
  expect(refusing.mock.results[0].type).toBe('throw');
  expect((await readSaved(await find('private'))).data).toEqual(data);
});

test('a save that fails half-way leaves the earlier one whole', async () => {
  await saveDataset(entry('two'), content);
  const unstorable = { ...entry('two'), files: [() => {}] };
  await expect(saveDataset(unstorable, { ...content, prefixes: {} })).rejects.toThrow();
  expect((await readSaved(await find('two'))).prefixes).toEqual(content.prefixes);
});

test('another version or a damaged copy is refused, not misread', async () => {
  await saveDataset(entry('three'), { ...content, content: content.content.slice(4) });
  const saved = await find('three');
  await expect(readSaved(saved)).rejects.toThrow(/cannot be read/);
  await expect(readSaved({ ...saved, version: SAVED_VERSION + 1 })).rejects.toThrow(/another version/);
});

test('the id follows the triples and the name', () => {
  const other = buildGraph([
    ['a', 'p', '"é"'],
    ['a', 'p', '_:b0'],
  ]).data;
  const ids = [
    fingerprint(data, 'a'),
    fingerprint(structuredClone(data), 'a'),
    fingerprint(data, 'b'),
    fingerprint(other, 'a'),
  ];
  expect(ids.map((id) => ids.indexOf(id))).toEqual([0, 0, 2, 3]);
});

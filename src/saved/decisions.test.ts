import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import { openDB } from 'idb';
import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { fixturePath } from '../../e2e/support/shared.ts';
import { changeDecisions, decisionKey } from './decisions.ts';

test.each([
  [1, ['accepted cut', 'accepted pair', 'rejected pair']],
  [2, ['accepted cut', 'accepted pair', 'rejected pair', 'survives undefined', 'unsure pair']],
])('what version %i stored is still found whole, in either order', async (version, expected) => {
  vi.stubGlobal('indexedDB', new IDBFactory());
  const stored = JSON.parse(readFileSync(fixturePath(`stored/decisions-version-${version}.json`), 'utf8'));
  const database = await openDB('akin-decisions', version, {
    upgrade: (fresh) => fresh.createObjectStore('decisions'),
  });
  for (const [key, decision] of stored) await database.put('decisions', decision, key);
  database.close();
  let decisions;
  await changeDecisions(undefined, (read) => ((decisions = read), new Map()));
  const found = stored.map(([, { a, b }]) => decisions.get(decisionKey({ a: b, b: a }, 'any')));
  expect(found).toEqual(stored.map(([, entry]) => entry));
  expect(found.map(({ verdict, by }) => `${verdict} ${by}`).sort()).toEqual(expected);
});

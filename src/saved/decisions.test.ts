import 'fake-indexeddb/auto';
import { openDB } from 'idb';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fixturePath } from '../../e2e/support/shared.ts';
import { changeDecisions, decisionKey } from './decisions.ts';

test('decisions that version 1 stored are still found, in either order', async () => {
  const stored = JSON.parse(readFileSync(fixturePath('stored/decisions-version-1.json'), 'utf8'));
  const database = await openDB('akin-decisions', 1, {
    upgrade: (fresh) => fresh.createObjectStore('decisions'),
  });
  for (const [key, decision] of stored) await database.put('decisions', decision, key);
  database.close();
  let decisions;
  await changeDecisions(undefined, (read) => ((decisions = read), new Map()));
  const found = stored.map(([, { a, b }]) => decisions.get(decisionKey({ a: b, b: a }, 'any')));
  expect(found.map(({ verdict, by }) => `${verdict} ${by}`).sort()).toEqual([
    'accepted cut',
    'accepted pair',
    'rejected pair',
  ]);
});

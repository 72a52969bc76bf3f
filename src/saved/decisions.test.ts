import 'fake-indexeddb/auto';
import { openDB } from 'idb';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fixturePath } from '../../e2e/support/shared.ts';
import { decisionKey, readDecisions, writeDecisions } from './decisions.ts';

test('decisions that version 1 stored are still found, in either order', async () => {
  const stored = JSON.parse(readFileSync(fixturePath('stored/decisions-version-1.json'), 'utf8'));
  const database = await openDB('akin-decisions', 1, {
    upgrade: (fresh) => fresh.createObjectStore('decisions'),
  });
  for (const [key, decision] of stored) await database.put('decisions', decision, key);
  database.close();
  const decisions = await readDecisions('any');
  const found = stored.map(([, { a, b }]) => decisions.get(decisionKey({ a: b, b: a }, 'any')));
  expect(found.map(({ verdict, by }) => `${verdict} ${by}`).sort()).toEqual([
    'accepted cut',
    'accepted pair',
    'rejected pair',
  ]);
});

test('a decision on a blank node holds in its own dataset only, until it is taken back', async () => {
  const decision = { a: '_:b0', b: 'x:a', verdict: 'accepted', by: 'pair' };
  const key = decisionKey(decision, 'one');
  const holds = async (id) => [...(await readDecisions(id)).values()].some(({ a }) => a === '_:b0');
  await writeDecisions(new Map([[key, decision]]));
  expect([await holds('one'), await holds('two')]).toEqual([true, false]);
  await writeDecisions(new Map([[key, undefined]]));
  expect(await holds('one')).toBe(false);
});

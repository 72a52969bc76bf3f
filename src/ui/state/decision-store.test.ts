import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { decisionKey } from '../../saved/decisions.ts';
import { DecisionStore, ifUnchanged } from './decision-store.ts';

beforeEach(() => void vi.stubGlobal('indexedDB', new IDBFactory()));
afterEach(() => void vi.unstubAllGlobals());

/** A tab that hears nothing from the others, as if their messages were still on the way. */
const deafTab = () => new DecisionStore({ postMessage() {} });
const record = (a, verdict, id = 'id') => [
  decisionKey({ a, b: 'x:z' }, id),
  { a, b: 'x:z', verdict, by: 'pair' },
];
const decide = (tab, ...what) => tab.change(() => new Map([record(...what)]), [record(...what)[0]]);
const verdicts = (decisions) => [...decisions.values()].map(({ a, verdict }) => `${a} ${verdict}`).sort();

test('a step plans with what another tab has just stored, and counts only once it is stored itself', async () => {
  const [one, other] = [deafTab(), deafTab()];
  await one.read();
  await decide(other, 'x:a', 'rejected');
  const wanted = [record('x:a', 'accepted'), record('x:b', 'accepted')];
  const step = one.change((now) => new Map(wanted.filter(([key]) => !now.has(key))));
  expect([one.state.decisions.size, one.hasUnstored]).toEqual([0, true]);
  await step;
  expect(one.hasUnstored).toBe(false);
  expect(verdicts(await other.read())).toEqual(['x:a rejected', 'x:b accepted']);
});

test('undoing a step leaves what another tab has changed since', async () => {
  const [one, other] = [deafTab(), deafTab()];
  const { before, after } = await one.change(
    () => new Map([record('x:a', 'accepted'), record('x:b', 'accepted')]),
  );
  await decide(other, 'x:a', 'rejected');
  await one.change(ifUnchanged({ before: after, after: before }), [...after.keys()]);
  expect(verdicts(one.state.decisions)).toEqual(['x:a rejected']);
});

test('what the browser refuses stays in the page, and is stored when it lets up', async () => {
  const [tab, working] = [deafTab(), indexedDB];
  vi.stubGlobal('indexedDB', undefined);
  await decide(tab, 'x:a', 'rejected');
  expect(verdicts(await tab.read())).toEqual(['x:a rejected']);
  expect([tab.state.unsaved, tab.hasUnstored]).toEqual([true, true]);
  vi.stubGlobal('indexedDB', working);
  await decide(tab, 'x:b', 'accepted');
  expect([tab.state.unsaved, tab.hasUnstored]).toEqual([false, false]);
  expect(verdicts(await deafTab().read())).toEqual(['x:a rejected', 'x:b accepted']);
});

test('a grown dataset inherits the decisions on its blank nodes, and keeps those that it has', async () => {
  const tab = deafTab();
  const stored = [
    record('_:b0', 'accepted', 'small'),
    record('_:b1', 'accepted', 'small'),
    record('_:b1', 'rejected', 'grown'),
    record('_:b2', 'accepted', 'other'),
  ];
  await tab.change(() => new Map(stored));
  await tab.inherit('small', 'grown');
  expect(await tab.read()).toEqual(new Map([...stored, record('_:b0', 'accepted', 'grown')]));
});

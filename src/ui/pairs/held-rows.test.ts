import { expect, test } from 'vitest';
import { heldRows, rowOf } from './held-rows.ts';

const row = ([a, b], chance) => ({
  a: { term: a },
  b: { term: b },
  chance,
  suggested: chance > 0.5,
  doubtful: chance === 0.5,
});
const spelt = (rows) => rows.map(({ a, b, score }) => `${a.term}${b.term} ${score}`);
const shown = [row('ab', 0.9), row('cd', 0.5), row('ef', 0.5)].map(rowOf);

test('a refit changes the chances, but no row’s place or sides', () => {
  const rows = heldRows(shown, [row('ax', 0.8), row('fe', 0.7), row('cd', 0.1)], [row('ab', 0)]);
  expect(spelt(rows)).toEqual(['ab 0', 'cd 0.1', 'ef 0.7', 'ax 0.8']);
  expect(rows.map(({ match }) => match.suggested)).toEqual([false, false, true, true]);
});

test('a review adds only as many questions as have been settled', () => {
  const fresh = [row('gh', 0.5), row('ef', 0.5), row('ij', 0.5)];
  expect(spelt(heldRows(shown, fresh, [row('ab', 1), row('cd', 0)], 2))).toEqual([
    'ab 1',
    'cd 0',
    'ef 0.5',
    'gh 0.5',
  ]);
});

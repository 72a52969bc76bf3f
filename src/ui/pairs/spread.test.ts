import { expect, test } from 'vitest';
import { firstCut, spreadOf } from './spread.ts';

test.each([[[1, 1]], [[0.5]], [[0.9, 0.31, 0.3]], [[1, 1e-9]]])('the bins hold each of %j', (scores) => {
  const { low, high, counts } = spreadOf(scores);
  expect(counts.reduce((sum, count) => sum + count)).toBe(scores.length);
  expect(low <= scores.at(-1) && scores[0] <= high && low < high).toBe(true);
});

test('the cut starts under the upper of two groups, and under all of one tie', () => {
  expect(firstCut([0.9, 0.8, 0.7126, 0.3, 0.25, 0.2, 0.1])).toBe(0.712);
  expect(firstCut([0.4, 0.4, 0.4])).toBe(0.4);
});

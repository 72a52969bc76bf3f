import { expect, test } from 'vitest';
import { standingOf } from './standing-words.ts';
import { verdictWords } from './verdict-words.ts';

const TENTHS = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];

test.each([
  [0.75, { scores: TENTHS, kind: 'films' }, 'High for a best match: 7 of 9 films have none so close'],
  [
    0.5,
    { scores: TENTHS, isSample: true },
    'Typical for a best match: 4 of 9 sampled of its kind have none so close',
  ],
  [0, { scores: TENTHS, kind: 'films' }, 'Low for a best match: all 9 films have a closer one'],
  [
    1,
    { scores: Array(9).fill(1), kind: 'buoys' },
    'Typical for a best match: all 9 buoys have one just as close',
  ],
  [0.5, { scores: [0.1, 0.2] }, undefined],
])('a score of %s among %j', (score, best, words) => {
  const standing = standingOf(score, best);
  expect(standing && `${standing.verdict}: ${standing.figures}`).toBe(words);
});

test.each([
  [{ verdict: 'overlap', same: 2, close: 1 }, '2 in common, 1 close'],
  [{ verdict: 'overlap', close: 1 }, 'Some close'],
  [{ verdict: 'different', yearsApart: 107 }, 'Different, 107 years apart'],
  [{ verdict: 'same', same: 3, isPartial: true }, 'At least 3 in common, only some fetched'],
  [{ verdict: 'only a', isPartial: true }, 'Not known, only some fetched'],
  [{ verdict: 'only a', b: { isInParts: true } }, 'Not comparable'],
])('the verdict of %j', (row, words) => {
  expect(
    verdictWords({ same: 0, close: 0, a: {}, b: {}, ...row })
      .filter(Boolean)
      .join(', '),
  ).toBe(words);
});

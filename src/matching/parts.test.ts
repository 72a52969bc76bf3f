import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compete } from './competition.ts';
import { fitLogistic, sigmoid } from './logistic.ts';
import { commonLetters, MOST_LETTERS } from './subsequence.ts';

test('the bit-parallel subsequence is as long as the one from the plain table', () => {
  const text = fc.string({
    unit: fc.constantFrom('a', 'b', 'c', '語'),
    maxLength: MOST_LETTERS,
    size: 'max',
  });
  fc.assert(
    fc.property(text, text, (x, y) => {
      let row = Array.from({ length: y.length + 1 }, () => 0);
      for (const letter of x) {
        const next = [0];
        for (let j = 0; j < y.length; j++)
          next.push(letter === y[j] ? row[j] + 1 : Math.max(next[j], row[j + 1]));
        row = next;
      }
      expect(commonLetters(x, y)).toBe(row.at(-1) && (2 * row.at(-1)) / (x.length + y.length));
    }),
  );
});

test('logistic regression finds the shares of its examples, and leaves an unseen column at its prior', () => {
  const example = (ones, label, weight) => ({ features: { values: [1], ones }, label, weight });
  const examples = [example([], 1, 100), example([], 0, 300), example([1], 1, 900), example([1], 0, 100)];
  const [bias, weight, unseen] = fitLogistic(examples, Float64Array.of(0, 0, 7), () => 1e-6);
  expect([sigmoid(bias), sigmoid(bias + weight), unseen]).toEqual([
    expect.closeTo(0.25),
    expect.closeTo(0.9),
    7,
  ]);
});

test('competition gives the exact chances on a chain of pairs', () => {
  // The matchings are: none, each pair alone, and the first with the last.
  const pairs = [
    { a: 0, b: 2 },
    { a: 0, b: 3 },
    { a: 1, b: 3 },
  ];
  const total = 1 + 2 + 5 + 3 + 2 * 3;
  const chances = compete(pairs, Float64Array.of(2, 5, 3).map(Math.log), 4).map(sigmoid);
  expect([...chances]).toEqual([8, 5, 9].map((odds) => expect.closeTo(odds / total, 6)));
});

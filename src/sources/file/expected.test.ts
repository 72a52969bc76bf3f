import { expect, test } from 'vitest';
import { fixturePath } from '../../../e2e/support/shared.ts';
import { call, json, lensOf, open } from './testing/expected.ts';

test.each(json(fixturePath('paper.json')))('$file: $a and $b with $settings', async (row) => {
  const source = await open(`public/samples/${row.file}`);
  const rows = { shared: 2, a: 2, b: 2 };
  const { score, numerator, denominator, features } = await source.compare(
    { a: row.a, b: row.b, rows, ...lensOf(row.settings) },
    call,
  );
  expect({ score, numerator, denominator }).toEqual({
    score: row.numerator / row.denominator,
    numerator: row.numerator,
    denominator: row.denominator,
  });
  const { rows: listed, rest } = features.shared;
  expect(listed.reduce((sum, feature) => sum + feature.contribution, rest.contribution)).toBeCloseTo(
    score,
    12,
  );
});

import { expect, test } from 'vitest';
import { resultsAsCsv } from './export-results.ts';

test('a number keeps every digit, and only text is guarded as a formula', async () => {
  const numbers = ['-0.123456789012345678', '-12345678901234567890', '-0.00000001', '-1.50', '+2E3'];
  const cells = [...numbers, '-1+2'].map((text) => [`"${text}"^^<x:number>`]);
  const csv = await resultsAsCsv(['n'], [...cells, ['"=3"']]).text();
  expect(csv.trim().split('\r\n')).toEqual(['n', ...numbers, `"'-1+2"`, `"'=3"`]);
});

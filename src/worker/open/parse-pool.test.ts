import { expose } from 'comlink';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { parsePool } from './parse-pool.ts';

const syntax = { format: 'nq' } as const;

beforeEach(() => void vi.stubGlobal('navigator', { hardwareConcurrency: 2 }));
afterEach(() => void vi.unstubAllGlobals());

test('parsers are started as batches come, and take turns', async () => {
  let started = 0;
  const parse = parsePool((port) => {
    const parser = started++;
    expose((batch) => [`${batch} by ${parser}`], port);
    return new Promise(() => {});
  });
  expect(started).toBe(0);
  const rows = await Promise.all(['a', 'b', 'c'].map((batch) => parse(batch, syntax)));
  expect(rows.flat()).toEqual(['a by 0', 'b by 1', 'c by 0']);
});

test('the batches of a parser that ends or cannot start are handed back', async () => {
  const runParser = vi.fn().mockResolvedValueOnce(undefined).mockRejectedValueOnce(new Error('No worker'));
  const parse = parsePool(runParser);
  for (const batch of ['a', 'b', 'c']) expect(await parse(batch, syntax)).toBeUndefined();
});

import { expect, test } from 'vitest';
import { finish } from '../graph/work.ts';
import { seal, unseal } from './sealing.ts';

const shared = Int32Array.of(-1, 2);
const VALUE = {
  text: 'Amélie "$"',
  odd: Uint8Array.of(9, 1, 2, 3, 9).subarray(1, 4),
  none: new Float32Array(),
  nested: [{ weights: Float32Array.of(0.1), paths: Uint16Array.of(7), shared }, shared],
  map: new Map([[4, [[1, 2]]]]),
};

test('gives back arrays and Maps at any depth, and an array that stood twice as one', async () => {
  const back = await unseal(finish(seal(VALUE)));
  expect(back).toEqual(VALUE);
  expect(back.nested[0].shared).toBe(back.nested[1]);
});

test('gives back arrays that span several chunks', async () => {
  const long = new Uint8Array(9_000_001).map((_, at) => at % 251);
  const back = await unseal(finish(seal({ long, after: shared })));
  expect(Buffer.compare(back.long, long)).toBe(0);
  expect(back.after).toEqual(shared);
});

test('notices any changed byte, and a missing end', async () => {
  const sealed = finish(seal(VALUE));
  const bytes = new Uint8Array(await sealed.content.arrayBuffer());
  for (let at = 0; at < bytes.length; at++) {
    const content = new Blob([bytes.with(at, bytes[at] ^ 0x10)]);
    await expect(unseal({ ...sealed, content })).rejects.toThrow('checksum');
  }
  await expect(unseal({ ...sealed, content: sealed.content.slice(0, -4) })).rejects.toThrow('checksum');
});

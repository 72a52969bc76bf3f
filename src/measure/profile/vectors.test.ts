import { expect, test } from 'vitest';
import { VectorsWriter } from './vectors.ts';

test('paths keep their numbers when one needs more than two bytes', () => {
  const paths = Array.from({ length: 3000 }, (_, at) => (at < 100 ? at : 65_400 + at));
  const writer = new VectorsWriter(paths.length);
  for (const path of paths) {
    writer.push(0, 1, path);
    writer.end();
  }
  expect([...writer.finish().paths]).toEqual(paths);
});

import { expect, test } from 'vitest';
import { Graph } from '../../graph/graph.ts';
import { createFileSource } from '../file/file-source.ts';
import { readFiles } from '../../read/read-files.ts';
import { CALL, films, lensOf, serve } from './testing/harness.ts';

test('a snapshot reads back with the same scores among its entities, and nothing deeper', async () => {
  const { connect, file } = await serve([
    ...films(30),
    ['x:film1', 'x:said', '_:b'],
    ['_:b', 'x:text', '"a \\"line\\"\nbreak"'],
    ['x:town2', 'x:in', 'x:land'],
  ]);
  const entities = ['x:film1', 'x:film4', 'x:film11'];
  const { turtle, triples, cut } = await (
    await connect()
  ).snapshot({ ...lensOf(), entities, depth: 2 }, CALL);
  const graph = new Graph((await readFiles([{ name: 'snapshot.ttl', content: new Blob([turtle]) }])).data);
  expect([graph.tripleCount, cut]).toEqual([triples, []]);
  const ask = { ...lensOf({ k: 2 }), entities };
  expect(await createFileSource(graph).matrix(ask, CALL)).toEqual(await file.matrix(ask, CALL));
  expect([graph.find('x:town2') !== undefined, graph.find('x:land')]).toEqual([true, undefined]);
});

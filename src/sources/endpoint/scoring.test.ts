import { expect, test } from 'vitest';
import { PRESETS } from '../../measure/settings.ts';
import { CALL, films, lensOf, scoresOf, serve, similarTo } from './testing/harness.ts';

const UNKNOWN = ['x:nobody', '_:b9', 'x:odd name'];

test.each(['auto', 'paper'])('under %s, a matrix leaves out the pins that a source lacks', async (preset) => {
  const { connect, file } = await serve(films(12));
  const lens = lensOf({ ...PRESETS[preset], k: 1 });
  for (const source of [file, await connect()]) {
    const matrix = await source.matrix({ ...lens, entities: [...UNKNOWN, 'x:film4', 'x:film1'] }, CALL);
    const plain = await source.matrix({ ...lens, entities: ['x:film4', 'x:film1'] }, CALL);
    expect(matrix).toEqual({ ...plain, unknown: UNKNOWN });
    expect(Boolean(matrix.estimated)).toBe(source !== file && preset === 'auto');
    expect(await source.matrix({ ...lens, entities: UNKNOWN }, CALL)).toMatchObject({
      scores: [],
      unknown: UNKNOWN,
    });
  }
});

test('a list and its comparisons leave out the examples that a source lacks, but not the entity', async () => {
  const { connect, file } = await serve(films(12));
  const ask = { ...similarTo('x:film1', PRESETS.auto), more: ['x:film2'], less: [] };
  const steered = { ...ask, more: ['x:nobody', 'x:film2'], less: ['_:b9'] };
  for (const source of [file, await connect()]) {
    const list = await source.similar(steered, CALL);
    expect(list.unknown).toEqual(['x:nobody', '_:b9']);
    expect(scoresOf(list)).toEqual(scoresOf(await source.similar(ask, CALL)));
    const [{ entity, score }] = list.rows;
    const pair = { ...steered, a: 'x:film1', b: entity.term, rows: { shared: 1, a: 1, b: 1 } };
    expect((await source.compare(pair, CALL)).score).toBeCloseTo(score, 6);
    await expect(source.similar({ ...steered, entity: 'x:nobody' }, CALL)).rejects.toThrow(
      'holds nothing about',
    );
  }
});

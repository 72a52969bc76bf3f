import { expect, test } from 'vitest';
import { buildGraph } from '../../graph/builder.ts';
import { PRESET_KEYS, PRESETS } from '../../measure/settings.ts';
import { CALL, films, similarTo } from '../endpoint/testing/harness.ts';
import { createFileSource } from './file-source.ts';

const rising = (scores) => scores.toSorted((x, y) => x - y);

test.each([...PRESET_KEYS, 'weighed'])(
  'under %s, they are the first rows of the kind’s lists',
  async (key) => {
    const settings = PRESETS[key] ?? { ...PRESETS.auto, importance: [['x:genre', 4]] };
    const source = createFileSource(buildGraph(films(24)));
    const asked = source.bestMatches(similarTo('x:film0', settings), CALL);
    const firsts = [];
    for (let at = 0; at < 24; at++)
      firsts.push((await source.similar(similarTo(`x:film${at}`, settings), CALL)).rows[0].score);
    const { scores, ...rest } = (await asked)!;
    expect(rising(scores)).toEqual(rising(firsts));
    expect(rest).toEqual({ kind: 'films', isSample: false });
  },
);

test('a large kind goes by a sample, which neither the order of the triples nor other questions change', async () => {
  const ask = similarTo('x:film3', PRESETS.auto);
  const [calm, busy] = [films(900), films(900).toReversed()].map((triples) =>
    createFileSource(buildGraph(triples)),
  );
  const expected = await calm.bestMatches(ask, CALL);
  expect(expected).toMatchObject({ isSample: true, scores: { length: 100 } });
  const asked = busy.bestMatches(ask, CALL);
  for (let at = 0; at < 4; at++) {
    await new Promise((resolve) => setTimeout(resolve, 110));
    await busy.similar(similarTo(`x:film${at}`, PRESETS.paper), CALL);
  }
  expect(await asked).toEqual(expected);
});

test('a list that is asked for later comes first, and the question can be cancelled', async () => {
  const source = createFileSource(buildGraph(films(300)));
  const ask = similarTo('x:film3', PRESETS.auto);
  const controller = new AbortController();
  const asked = source.bestMatches(ask, { signal: controller.signal });
  expect(await Promise.race([asked, source.similar(ask, CALL)])).toHaveProperty('rows');
  controller.abort();
  await expect(asked).rejects.toThrow('aborted');
});

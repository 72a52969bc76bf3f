import { expect, onTestFinished, test, vi } from 'vitest';
import { buildGraph } from '../../graph/builder.ts';
import { OWL_SAME_AS, RDF_TYPE } from '../../facts/roles.ts';
import { PRESETS } from '../../measure/settings.ts';
import { startFileSource } from './testing/start.ts';

const call = { signal: new AbortController().signal };
const lens = { settings: PRESETS.recommended, languages: ['en'] };
const range = (count) => [...Array(count).keys()];
const sourceOf = (triples) => startFileSource(buildGraph(triples).data, {});
const similarTo = (source, entity, more = {}, during = call) =>
  source.similar({ entity, limit: 10, filters: [], effort: 1, ...lens, ...more }, during);
const labelled = (iri, kind) => [
  [iri, RDF_TYPE, kind],
  [iri, 'http://www.w3.org/2000/01/rdf-schema#label', `"${iri}"`],
];

test('the radius reaches as far as the facts that tell entities apart', async () => {
  const works = (facts) =>
    range(120).flatMap((n) => [
      ...labelled(`x:work${n}`, 'x:Work'),
      ...facts(`x:work${n}`, `x:artist${n % 40}`),
    ]);
  const radiusOf = async (triples) => (await (await sourceOf(triples)).settings(lens, call)).resolved.k;
  expect(await radiusOf(works((work, artist) => [[work, 'x:by', artist]]))).toBe(1);
  const through = (middle) =>
    works((work, artist) => [
      [work, 'x:made', middle(work)],
      [middle(work), 'x:by', artist],
    ]);
  expect(await radiusOf(through((work) => `${work}/making`))).toBe(2);
  expect(await radiusOf(through((work) => `_:${work.slice(2)}`))).toBe(1);
});

test('the radius stays short of one that takes in the whole graph', async () => {
  const source = await sourceOf(
    range(20_000).flatMap((n) => [
      ['x:hub', 'x:has', `x:e${n}`],
      [`x:e${n}`, 'x:near', 'x:other'],
    ]),
  );
  const { resolved, radiusReason } = await source.settings(lens, call);
  expect(resolved.k).toBe(1);
  expect(radiusReason).toContain('Radius 2 would take in too much');
});

test('entities that owl:sameAs joins are one, whichever is asked for', async () => {
  const source = await sourceOf([
    ['x:a', 'x:p', 'x:v'],
    ['x:twin', 'x:p', 'x:w'],
    ['x:a', OWL_SAME_AS, 'x:twin'],
    ['x:b', 'x:p', 'x:v'],
    ['x:b', 'x:p', 'x:w'],
  ]);
  for (const entity of ['x:a', 'x:twin']) {
    const { rows } = await similarTo(source, entity, { settings: { ...PRESETS.recommended, k: 1 } });
    expect(rows.map((row) => [row.entity.term, row.score])).toEqual([['x:b', 1]]);
  }
});

test('filters apply before the list is cut, and a tie beyond the cut is told', async () => {
  const source = await sourceOf([...range(30).map((n) => [`x:e${n}`, 'x:p', 'x:v']), ['x:e9', 'x:q', 'x:w']]);
  const settings = { ...PRESETS.paper, k: 1 };
  expect(await similarTo(source, 'x:e0', { settings, limit: 27 })).toMatchObject({ tiedBeyond: true });
  expect(await similarTo(source, 'x:e0', { settings, limit: 28 })).toMatchObject({ tiedBeyond: false });
  const { rows } = await similarTo(source, 'x:e0', {
    settings,
    limit: 1,
    filters: [{ property: 'x:q', value: 'x:w' }],
  });
  expect(rows.map((row) => row.entity.term)).toEqual(['x:e9']);
});

test('a ranking that is cancelled midway stops there, and the next is unharmed', async () => {
  const triples = range(4000).flatMap((n) =>
    [1, 7, 31].map((stride) => [`x:e${n}`, 'x:p', `x:e${(n * stride + 1) % 4000}`]),
  );
  const wide = { settings: { ...PRESETS.recommended, k: 5 }, limit: 200 };
  const expected = await similarTo(await sourceOf(triples), 'x:e2', wide);
  const source = await sourceOf(triples);
  // On a clock that leaps, the ranking reports and pauses at every step, however fast the machine is.
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 1000));
  onTestFinished(() => clock.mockRestore());

  const stop = new AbortController();
  const onProgress = vi.fn(() => onProgress.mock.calls.length === 3 && stop.abort());
  const cancelled = similarTo(source, 'x:e1', wide, { signal: stop.signal, onProgress });
  const next = similarTo(source, 'x:e2', wide);
  await expect(cancelled).rejects.toThrow(/abort/i);
  expect(await next).toEqual(expected);
  expect(onProgress).toHaveBeenCalledTimes(3);
  expect(onProgress.mock.lastCall[0].fraction).toBeGreaterThan(0);
  expect(onProgress.mock.lastCall[0].fraction).toBeLessThan(1);
});

import { describe, expect, test } from 'vitest';
import { Graph } from '../../graph/graph.ts';
import { localName } from '../../graph/term.ts';
import { PRESETS } from '../../measure/settings.ts';
import { ListMaker } from '../../precompute/list-maker.ts';
import { readFiles } from '../../read/read-files.ts';
import { createFileSource } from './file-source.ts';

const EX = 'http://example.org/';
const call = { signal: new AbortController().signal };
const FILMS = `
  :alien a :Film ; :director :scott ; :actor :weaver, :hurt ; :genre :horror ; :plot "A crew meets a creature" .
  :legend a :Film ; :director :scott ; :actor :cruise ; :genre :fantasy .
  :copycat a :Film ; :director :amiel ; :actor :weaver, :hurt ; :genre :thriller .
  :carrie a :Film ; :director :depalma ; :actor :spacek ; :genre :horror .
  :thing a :Film ; :director :carpenter ; :actor :russell ; :genre :horror ; :plot "A creature in the ice" .
  :willow a :Film ; :director :howard ; :actor :kilmer ; :genre :fantasy .`;

async function open(turtle) {
  const { data } = await readFiles([
    { name: 'test.ttl', content: new Blob([`@prefix : <${EX}> .`, turtle]) },
  ]);
  const graph = new Graph(data);
  const source = createFileSource(graph);
  const askOf = ({ importance = {}, more = [], less = [], preset = 'auto' }) => ({
    settings: {
      ...PRESETS[preset],
      importance: Object.entries(importance).map(([name, factor]) => [EX + name, factor]),
    },
    more: more.map((name) => EX + name),
    less: less.map((name) => EX + name),
    languages: ['en'],
  });
  const list = (name, steering = {}) =>
    source.similar({ entity: EX + name, limit: 5, filters: [], effort: 1, ...askOf(steering) }, call);
  const scores = async (name, steering) =>
    Object.fromEntries(
      (await list(name, steering)).rows.map(({ entity, score }) => [localName(entity.term), score]),
    );
  const order = async (name, steering) =>
    (await list(name, steering)).rows
      .filter((row) => !row.otherKind)
      .map((row) => localName(row.entity.term));
  return { graph, source, askOf, list, scores, order };
}

describe('importance', () => {
  test('decides which property leads, and 1 brings the first list back', async () => {
    const { order, scores } = await open(FILMS);
    const usual = await scores('alien');
    expect(Object.keys(usual)[0]).toBe('copycat');
    expect((await order('alien', { importance: { director: 4 } }))[0]).toBe('legend');
    expect((await order('alien', { importance: { genre: 4 } })).slice(0, 2).sort()).toEqual([
      'carrie',
      'thing',
    ]);
    expect(await order('alien', { importance: { actor: 0 } })).not.toContain('copycat');
    expect(await scores('alien', { importance: { actor: 1 } })).toEqual(usual);
  });

  test('multiplies the weights of the worked example', async () => {
    const { scores } = await open(`:alien a :Film ; :director :scott ; :genre :horror .
      :legend a :Film ; :director :scott ; :genre :fantasy . :halloween a :Film ; :genre :horror .
      :carrie a :Film ; :genre :horror . :willow a :Film ; :genre :fantasy .`);
    const { legend } = await scores('alien', { importance: { director: 2 } });
    expect(legend).toBeCloseTo((2 * 4) / (2.785 + 3 + (3.26 + 3)), 3);
  });

  test('reaches words, the links behind a connector, and a neighbour’s facts', async () => {
    const reasons = async (turtle, name, importance) =>
      JSON.stringify((await (await open(turtle)).list(name, { importance })).rows.map((row) => row.reasons));
    const homes = `:ann a :P ; :home [ :town :york ] . :bob a :P ; :home [ :town :york ] . :cy a :P ; :home [ :town :bath ] .`;
    const bands = ['a', 'b', 'c', 'd']
      .map(
        (band, at) =>
          `:${band} a :Band . :${band}1 a :Album ; :name "${band}1" ; :artist :${band} ; :producer :p${at >> 1} .`,
      )
      .join('\n');
    for (const [turtle, name, properties, word] of [
      [FILMS, 'alien', ['plot'], 'creature'],
      [homes, 'ann', ['home', 'town'], 'york'],
      [bands, 'a', ['artist', 'producer'], 'p0'],
    ]) {
      expect(await reasons(turtle, name, {})).toContain(word);
      for (const property of properties)
        expect(await reasons(turtle, name, { [property]: 0 })).not.toContain(word);
    }
  });

  test('of 0 spares what also comes by another property, and the reason names that one', async () => {
    const { list } = await open(
      `:a a :F ; :actor :clint ; :director :clint . :b a :F ; :director :clint . :c a :F ; :director :ron .`,
    );
    const [row] = (await list('a', { importance: { actor: 0 } })).rows;
    expect(row.reasons.map(({ via, property }) => [via, property.term])).toEqual([
      ['director', `${EX}director`],
    ]);
  });
});

describe('examples', () => {
  test('make what they have in common count more, and are not listed', async () => {
    const { order } = await open(FILMS);
    const listed = await order('alien', { more: ['carrie'] });
    expect(listed[0]).toBe('thing');
    expect(listed).not.toContain('carrie');
    expect(await order('alien', { more: ['legend'] })).toContain('willow');
  });

  test('a counter-example lowers only what shares its features', async () => {
    const { scores } = await open(FILMS);
    const [before, after] = [await scores('alien'), await scores('alien', { less: ['carrie'] })];
    expect(after.carrie).toBeUndefined();
    expect(after.thing).toBeLessThan(0.7 * before.thing);
    expect(after.legend).toBe(before.legend);
  });

  test('the comparison leads through the example that has the feature, and the export names all', async () => {
    const { source, askOf } = await open(FILMS);
    const ask = {
      a: `${EX}alien`,
      b: `${EX}willow`,
      ...askOf({ more: ['legend'], less: ['carrie'], importance: { genre: 2 } }),
    };
    const { features } = await source.compare({ ...ask, rows: { shared: 9, a: 9, b: 9 } }, call);
    expect(features.shared.rows[0].a.path.map(({ node }) => node.label)).toEqual(['legend', 'fantasy']);
    expect(await source.subgraphs(ask, call)).toContain(
      `# With A, the example: <${EX}legend>\n# Counter-example: <${EX}carrie>\n# Importance 2: <${EX}genre>\n`,
    );
  });

  test('one that the dataset lacks is named', async () => {
    expect((await (await open(FILMS)).list('alien', { more: ['nobody'] })).unknown).toEqual([`${EX}nobody`]);
  });
});

test('precomputed lists answer only for the weights that they were made with', async () => {
  const { graph, source, askOf, list } = await open(FILMS);
  const made = { importance: { director: 4 } };
  const live = await list('alien', made);
  const plan = await source.planLists({ settings: askOf(made).settings, classes: [] }, call);
  await source.adoptLists({ lists: new ListMaker(graph).lists(plan.settings, plan.entities, 5) }, call);
  expect(await list('alien', made)).toEqual({ ...live, precomputed: true });
  for (const other of [
    {},
    { importance: { director: 3 } },
    { ...made, more: ['thing'] },
    { ...made, less: ['thing'] },
  ])
    expect((await list('alien', other)).precomputed).toBe(false);
});

import { readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { filmGraph, FILMS } from '../../../e2e/bench/film-graph.ts';
import { adoptFacts, readFacts } from '../../facts/read-facts.ts';
import { Graph } from '../../graph/graph.ts';
import { finish } from '../../graph/work.ts';
import { ProfileBuilder } from '../../measure/profile/builder.ts';
import { Profiles } from '../../measure/profile/profiles.ts';
import { PRESETS } from '../../measure/settings.ts';
import { Engine } from '../../ranking/engine.ts';
import { readFiles } from '../../read/read-files.ts';
import { seal, unseal } from '../../saved/sealing.ts';
import { createFileSource, startFileSource } from './file-source.ts';

const call = { signal: new AbortController().signal };
const lens = { settings: PRESETS.auto, languages: ['en'] };
const ROWS = { shared: 99, a: 99, b: 99 };
const PREFIXES = `@prefix : <${FILMS}> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
  @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .\n`;
/** Each way in which the facts come to differ from the triples. */
const REWRITTEN = `${PREFIXES}
  :a a :Boat ; rdfs:label "Anna" ; :crew (:x :y) ; owl:sameAs :a2 . :a2 :port :p {| :since 1990 |} .
  :b a :Boat ; rdfs:label "Berta" ; :crew (:x :z) ; :port :p ; owl:deprecated true . :c a :Boat ; :port :p ; :crew :x .
  :Boat rdfs:subClassOf [ owl:onProperty :floatsOn ; owl:hasValue :water ] .`;

const read = async (text) => (await readFiles([{ name: 'test.ttl', content: new Blob([text]) }])).data;
const graphOf = (data) => new Graph(structuredClone(data));
const start = (data, elsewhere, graph = graphOf(data)) =>
  startFileSource(graph, {}, new Engine(graph), elsewhere);

function memoryCache() {
  const held = new Map();
  const names = new Set();
  return {
    held,
    names,
    read: async (name) => held.get(name) && unseal(held.get(name)),
    *write(name, value) {
      held.set(name, yield* seal(value));
      names.add(name);
    },
  };
}

/** A worker's part, on a graph and a numbering of its own. */
function otherCore(data, { fails = false } = {}) {
  const graph = graphOf(data);
  const core = { jobs: 0, isBusy: false };
  let measure;
  const job = async (work) => {
    await new Promise((resolve) => setTimeout(resolve, 5));
    core.isBusy = false;
    return fails ? undefined : work();
  };
  const deriver = {
    wordIndex: () => job(() => undefined),
    profiles: (facts, settings, ids) =>
      job(() => {
        core.jobs++;
        adoptFacts(graph, structuredClone(facts));
        measure ??= new Profiles(readFacts(graph, settings.roles, settings.sameAs), settings);
        const kinds = ids.map((id) => measure.kinds.get(id));
        finish(measure.prepare(kinds));
        return structuredClone(finish(measure.toPortable(kinds)));
      }),
  };
  return Object.assign(core, { take: () => (core.isBusy ? undefined : ((core.isBusy = true), deriver)) });
}

/** All that the page shows of some entities, across all kinds and under an importance too. */
async function answers(source, entities, settings = {}) {
  const all = [];
  for (const entity of entities) {
    const own = { ...lens, settings: { ...lens.settings, candidates: 'any', ...settings } };
    const ask = { ...own, entity, limit: 10, filters: [], effort: 1 };
    const list = await source.similar(ask, call);
    const importance = [[list.rows[0].shares[0].property.term, 0.25]];
    all.push(
      list,
      await source.similar({ ...ask, settings: { ...own.settings, importance } }, call),
      await source.compare({ ...own, a: entity, b: list.rows[0].entity.term, rows: ROWS }, call),
      await source.entity({ ...own, entity }, call),
      await source.search({ ...own, text: list.entity.label, limit: 5 }, call),
    );
  }
  return all;
}

const GENERATED = ['person/3', 'film/7', 'country/1'].map((name) => FILMS + name);
const generated = await read([...filmGraph(30_000)].join(''));
const sample = await read(readFileSync(new URL('../../../public/samples/films.ttl', import.meta.url)));
const startsOf = async (data) =>
  (await createFileSource(graphOf(data)).overview(lens, call)).starts.slice(0, 4).map(({ term }) => term);

async function filledCache(data, entities) {
  const cache = memoryCache();
  await answers(await start(data, { cache }), entities);
  const kinds = new Profiles(
    readFacts(graphOf(data), (await createFileSource(graphOf(data)).settings(lens, call)).roles, 'join'),
    { ignore: [], ignoreValue: [], ignoreWord: [] },
  ).kinds;
  const comparable = [...kinds.values()].filter(({ connects }) => !connects).map(({ id }) => String(id));
  await expect
    .poll(() => [...cache.names].flatMap((name) => name.split(/[ ,]/)), { timeout: 60_000 })
    .toEqual(expect.arrayContaining(['facts', 'words', ...comparable]));
  return cache;
}

describe('the cache', async () => {
  test.each([
    ['a generated graph', generated, GENERATED],
    ['the film sample', sample, await startsOf(sample)],
    ['twins, lists, restrictions and annotations', await read(REWRITTEN), [`${FILMS}a`, `${FILMS}c`]],
  ])('gives the same answers on %s, and no profile is made again', async (_, data, entities) => {
    const expected = await answers(createFileSource(graphOf(data)), entities);
    const cache = await filledCache(data, entities);
    const build = vi.spyOn(ProfileBuilder.prototype, 'build');
    // In another order, so that the features get other numbers.
    const reopened = await start(data, { cache });
    await answers(reopened, entities.toReversed());
    expect(await answers(reopened, entities)).toEqual(expected);
    expect(build).not.toHaveBeenCalled();
    build.mockRestore();
  });

  test('makes anew what it has lost, and is not used under other settings', async () => {
    const cache = await filledCache(generated, GENERATED);
    const plain = createFileSource(graphOf(generated));
    const ignore = [`${FILMS}genre`];
    expect(await answers(await start(generated, { cache }), GENERATED, { ignore })).toEqual(
      await answers(plain, GENERATED, { ignore }),
    );
    [...cache.names].forEach((name, at) => at % 2 === 0 && cache.held.delete(name));
    expect(await answers(await start(generated, { cache }), GENERATED)).toEqual(
      await answers(plain, GENERATED),
    );
  });
});

test.each([false, true])('another core changes no answer; it fails: %s', async (fails) => {
  const derivers = otherCore(generated, { fails });
  expect(await answers(await start(generated, { derivers }), GENERATED)).toEqual(
    await answers(createFileSource(graphOf(generated)), GENERATED),
  );
  expect(derivers.jobs > 0).toBe(!fails);
});

test('a small kind’s own rows come before other kinds fill its list, and stay first', async () => {
  const source = createFileSource(graphOf(generated));
  const ask = { ...lens, entity: `${FILMS}genre/1`, limit: 60, filters: [], effort: 1 };
  const partials = [];
  const onProgress = ({ partial }) => partial && partials.push(partial);
  const { rows } = await source.similar(ask, { ...call, onProgress });
  expect(rows.at(-1).otherKind).toBe(true);
  expect(partials).toMatchObject([{ exact: false, rows: rows.filter(({ otherKind }) => !otherKind) }]);
  await source.similar(ask, { ...call, onProgress });
  expect(partials).toHaveLength(1);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildGraph } from '../../graph/builder.ts';
import { RDF } from '../../graph/namespaces.ts';
import { isIri } from '../../graph/term.ts';
import { richTriples } from '../../measure/profile/testing/graphs.ts';
import { resolveSettings } from '../../measure/resolve.ts';
import { PRESETS } from '../../measure/settings.ts';
import { Engine } from '../../ranking/engine.ts';
import { createFileSource } from './file-source.ts';

const call = { signal: new AbortController().signal };
const ALL = { shared: 1e6, a: 1e6, b: 1e6 };
const someSettings = fc
  .record({
    sameAs: fc.constantFrom('join', 'link'),
    ignoreDefaults: fc.boolean(),
    ignore: fc.subarray(['x:q', 'x:note']),
    candidates: fc.constantFrom('kind', 'any'),
    importance: fc.oneof(
      fc.constant([]),
      fc.subarray([
        ['x:p', 0],
        ['x:q', 3],
        ['x:note', 0.5],
        [`${RDF}type`, 4],
      ]),
    ),
  })
  .map((some) => ({ ...PRESETS.auto, ...some }));

function open(triples, settings) {
  const graph = buildGraph(triples);
  const engine = new Engine(graph);
  const source = createFileSource(graph, {}, engine);
  const lens = { settings, languages: ['en'] };
  const ranker = engine.profileRanker({ ...resolveSettings(graph, settings), k: 2 });
  const nodes = [...ranker.measure.entities.keys()].filter((node) => ranker.measure.entities[node]);
  const scores = async (entities) => (await source.matrix({ entities, ...lens }, call)).scores;
  return { graph, source, lens, ranker, nodes, terms: nodes.map((node) => graph.term(node)), scores };
}

const holds = (numRuns, check, ...more) =>
  fc.assert(fc.asyncProperty(richTriples(14, 90), someSettings, ...more, check), { seed: 11, numRuns });

test('a score is symmetric, lies from 0 to 1, is 1 for an entity and itself, and is the sum of its parts', async () => {
  let between = 0;
  await holds(40, async (triples, settings) => {
    const { source, lens, terms } = open(triples, settings);
    for (const [i, a] of terms.entries()) {
      for (const b of terms.slice(i, i + 4)) {
        const [there, back] = await Promise.all(
          [
            { a, b },
            { a: b, b: a },
          ].map((pair) => source.compare({ ...pair, rows: ALL, ...lens }, call)),
        );
        const { score, features } = there;
        expect(back.score).toBeCloseTo(score, 10);
        expect(a === b ? score === 1 : score >= 0 && score <= 1).toBe(true);
        expect(features.shared.rows.reduce((sum, row) => sum + row.contribution, 0)).toBeCloseTo(score, 9);
        expect(
          features.shared.rows.every(
            (row) => row.contribution > 0 && row.a.path.length > 0 && row.b.path.length > 0,
          ),
        ).toBe(true);
        if (score > 0 && score < 1) between++;
      }
    }
  });
  expect(between).toBeGreaterThan(300);
});

test('scores depend neither on the order of the triples nor on the names of blank nodes', async () => {
  await holds(
    150,
    async (triples, settings, keys) => {
      const renamed = (term) =>
        term.startsWith('_:') ? `_:c${keys[Number(term.slice(3))]}-${term.slice(3)}` : term;
      const shuffled = triples
        .map((triple, i) => ({ triple: triple.map(renamed), key: keys[i] }))
        .sort((x, y) => x.key - y.key)
        .map(({ triple }) => triple);
      const [one, other] = [open(triples, settings), open(shuffled, settings)];
      const iris = one.terms.filter(isIri);
      const [before, after] = [await one.scores(iris), await other.scores(iris)].map((scores) =>
        scores.flat(),
      );
      expect(Math.max(0, ...before.map((score, i) => Math.abs(score - after[i])))).toBeLessThan(1e-6);
    },
    fc.array(fc.nat(999), { minLength: 90, maxLength: 90 }),
  );
});

test('the top L is what scoring every pair of profiles naively gives', async () => {
  let rowCount = 0;
  await holds(
    60,
    async (triples, settings, limit) => {
      const { graph, source, lens, ranker, nodes, terms, scores } = open(triples, settings);
      await scores(terms);
      const { measure } = ranker;
      const vectorOf = (node) => {
        const { features, weights } = measure.profile(node);
        return new Map([...features].map((feature, i) => [feature, weights[i]]));
      };
      const product = (x, y) =>
        [...x].reduce((sum, [feature, weight]) => sum + weight * (y.get(feature) ?? 0), 0);
      for (const a of nodes) {
        const x = vectorOf(a);
        const alike = settings.candidates === 'kind' ? ranker.alike(a) : measure.entities;
        const expected = nodes
          .filter((b) => b !== a && measure.kindOf(b).connects === measure.kindOf(a).connects)
          .map((b) => ({ b, y: vectorOf(b) }))
          .map(({ b, y }) => ({
            b,
            score: Math.round(((2 * product(x, y)) / (product(x, x) + product(y, y))) * 2 ** 36) / 2 ** 36,
          }))
          .filter(({ score }) => score > 0)
          .sort((p, q) => alike[q.b] - alike[p.b] || q.score - p.score || p.b - q.b)
          .slice(0, limit);
        const list = await source.similar(
          { entity: graph.term(a), limit, filters: [], effort: 1, ...lens },
          call,
        );
        expect(list.rows.map((row) => row.entity.term)).toEqual(expected.map(({ b }) => graph.term(b)));
        list.rows.forEach((row, i) => expect(row.score).toBeCloseTo(expected[i].score, 9));
        expect(list.rows.every((row) => row.reasons.length > 0)).toBe(true);
        rowCount += list.rows.length;
      }
    },
    fc.integer({ min: 1, max: 8 }),
  );
  expect(rowCount).toBeGreaterThan(1000);
});

test('importances that follow each other on one engine give the lists of a fresh one’s scores', async () => {
  let rowCount = 0;
  const factors = fc.array(fc.constantFrom(0, 0.25, 0.5, 1, 2, 4), { minLength: 4, maxLength: 4 });
  await holds(
    40,
    async (triples, some, series) => {
      const settings = { ...some, candidates: 'any' };
      const { source, lens, terms } = open(triples, settings);
      for (const each of series) {
        const importance = ['x:p', 'x:q', 'x:note', `${RDF}type`].map((property, at) => [property, each[at]]);
        const scores = await open(triples, { ...settings, importance }).scores(terms);
        for (const [a, entity] of terms.entries()) {
          const { rows } = await source.similar(
            { entity, limit: 1, filters: [], effort: 1, ...lens, settings: { ...settings, importance } },
            call,
          );
          const best = Math.max(0, ...scores[a].filter((_, b) => b !== a));
          expect(rows.at(0)?.score ?? 0).toBeCloseTo(best, 9);
          rowCount += rows.length;
        }
      }
    },
    fc.array(factors, { minLength: 3, maxLength: 3 }),
  );
  expect(rowCount).toBeGreaterThan(500);
});

test('with examples, the list is the best of all comparisons, and its reasons and shares sum to each score', async () => {
  let rowCount = 0;
  const places = fc.array(fc.nat(), { maxLength: 3 });
  await holds(
    100,
    async (triples, settings, first, more, less) => {
      const { source, lens, terms } = open(triples, { ...settings, candidates: 'any' });
      fc.pre(terms.length > 0);
      const at = (place) => terms[place % terms.length];
      const [a, steering] = [at(first), { more: more.map(at), less: less.map(at) }];
      const compared = [];
      for (const b of terms.filter((term) => ![a, ...steering.more, ...steering.less].includes(term))) {
        const { score, features } = await source.compare({ a, b, rows: ALL, ...steering, ...lens }, call);
        expect(features.shared.rows.reduce((sum, row) => sum + row.contribution, 0)).toBeCloseTo(score, 9);
        if (score > 0) compared.push([b, score]);
      }
      // The first list of a kind scores each member, and later ones go by the holders.
      for (const limit of [3, 5]) {
        const { rows } = await source.similar(
          { entity: a, limit, filters: [], effort: 1, ...steering, ...lens },
          call,
        );
        expect(rows.map(({ entity, score }) => [entity.term, score])).toEqual(
          compared.toSorted((x, y) => y[1] - x[1]).slice(0, limit),
        );
        for (const { score, shares } of rows)
          expect(shares.reduce((sum, share) => sum + share.contribution, 0)).toBeCloseTo(score, 9);
        rowCount += rows.length;
      }
    },
    fc.nat(),
    places,
    places,
  );
  expect(rowCount).toBeGreaterThan(300);
});

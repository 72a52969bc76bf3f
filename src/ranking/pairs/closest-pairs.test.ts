import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildGraph } from '../../graph/builder.ts';
import { RDFS } from '../../graph/namespaces.ts';
import { finish } from '../../graph/work.ts';
import { richTriples } from '../../measure/profile/testing/graphs.ts';
import { resolveSettings } from '../../measure/resolve.ts';
import { PRESETS } from '../../measure/settings.ts';
import { randomSettings, randomTriples } from '../../measure/testing/random.ts';
import { Engine } from '../engine.ts';
import { bestPairs, closestPairs } from './closest-pairs.ts';
import { mergeRankings } from './merge-rankings.ts';
import { matchOneToOne } from './one-to-one.ts';

function open(triples, importance = []) {
  const graph = buildGraph(triples);
  const { measure } = new Engine(graph).profileRanker({
    ...resolveSettings(graph, PRESETS.auto),
    importance,
    k: 2,
  });
  return { measure, entities: Uint32Array.from(measure.entities.keys()).filter((n) => measure.entities[n]) };
}

function scoreEveryPair(measure, { first, second }, limit, oneToOne) {
  const all = [...first].flatMap((a) =>
    [...(second ?? first.filter((b) => b > a))].map((b) => ({ a, b, score: measure.score(a, b) })),
  );
  const used = new Set();
  return all
    .filter(({ score }) => score > 0)
    .sort((x, y) => y.score - x.score || x.a - y.a || x.b - y.b)
    .filter(({ a, b }) => !oneToOne || (!used.has(a) && !used.has(b) && used.add(a).add(b)))
    .slice(0, limit);
}

const limits = fc.constantFrom(1, 2, 3, 5, 9, 30, 5000);
const splits = fc.array(fc.boolean(), { minLength: 7, maxLength: 7 });
const importances = fc.oneof(
  fc.constant([]),
  fc
    .array(fc.constantFrom(0, 0, 0.5, 4), { minLength: 4, maxLength: 4 })
    .map((factors) => ['x:p', 'x:p0', 'x:p1', `${RDFS}label`].map((iri, at) => [iri, factors[at]])),
);

/** All entities, some of them, and those with the rest. */
function scopesOf(entities, isFirst) {
  const [first, second] = [true, false].map((side) => entities.filter((n) => isFirst[n % 7] === side));
  return [{ first: entities }, { first }, { first, second }];
}

/** Records with a few values for each of a few properties: many equivalent entities, and many ties between others. */
const records = (values: number, properties: number) =>
  fc
    .array(fc.array(fc.nat(values), { minLength: 1, maxLength: properties, size: 'max' }), {
      maxLength: 70,
      size: 'max',
    })
    .map((rows) =>
      rows.flatMap((row, n) =>
        row.map((value, p) => [`x:e${n}`, `x:p${p}`, p % 2 ? `x:v${p}w${value}` : `"v${p}w${value}"`]),
      ),
    );

test.each([
  ['rich graphs', richTriples(40, 260)],
  ['huge ties', records(1, 3)],
  ['many small ties', records(5, 3)],
  ['dense records without near duplicates', records(3, 14)],
])('the pairs are those that scoring every pair gives, on %s', (_, graphs) => {
  let cutShort = 0;
  const check = (triples, limit, isFirst, importance): void => {
    const { measure, entities } = open(triples, importance);
    for (const sides of scopesOf(entities, isFirst)) {
      for (const oneToOne of [false, true]) {
        const pairs = finish(closestPairs(measure, sides, limit, oneToOne));
        expect(pairs).toEqual(scoreEveryPair(measure, sides, limit, oneToOne));
        // The ways that only hard graphs take.
        const others = oneToOne
          ? [matchOneToOne(measure, sides, limit)]
          : [0, 0.3, 1].map((projectionCost) => bestPairs(measure, sides, limit, projectionCost));
        for (const other of others) expect(finish(other)).toEqual(pairs);
        if (pairs.length === limit) cutShort++;
      }
    }
  };
  fc.assert(fc.property(graphs, limits, splits, importances, check), { seed: 12, numRuns: 40 });
  expect(cutShort).toBeGreaterThan(100);
});

test('so are those of the paper’s measure, under any settings', () => {
  let cutShort = 0;
  const check = (triples, settings, limit, isFirst): void => {
    const engine = new Engine(buildGraph(triples));
    const [ranker, marks] = [engine.ranker(settings), engine.entities(settings)];
    const entities = Uint32Array.from(marks.keys()).filter((n) => marks[n]);
    for (const sides of scopesOf(entities, isFirst)) {
      for (const oneToOne of [false, true]) {
        const pairs = finish(mergeRankings(ranker, marks.length, sides, limit, oneToOne));
        expect(pairs).toEqual(scoreEveryPair(ranker.measure, sides, limit, oneToOne));
        if (pairs.length === limit) cutShort++;
      }
    }
  };
  fc.assert(fc.property(randomTriples(20, 90), randomSettings, limits, splits, check), {
    seed: 12,
    numRuns: 60,
  });
  expect(cutShort).toBeGreaterThan(100);
});

test.each([false, true])(
  'a tie of a million pairs is not scored pair by pair, with oneToOne %s',
  (oneToOne) => {
    const { measure, entities } = open(
      Array.from({ length: 3000 }, (_, n) => [`x:e${n}`, 'x:p', `x:v${n % 3}`]),
    );
    const score = measure.score.bind(measure);
    let scored = 0;
    measure.score = (a, b) => (scored++, score(a, b));
    expect(finish(closestPairs(measure, { first: entities }, 100, oneToOne))).toHaveLength(100);
    expect(scored).toBeLessThan(10 * entities.length);
  },
);

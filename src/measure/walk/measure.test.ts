import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildGraph } from '../../graph/builder.ts';
import { explain } from './explanation.ts';
import { Measure } from './measure.ts';
import { Paths } from './paths.ts';
import { randomSettings, randomTriples } from '../testing/random.ts';
import { reference } from '../testing/reference.ts';

function forRandomPairs(check) {
  const property = fc.property(randomTriples(8, 30), randomSettings, (triples, settings) => {
    const graph = buildGraph(triples);
    const measure = Measure.of(graph, settings);
    const naive = reference(triples, settings);
    const entities = naive.entities.filter((term) => /^(x:n|_:)/.test(term));
    for (const a of entities) {
      for (const b of entities)
        check({ measure, a: graph.find(a), b: graph.find(b), expected: naive.score(a, b) });
    }
  });
  fc.assert(property, { seed: 7, numRuns: 250 });
}

test('the score is the defined one: symmetric, from 0 to 1, and 1 for an entity and itself', () => {
  forRandomPairs(({ measure, a, b, expected }) => {
    const score = measure.score(a, b);
    expect(score).toBeCloseTo(expected, 10);
    expect(score).toBe(a === b ? 1 : measure.score(b, a));
    expect(score >= 0 && score <= 1).toBe(true);
  });
});

test('contributions sum to the score', () => {
  forRandomPairs(({ measure, a, b, expected }) => {
    const { shared, denominator } = explain(measure, a, b);
    const sum = shared.reduce((total, term) => total + term.weight / denominator, 0);
    if (denominator > 0) expect(sum).toBeCloseTo(expected, 10);
  });
});

test('each feature has a path from the entity, as long as its distance', () => {
  forRandomPairs(({ measure, a, b }) => {
    if (a !== b) return;
    const { features, distances } = measure.neighbourhood(a);
    const paths = new Paths(measure, a);
    features.forEach((feature, i) => {
      const path = paths.to(feature, distances[i]);
      expect([a, ...path.map((move) => move.to)]).toEqual([
        ...path.map((move) => move.from),
        measure.steps.featureNodes[feature],
      ]);
      expect(path.filter((move) => !measure.steps.rules.passed[move.to])).toHaveLength(distances[i]);
    });
  });
});

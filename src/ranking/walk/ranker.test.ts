import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { buildGraph } from '../../graph/builder.ts';
import { BitRows } from './bit-rows.ts';
import { Engine } from '../engine.ts';
import { loadKernel } from './load-kernel.ts';
import { Measure } from '../../measure/walk/measure.ts';
import { OverlapFinder } from './overlap-finder.ts';
import { Ranker } from './ranker.ts';
import { scan } from '../testing/scan.ts';
import { randomSettings, randomTriples } from '../../measure/testing/random.ts';
import { reference } from '../../measure/testing/reference.ts';
import { finish } from '../../graph/work.ts';

const kernel = await loadKernel();
const limits = fc.integer({ min: 1, max: 6 });

test('top-L equals the naive reference', () => {
  const property = fc.property(randomTriples(10, 45), randomSettings, limits, (triples, settings, limit) => {
    const graph = buildGraph(triples);
    const engine = new Engine(graph, kernel);
    const naive = reference(triples, settings);
    for (const entity of naive.entities) {
      const rows = finish(engine.similar(settings, graph.find(entity), limit));
      expect(rows.map((row) => ({ ...row, entity: graph.term(row.entity) }))).toEqual(
        naive.top(entity, limit).map((row) => ({ ...row, score: expect.closeTo(row.score, 10) })),
      );
    }
  });
  fc.assert(property, { seed: 11, numRuns: 300 });
});

describe.each([
  ['reversal and cohorts', (steps) => new OverlapFinder(steps)],
  [
    'bit rows',
    (steps) => {
      const bitRows = new BitRows(steps, kernel);
      return Object.assign(new OverlapFinder(steps), {
        find: (measure, { a, allowed }) => bitRows.overlaps(measure, a, allowed),
      });
    },
  ],
])('by %s alone', (_, makeFinder) => {
  test.each([
    [10, 40, 300],
    [100, 500, 40],
    [600, 4000, 12],
  ])('top-L equals the scan, cold and warm, on %i nodes', (nodes, most, numRuns) => {
    const property = fc.property(
      randomTriples(nodes, most),
      randomSettings,
      limits,
      (triples, settings, limit) => {
        const measure = Measure.of(buildGraph(triples), settings);
        const ranker = new Ranker(measure, makeFinder(measure.steps));
        const { entities } = measure.steps.rules;
        const roots = [...entities.keys()].filter((node) => entities[node]).slice(0, 10);
        const filtered = entities.map((is, node) => (node % 3 ? is : 0));
        for (const allowed of [entities, entities, filtered]) {
          for (const root of roots)
            expect(finish(ranker.top(root, limit, allowed))).toEqual(scan(measure, root, limit, allowed));
          finish(ranker.warm());
        }
      },
    );
    fc.assert(property, { seed: 13, numRuns, endOnFailure: true });
  });
});

import type { Names } from '../catalog/names.ts';
import type { Measure } from '../measure/walk/measure.ts';
import { Paths } from '../measure/walk/paths.ts';
import type { Explainer } from './explainer.ts';
import { presentComparison } from './walk-comparison.ts';
import { presentReasons } from './walk-reasons.ts';
import { subgraphTriples, writeSubgraphs } from './present-subgraphs.ts';

/** Explains the paper's measure. */
export const walkExplainer = (measure: Measure, names: Names): Explainer => ({
  names,
  measure: 'walk',
  k: measure.k,
  reasons: (a, b, count) => ({ reasons: presentReasons(measure, names, a, b, count) }),
  compare: (a, b, rows) => presentComparison(measure, names, a, b, rows),
  subgraphs(a, b) {
    const triples = subgraphTriples(new Paths(measure, a), new Paths(measure, b));
    return writeSubgraphs(
      measure.steps.rules.graph,
      `The subgraphs at radius ${measure.k} of`,
      a,
      b,
      triples,
    );
  },
});

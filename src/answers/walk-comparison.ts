import type { Names } from '../catalog/names.ts';
import { explain, strongest, type FeatureTerm } from '../measure/walk/explanation.ts';
import type { Measure } from '../measure/walk/measure.ts';
import { Paths, type Move } from '../measure/walk/paths.ts';
import { pairOf } from '../measure/walk/step-graph.ts';
import type { Comparison, FeatureList, FeatureRow, Side } from './answers.ts';
import { subgraphTriples } from './present-subgraphs.ts';
import { pathInWords, pathsInWords, pathsToShared } from './walk-reasons.ts';

const sum = (terms: { weight: number }[]): number => terms.reduce((total, term) => total + term.weight, 0);

export function presentComparison(
  measure: Measure,
  names: Names,
  a: number,
  b: number,
  rows: Record<Side, number>,
): Comparison {
  const { steps } = measure;
  const explanation = explain(measure, a, b);
  const { numerator, denominator } = explanation;
  const [pathsA, pathsB] = [new Paths(measure, a), new Paths(measure, b)];
  const [rootA, rootB] = [steps.rules.representative(a), steps.rules.representative(b)];
  // The two entities keep the IRIs that were asked for, even where another stands for them.
  const shown = (node: number): number => (node === rootA ? a : node === rootB ? b : node);
  const named = new Set([rootA, rootB]);

  const presentPath = (moves: Move[] | undefined, distance: number): FeatureRow['a'] => {
    if (!moves) return null;
    const path = moves.map(({ property, direction, to }) => {
      named.add(to);
      return { property: names.property(property), direction, node: names.node(shown(to)) };
    });
    return { distance, path };
  };
  const presentTerm = (term: FeatureTerm): FeatureRow => {
    const { feature, distanceA, distanceB, weight } = term;
    const pair = pairOf(steps, feature);
    const both = distanceA && distanceB ? pathsToShared([pathsA, pathsB], term) : undefined;
    const pathA = both?.[0] ?? (distanceA ? pathsA.to(feature, distanceA) : undefined);
    const pathB = both?.[1] ?? (distanceB ? pathsB.to(feature, distanceB) : undefined);
    return {
      id: feature,
      node: names.node(shown(steps.featureNodes[feature])),
      via: both ? pathsInWords(measure, names, both) : pathInWords(measure, names, (pathA ?? pathB)!),
      pair: pair && { property: names.property(pair.property), direction: pair.direction },
      a: presentPath(pathA, distanceA),
      b: presentPath(pathB, distanceB),
      weight,
      contribution: both ? weight / denominator : 0,
    };
  };
  const presentSide = (side: Side): FeatureList => {
    const terms = explanation[side];
    const listed = strongest(measure, terms, rows[side]);
    const count = terms.length - listed.length;
    const weight = count > 0 ? sum(terms) - sum(listed) : 0;
    const contribution = side === 'shared' && count > 0 ? weight / denominator : 0;
    return { rows: listed.map(presentTerm), rest: { count, weight, contribution } };
  };

  const features = { shared: presentSide('shared'), a: presentSide('a'), b: presentSide('b') };
  return {
    a: names.entity(a),
    b: names.entity(b),
    measure: 'walk',
    k: measure.k,
    score: measure.score(a, b),
    numerator,
    denominator,
    features,
    links: subgraphTriples(pathsA, pathsB, named).map(({ subject, property, object, inA, inB }) => ({
      subject: steps.rules.graph.term(shown(subject)),
      property: names.property(property),
      object: steps.rules.graph.term(shown(object)),
      inA,
      inB,
    })),
    cut: false,
  };
}

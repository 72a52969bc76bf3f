import type { Measure } from './measure.ts';

/** What one feature adds to the score's sums. A distance of 0 means that the entity does not have the feature. */
export interface FeatureTerm {
  feature: number;
  distanceA: number;
  distanceB: number;
  weight: number;
}

export interface Explanation {
  shared: FeatureTerm[];
  a: FeatureTerm[];
  b: FeatureTerm[];
  numerator: number;
  denominator: number;
}

/** The score of two entities, split by feature. The lists are in no order: see `strongest`. */
export function explain(measure: Measure, a: number, b: number): Explanation {
  const first = measure.hold(a);
  const second = measure.neighbourhood(b);
  const distancesB = new Map<number, number>();
  second.features.forEach((feature, i) => distancesB.set(feature, second.distances[i]));
  const result: Explanation = { shared: [], a: [], b: [], numerator: 0, denominator: 0 };
  const add = (feature: number, distanceA: number, distanceB: number): void => {
    const own = (distance: number): number => (distance ? measure.weightAt(distance) : 0);
    const weight = measure.rarities[feature] * (measure.flat ? 1 : (own(distanceA) + own(distanceB)) / 2);
    const side = distanceA && distanceB ? 'shared' : distanceA ? 'a' : 'b';
    result[side].push({ feature, distanceA, distanceB, weight });
    result.denominator += weight;
    if (side === 'shared') result.numerator += weight;
  };
  first.features.forEach((feature, i) => {
    add(feature, first.distances[i], distancesB.get(feature) ?? 0);
    distancesB.delete(feature);
  });
  for (const [feature, distance] of distancesB) add(feature, 0, distance);
  return result;
}

/** The `count` heaviest terms; among equals the nearer, then the rarer, which says more. */
export function strongest({ steps }: Measure, terms: FeatureTerm[], count: number): FeatureTerm[] {
  const { uses } = steps;
  const floor =
    terms.length > count ? Float64Array.from(terms, (term) => term.weight).sort()[terms.length - count] : 0;
  return terms
    .filter((term) => term.weight >= floor)
    .sort(
      (x, y) =>
        y.weight - x.weight ||
        x.distanceA + x.distanceB - y.distanceA - y.distanceB ||
        uses[x.feature] - uses[y.feature] ||
        x.feature - y.feature,
    )
    .slice(0, count);
}

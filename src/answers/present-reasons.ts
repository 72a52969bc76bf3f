import type { Names } from '../catalog/names.ts';
import { inverseWords } from '../catalog/words.ts';
import { explain, strongest } from '../measure/walk/explanation.ts';
import type { Measure } from '../measure/walk/measure.ts';
import { Paths, type Move } from '../measure/walk/paths.ts';
import { ORDINARY } from '../measure/walk/step-rules.ts';
import type { Reason } from './answers.ts';

const FEATURES_WEIGHED = 40;

interface Candidate {
  path: Move[];
  weight: number;
  /** How many steps further it lies from one entity than from the other. */
  gap: number;
}

/** Why B is like A: the `count` most telling shared features, each in the words of B's own path to it. */
export function presentReasons(
  measure: Measure,
  names: Names,
  a: number,
  b: number,
  count: number,
): Reason[] {
  const { shared, denominator } = explain(measure, a, b);
  const paths = new Paths(measure, b);
  // A node and its pairs are one reason to a reader.
  const candidates = new Map<number, Candidate>();
  for (const { feature, distanceA, distanceB, weight } of strongest(measure, shared, FEATURES_WEIGHED)) {
    const node = measure.steps.featureNodes[feature];
    const candidate = candidates.get(node) ?? {
      path: paths.to(feature, distanceB),
      weight: 0,
      gap: Math.abs(distanceA - distanceB),
    };
    candidate.weight += weight;
    candidates.set(node, candidate);
  }
  return [...candidates]
    .map(([node, candidate]) => ({ node, ...candidate, strength: strengthOf(measure, candidate) }))
    .sort((x, y) => y.strength - x.strength)
    .slice(0, count)
    .map(({ node, path, weight }) => ({
      via: pathInWords(measure, names, path),
      node: names.node(node),
      contribution: weight / denominator,
    }));
}

/**
 * Its weight in the score, lessened where it would make a poor reason. One that lies behind a common node is one:
 * the founding year of the museum that owns every artwork. So is one that is near to only one of the two, and
 * the class of a neighbour: that a writer is a Writer.
 */
function strengthOf({ steps }: Measure, { path, weight, gap }: Candidate): number {
  const rarities = path.map(({ to }) =>
    Math.log(1 + steps.triples / Math.max(1, steps.uses[steps.firstFeature[to]])),
  );
  const surprise = rarities.reduce((x, y) => Math.min(x, y)) / rarities[rarities.length - 1];
  const isNeighboursClass =
    path.length > 1 && !(steps.rules.properties[path[path.length - 1].property] & ORDINARY);
  return weight * (surprise / (1 + gap + Number(isNeighboursClass))) ** 2;
}

/** A path as the words before the node that it ends on: "director", "based on › author". */
function pathInWords({ steps }: Measure, names: Names, path: Move[]): string {
  return path
    .filter((move) => !steps.rules.passed[move.to])
    .slice(-2)
    .map(({ property, direction }) => {
      const { label } = names.property(property);
      return direction === 'out' ? label : inverseWords(label);
    })
    .join(' › ');
}

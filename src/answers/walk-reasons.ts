import type { Names } from '../catalog/names.ts';
import { explain, strongest, type FeatureTerm } from '../measure/walk/explanation.ts';
import type { Measure } from '../measure/walk/measure.ts';
import { Paths, type Move } from '../measure/walk/paths.ts';
import { ORDINARY } from '../measure/walk/step-rules.ts';
import type { Reason } from './answers.ts';
import { bothPaths, joinWords, linkWords } from '../catalog/path-words.ts';

const FEATURES_WEIGHED = 40;

interface Candidate {
  term: FeatureTerm;
  /** B's path to it. */
  path: Move[];
  weight: number;
  /** How many steps further it lies from one entity than from the other. */
  gap: number;
}

/** Why B is like A: the `count` most telling shared features. */
export function presentReasons(
  measure: Measure,
  names: Names,
  a: number,
  b: number,
  count: number,
): Reason[] {
  const { shared, denominator } = explain(measure, a, b);
  const paths: [Paths, Paths] = [new Paths(measure, a), new Paths(measure, b)];
  // A node and its pairs are one reason to a reader.
  const candidates = new Map<number, Candidate>();
  for (const term of strongest(measure, shared, FEATURES_WEIGHED)) {
    const { feature, distanceA, distanceB, weight } = term;
    const node = measure.steps.featureNodes[feature];
    const candidate = candidates.get(node) ?? {
      term,
      path: paths[1].to(feature, distanceB),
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
    .map(({ node, term, weight }) => ({
      via: pathsInWords(measure, names, pathsToShared(paths, term)),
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

/** A path in words. The `short` form is its last two steps, with the blank nodes that they pass. */
export function pathInWords({ steps }: Measure, names: Names, path: Move[], short: boolean = true): string {
  const ends = path.flatMap((move, at) => (steps.rules.passed[move.to] ? [] : [at]));
  const first = short && ends.length > 2 ? ends.at(-3)! + 1 : 0;
  const words = joinWords(path.slice(first).map((move) => linkWords(names, move)));
  return (first > 0 ? '… › ' : '') + (words || names.property(path.at(-1)!.property).label);
}

/** Both entities' paths to a shared feature, in words. They are spelt out in full where only that tells them apart. */
export function pathsInWords(measure: Measure, names: Names, paths: [a: Move[], b: Move[]]): string {
  const [shortA, shortB] = paths.map((path) => pathInWords(measure, names, path));
  const [fullA, fullB] = paths.map((path) => pathInWords(measure, names, path, false));
  return shortA === shortB && fullA !== fullB ? bothPaths(fullA, fullB) : bothPaths(shortA, shortB);
}

/** Shortest paths from A and from B to a shared feature, which end by the same property if any do. */
export function pathsToShared(
  from: [a: Paths, b: Paths],
  { feature, distanceA, distanceB }: FeatureTerm,
): [Move[], Move[]] {
  const pathB = from[1].to(feature, distanceB);
  const pathA = from[0].to(feature, distanceA, pathB.at(-1));
  return [pathA, from[1].to(feature, distanceB, pathA.at(-1))];
}

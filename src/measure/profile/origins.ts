import type { Way } from './describer.ts';
import { SORT } from './features.ts';
import type { Profiles } from './profiles.ts';
import type { Target } from './target.ts';

/** Where in the graph a feature of a profile comes from. */
export interface Origin {
  /** Whose feature it is. A target has those of all its examples. */
  entity: number;
  /** From the entity to a node or a literal. Empty for the entity itself. */
  way: Way[];
  /** For a word or a trigram, the word in lower case without accents. */
  word?: string;
  /** How many legs of the way lead to the neighbour whose fact it is; 0 for a fact of the entity's own. */
  far: number;
}

/** A target with the weight and the origin of each of its features. Keep it to explain a whole list. */
export class Traced {
  readonly target: Target;
  readonly weights: ReadonlyMap<number, number>;
  private readonly tracings: { wanted: Set<number>; origins: Map<number, Origin>; steps: Generator<void> }[];

  /** Given `among`, only the features that it has too can be traced. */
  constructor(profiles: Profiles, target: Target, among?: Traced) {
    const weights = new Map<number, number>();
    target.profile.features.forEach((feature, i) => {
      if (!among || among.weights.has(feature)) weights.set(feature, target.profile.weights[i]);
    });
    this.target = target;
    this.weights = weights;
    this.tracings = target.entities.map((entity) => {
      const wanted = new Set(profiles.profile(entity).features.filter((feature) => weights.has(feature)));
      const origins = new Map<number, Origin & { weight: number }>();
      return { wanted, origins, steps: trace(profiles, entity, wanted, origins) };
    });
  }

  /** With the first of the target's entities that has the feature. */
  originOf(feature: number): Origin {
    const { origins, steps } = this.tracings.find(({ wanted }) => wanted.has(feature))!;
    while (!origins.has(feature) && !steps.next().done);
    return origins.get(feature)!;
  }
}

/** Profiles keep no origins, so this describes the entity again, and then one more of its neighbours at each step. */
function* trace(
  { describer, facts, importance }: Profiles,
  entity: number,
  wanted: Set<number>,
  origins: Map<number, Origin & { weight: number }>,
): Generator<void> {
  let before: Way[] = [];
  const feature = (found: number, plain: number, path: number): void => {
    if (!wanted.has(found)) return;
    const known = origins.get(found);
    const weight = plain * (importance?.factors[path] ?? 1);
    if (weight === 0 || (known && (before.length > 0 || known.weight >= weight))) return;
    const sort = describer.features.sortOf(found);
    const isWord = sort === SORT.word || sort === SORT.trigram || sort === SORT.topic;
    const word = isWord ? describer.literals.words.word : undefined;
    origins.set(found, { entity, way: [...before, ...describer.way()], word, far: before.length, weight });
  };
  const neighbours = new Map<number, { way: Way[]; path: number }>();
  describer.describe(entity, {
    feature,
    neighbour: (node, path) => neighbours.has(node) || neighbours.set(node, { way: describer.way(), path }),
  });
  // The least linked hand on the most.
  for (const node of [...neighbours.keys()].sort(
    (x, y) => facts.graph.linkCount(x) - facts.graph.linkCount(y),
  )) {
    yield;
    const { way, path } = neighbours.get(node)!;
    before = way;
    const far = (found: number, weight: number, onward: number): void =>
      feature(describer.features.through(path, found), weight, onward);
    describer.describe(node, { feature: far }, facts.kinds[entity]);
  }
}

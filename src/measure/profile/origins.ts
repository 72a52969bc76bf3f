import type { Way } from './describer.ts';
import { SORT } from './features.ts';
import type { Profiles } from './profiles.ts';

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

/** Each feature's origin with the first of the entities that has it. */
export function traceOrigins(
  profiles: Profiles,
  entities: number[],
  wanted: Set<number>,
): Map<number, Origin> {
  const origins = new Map<number, Origin>();
  for (const entity of entities) {
    const own = profiles
      .profile(entity)
      .features.filter((feature) => wanted.has(feature) && !origins.has(feature));
    if (own.length > 0)
      for (const [feature, origin] of traceOne(profiles, entity, new Set(own))) origins.set(feature, origin);
  }
  return origins;
}

/** Profiles keep no origins, so this describes the entity again, and as many of its neighbours as it must. */
function traceOne(
  { describer, facts, importance }: Profiles,
  entity: number,
  wanted: Set<number>,
): Map<number, Origin> {
  const origins = new Map<number, Origin & { weight: number }>();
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
    if (origins.size === wanted.size) break;
    const { way, path } = neighbours.get(node)!;
    before = way;
    const far = (found: number, weight: number, onward: number): void =>
      feature(describer.features.through(path, found), weight, onward);
    describer.describe(node, { feature: far }, facts.kinds[entity]);
  }
  return origins;
}

import type { Value } from '../../../facts/values/values.ts';
import type { Link } from '../extract/fields.ts';
import type { FeatureType } from '../extract/dictionary.ts';
import type { Sink, FeatureSource } from '../extract/sink.ts';
import type { Profiles } from '../profiles.ts';
import type { Query } from '../query.ts';

/** One triple on the route to a feature. `how` is set where it is not one of the entity's stated facts. */
export interface RouteLink extends Omit<Link, 'before'> {
  how?: FeatureSource['how'];
}

/** Where in the graph one entity has a feature from. */
export interface Origin {
  /** Whose feature it is. A query has those of all its examples. */
  entity: number;
  /** For a second-hop feature, the type that it has for the neighbour. */
  type: FeatureType;
  /** From the entity to a node or a literal. Empty for the entity itself. */
  route: RouteLink[];
  /** How many steps of the route lead to the neighbour whose feature it is; 0 for one of the entity's own. */
  toNeighbour: number;
  value?: Value;
  /** See `FeatureSource`. */
  text?: string;
  ends?: readonly number[];
  /** For a word or a trigram, the word in lower case without accents, and where it begins in the folded text. */
  word?: { folded: string; at: number; isStop: boolean };
}

export const endOf = ({ route, entity }: Pick<Origin, 'route' | 'entity'>): number =>
  route.at(-1)?.node ?? entity;

function routeOf({ from, link, how }: FeatureSource): RouteLink[] {
  const steps: RouteLink[] = [];
  // A class inherits a value through the classes above it.
  for (let at = link; at; at = at.before)
    steps.unshift({
      property: at.property,
      direction: at.direction,
      node: at.node,
      how: how && at !== link ? 'above' : how,
    });
  return from ? [...routeOf(from), ...steps] : steps;
}

/** A feature's strongest source so far. Few are ever asked for, so their routes are made only then. */
interface Found extends Pick<Origin, 'type' | 'word'> {
  weight: number;
  source: FeatureSource;
  neighbour?: FeatureSource;
}

/** A query with the weight and the origin of each of its features. Keep it to explain a whole list. */
export class Origins {
  readonly query: Query;
  readonly weights: ReadonlyMap<number, number>;
  private readonly searches: {
    entity: number;
    wanted: Set<number>;
    found: Map<number, Found>;
    steps: Generator<void>;
  }[];

  /** Given `among`, only the features that it has too can be traced. */
  constructor(profiles: Profiles, query: Query, among?: Origins) {
    const weights = new Map<number, number>();
    query.profile.features.forEach((feature, i) => {
      if (!among || among.weights.has(feature)) weights.set(feature, query.profile.weights[i]);
    });
    this.query = query;
    this.weights = weights;
    this.searches = query.entities.map((entity) => {
      const wanted = new Set(profiles.profile(entity).features.filter((feature) => weights.has(feature)));
      const found = new Map<number, Found>();
      return { entity, wanted, found, steps: search(profiles, entity, wanted, found) };
    });
  }

  /** With the first of the query's entities that has the feature. */
  of(feature: number): Origin {
    const { entity, found, steps } = this.searches.find(({ wanted }) => wanted.has(feature))!;
    while (!found.has(feature) && !steps.next().done);
    const { type, word, source, neighbour } = found.get(feature)!;
    const before = neighbour ? routeOf(neighbour) : [];
    const { value, text, ends } = source;
    return {
      entity,
      type,
      route: [...before, ...routeOf(source)],
      toNeighbour: before.length,
      value,
      text,
      ends,
      word,
    };
  }
}

/** Profiles keep no origins, so this extracts the entity again, and then one more of its neighbours at each step. */
function* search(
  { extractor, facts, importance }: Profiles,
  entity: number,
  wanted: Set<number>,
  found: Map<number, Found>,
): Generator<void> {
  const { dictionary, paths, texts } = extractor;
  const take =
    (neighbour?: FeatureSource): Sink['feature'] =>
    (own, plain, source, at) => {
      const feature = neighbour ? dictionary.secondHop(paths.keyOf(neighbour.path), own) : own;
      if (!wanted.has(feature)) return;
      const known = found.get(feature);
      const weight = plain * (importance?.factors[source.path] ?? 1);
      if (weight === 0 || (known && (known.neighbour !== neighbour || known.weight >= weight))) return;
      const { words } = texts;
      const word =
        at === undefined
          ? undefined
          : { folded: words.word(at), at: words.starts[at], isStop: words.isStop[at] === 1 };
      found.set(feature, { type: dictionary.typeOf(own), word, weight, source, neighbour });
    };
  const neighbours = new Map<number, FeatureSource>();
  extractor.extract(entity, {
    feature: take(),
    neighbour: (_, __, field) => neighbours.has(field.link.node) || neighbours.set(field.link.node, field),
  });
  // The least linked hand on the most.
  for (const node of [...neighbours.keys()].sort(
    (x, y) => facts.graph.linkCount(x) - facts.graph.linkCount(y),
  )) {
    yield;
    extractor.extractNeighbour(node, facts.kinds[entity], { feature: take(neighbours.get(node)) });
  }
}

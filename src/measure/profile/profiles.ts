import type { Facts } from '../../facts/facts.ts';
import { Sums } from '../../graph/sums.ts';
import { stage, type Work } from '../../graph/work.ts';
import { ProfileBuilder } from './builder.ts';
import { Extractor } from './extract/extractor.ts';
import type { IgnoreSettings } from './extract/ignored.ts';
import { Importance } from './importance.ts';
import { renumber, toPortable, type PortableProfiles } from './portable.ts';
import { vectorAt, type Vector, type Vectors } from './vectors.ts';

/** The entities of one kind. The rest is there once `Profiles.prepare` has made it. */
export interface Kind {
  /** As in `Facts.kinds`. */
  id: number;
  /** In rising order. */
  members: Uint32Array;
  /** Its members are connectors, which are parts of entities and so are never like one. */
  connects: boolean;
  profiles?: Vectors;
  squares?: Float64Array;
}

export interface Profile extends Vector {
  /** The sum of its squared weights. */
  square: number;
}

/** Gets the profiles of some kinds from wherever that is quickest. It may leave any unmade. */
export type Supply = (profiles: Profiles, kinds: Kind[]) => Work<void>;

/** Sums in another order differ in their last bits. On this grid, equal scores are equal. */
const GRID = 2 ** 36;

/** Twice the product of two profiles over the sum of their squares. Unlike the cosine, it does not take a stub for a star. */
export const scoreOf = (product: number, squareA: number, squareB: number): number =>
  product > 0 ? Math.min(1, Math.round(((2 * product) / (squareA + squareB)) * GRID) / GRID) : 0;

function squareOf(weights: Float32Array, from: number, to: number): number {
  let sum = 0;
  for (let i = from; i < to; i++) sum += weights[i] * weights[i];
  return sum;
}

const EMPTY: Profile = { features: new Uint32Array(), weights: new Float32Array(), square: 0 };

/** The automatic measure on one graph: each entity has a profile, and the score is how far two overlap. */
export class Profiles {
  readonly facts: Facts;
  readonly extractor: Extractor;
  /** 1 for each node that can be listed. */
  readonly entities: Uint8Array;
  /** Their profiles are the plain ones, whatever the importance. */
  readonly kinds = new Map<number, Kind>();
  readonly importance?: Importance;
  private readonly supply?: Supply;
  /** The measure without an importance, which makes the profiles for all that are weighed from it. */
  private readonly plain: Profiles;
  /** Each entity's place among the members of its kind. */
  private readonly places: Uint32Array;
  /** One that no kind is using. */
  private builder?: ProfileBuilder;
  /** Each kind that is begun has its own work, so that a list never waits for a kind that was only warmed. */
  private readonly making = new Map<Kind, Work<void>>();
  private readonly squareBounds = new Map<Kind, Float64Array>();
  /** The profile that was last scored against, with its weights by feature. */
  private readonly held: { profile?: Profile; weights: Sums } = { weights: new Sums(0) };
  private last = { entity: -1, profile: EMPTY };

  /** Given a measure and an importance in place of settings, it shares all that this one has prepared, or will. */
  constructor(
    facts: Facts,
    from: IgnoreSettings | { plain: Profiles; importance: Importance },
    supply?: Supply,
  ) {
    const { graph, kinds, connectors } = facts;
    this.facts = facts;
    if ('plain' in from) {
      ({ plain: this.plain, importance: this.importance } = from);
      ({
        extractor: this.extractor,
        entities: this.entities,
        kinds: this.kinds,
        places: this.places,
        held: this.held,
      } = this.plain);
      return;
    }
    this.plain = this;
    this.supply = supply;
    this.extractor = new Extractor(facts, from);
    this.entities = new Uint8Array(graph.nodeCount);
    this.places = new Uint32Array(graph.nodeCount);
    const members = new Map<number, number[]>();
    for (let node = 0; node < graph.nodeCount; node++) {
      if (!facts.isListed(node)) continue;
      if (!members.has(kinds[node])) members.set(kinds[node], []);
      this.entities[node] = 1;
      this.places[node] = members.get(kinds[node])!.push(node) - 1;
    }
    for (const [id, nodes] of members) {
      const parts = nodes.filter((node) => connectors[node] && !graph.isBlank(node)).length;
      this.kinds.set(id, { id, members: Uint32Array.from(nodes), connects: 2 * parts > nodes.length });
    }
  }

  /** The same measure with factors on properties. */
  weighed(importance: Importance['given']): Profiles {
    return new Profiles(this.facts, {
      plain: this.plain,
      importance: new Importance(this.extractor, importance),
    });
  }

  /** Undefined for a node that is no entity. */
  kindOf(node: number): Kind | undefined {
    const entity = this.facts.representative(node);
    return this.entities[entity] ? this.kinds.get(this.facts.kinds[entity]) : undefined;
  }

  /** Gets the profiles of the kinds that lack them. If it is dropped halfway, the next call goes on from there. */
  *prepare(wanted: Iterable<Kind | undefined>): Work<void> {
    if (this.plain !== this) return yield* this.plain.prepare(wanted);
    const kinds = [...new Set(wanted)].filter((kind): kind is Kind => kind !== undefined && !kind.profiles);
    if (this.supply && kinds.length > 0) yield* this.supply(this, kinds);
    yield* this.make(kinds);
  }

  /** The same without the supply: on this thread. */
  *make(kinds: Kind[]): Work<void> {
    const total = kinds.reduce((sum, kind) => sum + kind.members.length, 0);
    let done = 0;
    for (const kind of kinds) {
      const [from, to] = [done / total, (done += kind.members.length) / total];
      // `stage` steps the work by hand, so dropping this generator leaves that one open.
      while (!kind.profiles) {
        if (!this.making.has(kind)) this.making.set(kind, this.build(kind));
        yield* stage(this.making.get(kind)!, from, to);
      }
    }
  }

  isBegun(kind: Kind): boolean {
    return this.making.has(kind);
  }

  /** The kinds must have been prepared. */
  toPortable(kinds: Kind[]): Work<PortableProfiles> {
    return toPortable(
      this.extractor,
      kinds.map(({ id, profiles }) => ({ id, profiles: profiles! })),
    );
  }

  /** Takes over profiles that were made from the same facts and settings. */
  adopt(portable: PortableProfiles): void {
    const kinds = portable.kinds.filter(({ id }) => !this.kinds.get(id)!.profiles);
    if (kinds.length > 0) renumber(this.extractor, { ...portable, kinds });
    for (const { id, profiles } of kinds) this.setProfiles(this.kinds.get(id)!, profiles);
  }

  /** Frees the arrays that only making more profiles would need. */
  rest(): void {
    this.builder = undefined;
  }

  /** Its kind must have been prepared. */
  profile(node: number): Profile {
    const kind = this.kindOf(node);
    if (!kind) return EMPTY;
    const place = this.places[this.facts.representative(node)];
    const { features, weights } =
      this.importance?.weigh(kind.profiles!, place) ?? vectorAt(kind.profiles!, place);
    return {
      features,
      weights,
      square: this.importance ? squareOf(weights, 0, weights.length) : kind.squares![place],
    };
  }

  /** A connector is compared only with other connectors: it has its owner's facts, but is not like its owner. */
  areComparable(a: Kind | undefined, b: Kind | undefined): boolean {
    return a !== undefined && a.connects === b?.connects;
  }

  /** Both kinds must have been prepared. Scoring many against one `a` reads its profile only once. */
  score(a: number, b: number): number {
    if (this.facts.representative(a) === this.facts.representative(b)) return 1;
    if (!this.areComparable(this.kindOf(a), this.kindOf(b))) return 0;
    if (this.last.entity !== a) this.last = { entity: a, profile: this.profile(a) };
    return this.scoreAgainst(this.last.profile, b);
  }

  /** The score of an entity against any profile. */
  scoreAgainst(profile: Profile, b: number): number {
    const { importance, held } = this;
    if (held.profile !== profile) {
      held.weights.clear();
      profile.features.forEach(
        (feature, i) => profile.weights[i] > 0 && held.weights.add(feature, profile.weights[i]),
      );
      held.profile = profile;
    }
    const { values } = held.weights;
    const kind = this.kindOf(b)!;
    const plain = kind.profiles!;
    const { offsets, features, weights } = plain;
    const place = this.places[this.facts.representative(b)];
    let product = 0;
    if (!importance) {
      for (let i = offsets[place], end = offsets[place + 1]; i < end; i++)
        if (features[i] < values.length) product += values[features[i]] * weights[i];
      return scoreOf(product, profile.square, kind.squares![place]);
    }
    // Weighed entry by entry, so that no profile is made.
    let square = 0;
    for (let i = offsets[place], end = offsets[place + 1]; i < end; i++) {
      const weight = importance.weightAt(plain, i);
      square += weight * weight;
      if (features[i] < values.length) product += values[features[i]] * weight;
    }
    this.leastSquares(kind)[place] = square;
    return scoreOf(product, profile.square, square);
  }

  /** For each member of a prepared kind, what its square is at least. Scoring a member makes it exact. */
  leastSquares(kind: Kind): Float64Array {
    const { importance, squareBounds } = this;
    if (!importance) return kind.squares!;
    if (!squareBounds.has(kind))
      squareBounds.set(
        kind,
        importance.lowers ? new Float64Array(kind.members.length) : kind.squares!.slice(),
      );
    return squareBounds.get(kind)!;
  }

  private *build(kind: Kind): Work<void> {
    try {
      const builder = this.builder ?? new ProfileBuilder(this.extractor);
      this.builder = undefined;
      const profiles = yield* builder.build(kind.members);
      this.builder = builder;
      this.setProfiles(kind, profiles);
    } finally {
      this.making.delete(kind);
    }
  }

  private setProfiles(kind: Kind, profiles: Vectors): void {
    const { offsets, weights } = profiles;
    kind.squares = new Float64Array(kind.members.length).map((_, place) =>
      squareOf(weights, offsets[place], offsets[place + 1]),
    );
    kind.profiles = profiles;
    this.making.delete(kind);
  }
}

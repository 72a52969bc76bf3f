import { LRUCache } from 'lru-cache';
import { follow } from '../../graph/links.ts';
import { stage, type Work } from '../../graph/work.ts';
import type { Importance } from '../../measure/profile/importance.ts';
import { scoreOf, type Kind, type Profiles } from '../../measure/profile/profiles.ts';
import { NO_EXAMPLES, queryOf, type Examples, type Query } from '../../measure/profile/query.ts';
import { TopList, type Ranked } from '../top-list.ts';
import { InvertedIndex } from './inverted-index.ts';

const KEPT_MASKS = 16;
/** A larger kind's index saves memory: it leaves out the paths, and is built again if an importance needs them. */
const MANY_ENTRIES = 4_000_000;
/** A little under, so that rounding cannot keep out an entity that ties with the last. */
const NEARLY_HALF = 0.4999;

/** What no importance changes, and so the rankers of all importances share. */
class Prepared {
  readonly indexes = new Map<Kind, InvertedIndex>();
  readonly indexing = new Map<Kind, Work<void>>();
  readonly scanned = new Set<Kind>();
  readonly masks = new LRUCache<number, Uint8Array>({ max: KEPT_MASKS });
  readonly kindsIn = new WeakMap<Uint8Array, Kind[]>();
  readonly products: Float64Array;
  /** Zeros that no index is being built with. */
  counts: Uint32Array = new Uint32Array();

  constructor({ kinds }: Profiles) {
    this.products = new Float64Array(
      [...kinds.values()].reduce((most, { members }) => Math.max(most, members.length), 0),
    );
  }
}

/** Exact top-L under the automatic measure. Only the entities that share a feature with A are met, and each gets its full score. */
export class ProfileRanker {
  readonly measure: Profiles;
  private readonly prepared: Prepared;

  constructor(measure: Profiles, prepared: Prepared = new Prepared(measure)) {
    this.measure = measure;
    this.prepared = prepared;
  }

  /** The ranker for these factors on properties. It is ready as soon as this one is. */
  weighed(importance: Importance['given']): ProfileRanker {
    return new ProfileRanker(this.measure.weighed(importance), this.prepared);
  }

  /** 1 for each entity of A's main kind, and for any other member of that class. */
  alike(a: number): Uint8Array {
    const { facts, entities } = this.measure;
    const kind = facts.kinds[facts.representative(a)];
    let mask = this.prepared.masks.get(kind);
    if (!mask) {
      mask = new Uint8Array(entities.length);
      for (const member of this.measure.kinds.get(kind)?.members ?? []) mask[member] = 1;
      for (const type of kind >= 0 && kind < entities.length ? facts.types : [])
        for (const member of follow(facts.graph.in, kind, type)) mask[member] = entities[member];
      this.prepared.masks.set(kind, mask);
    }
    return mask;
  }

  /** The best among the entities that `allowed` marks with 1. Only their kinds are prepared. */
  *top(
    node: number,
    limit: number,
    allowed: Uint8Array = this.measure.entities,
    examples: Examples = NO_EXAMPLES,
  ): Work<Ranked[]> {
    const { measure } = this;
    const { scanned, kindsIn } = this.prepared;
    const own = measure.kindOf(node);
    if (!kindsIn.has(allowed))
      kindsIn.set(
        allowed,
        [...measure.kinds.values()].filter(({ members }) => members.some((member) => allowed[member])),
      );
    const kinds = kindsIn.get(allowed)!.filter((kind) => measure.areComparable(own, kind));
    const further = [...examples.more, ...examples.less].map((example) => measure.kindOf(example));
    yield* stage(measure.prepare([own, ...further, ...kinds]), 0, 0.95);
    const query = queryOf(measure, node, examples);
    const top = new TopList(limit);
    for (const kind of kinds) {
      // Building the inverted index costs as much as dozens of scans, so the first list does not wait for it.
      if (!scanned.has(kind)) {
        scanned.add(kind);
        for (const member of kind.members)
          if (allowed[member] && !query.given.has(member))
            top.offer(member, measure.scoreAgainst(query.profile, member));
        continue;
      }
      yield* this.index(kind);
      this.offerIndexed(kind, query, allowed, top);
    }
    return top.ranked();
  }

  /** Readies the kinds of these entities for their lists. It may be dropped at any pause. */
  *warm(entities: number[]): Work<void> {
    for (const kind of new Set(entities.flatMap((entity) => this.measure.kindOf(entity) ?? []))) {
      yield* this.measure.prepare([kind]);
      yield 1;
      this.prepared.scanned.add(kind);
      yield* this.index(kind);
    }
  }

  private offerIndexed(kind: Kind, { profile, given }: Query, allowed: Uint8Array, top: TopList): void {
    const { measure } = this;
    const { importance } = measure;
    const { products, indexes } = this.prepared;
    const { members } = kind;
    const squares = measure.leastSquares(kind);
    indexes.get(kind)!.multiply(profile, products, importance);
    // Most fall short by far, which shows without a division.
    for (let place = 0; place < members.length; place++) {
      if (products[place] <= NEARLY_HALF * top.lastScore * (profile.square + squares[place])) continue;
      const member = members[place];
      if (!allowed[member] || given.has(member)) continue;
      // Under an importance, the square may be only a bound.
      top.offer(
        member,
        importance
          ? measure.scoreAgainst(profile, member)
          : scoreOf(products[place], profile.square, squares[place]),
      );
    }
    products.fill(0, 0, members.length);
  }

  /** If it is dropped halfway, the next call goes on from there. */
  private *index(kind: Kind): Work<void> {
    const { indexes, indexing } = this.prepared;
    while (!indexes.has(kind) || (this.measure.importance && !indexes.get(kind)!.paths)) {
      if (!indexing.has(kind)) indexing.set(kind, this.buildIndex(kind));
      // `stage` steps the work by hand, so dropping this generator leaves that one open.
      yield* stage(indexing.get(kind)!, 0.95, 1);
      indexing.delete(kind);
    }
  }

  private *buildIndex(kind: Kind): Work<void> {
    const { prepared } = this;
    const { count } = this.measure.extractor.dictionary;
    const counts =
      prepared.counts.length < count ? new Uint32Array(Math.ceil(1.25 * count)) : prepared.counts;
    prepared.counts = new Uint32Array();
    const isSmall = kind.profiles!.features.length < MANY_ENTRIES;
    const withPaths = isSmall || this.measure.importance !== undefined;
    prepared.indexes.set(kind, yield* InvertedIndex.build(kind.profiles!, counts, withPaths));
    if (isSmall) prepared.counts = counts;
  }
}

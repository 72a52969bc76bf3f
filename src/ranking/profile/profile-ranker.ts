import { LRUCache } from 'lru-cache';
import { follow } from '../../graph/links.ts';
import { stage, type Work } from '../../graph/work.ts';
import { scoreOf, type Kind, type Profiles } from '../../measure/profile/profiles.ts';
import { NO_EXAMPLES, targetOf, type Examples } from '../../measure/profile/target.ts';
import { TopList, type Ranked } from '../top-list.ts';
import { Holders } from './holders.ts';

const KEPT_MASKS = 16;
/** A little under, so that rounding cannot keep out an entity that ties with the last. */
const NEARLY_HALF = 0.4999;

/** Exact top-L under the automatic measure. Only the holders of A's features are met, and each gets its full score. */
export class ProfileRanker {
  readonly measure: Profiles;
  private readonly holders = new Map<Kind, Holders>();
  private readonly scanned = new Set<Kind>();
  private readonly masks = new LRUCache<number, Uint8Array>({ max: KEPT_MASKS });
  private readonly kindsIn = new WeakMap<Uint8Array, Kind[]>();
  private readonly products: Float64Array;
  private counts = new Uint32Array();

  constructor(measure: Profiles) {
    this.measure = measure;
    this.products = new Float64Array(
      [...measure.kinds.values()].reduce((most, { members }) => Math.max(most, members.length), 0),
    );
  }

  /** 1 for each entity of A's main kind, and for any other member of that class. */
  alike(a: number): Uint8Array {
    const { facts, entities } = this.measure;
    const kind = facts.kinds[facts.representative(a)];
    let mask = this.masks.get(kind);
    if (!mask) {
      mask = new Uint8Array(entities.length);
      for (const member of this.measure.kinds.get(kind)?.members ?? []) mask[member] = 1;
      for (const type of kind >= 0 && kind < entities.length ? facts.types : [])
        for (const member of follow(facts.graph.in, kind, type)) mask[member] = entities[member];
      this.masks.set(kind, mask);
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
    const { measure, products } = this;
    const own = measure.kindOf(node);
    if (!this.kindsIn.has(allowed))
      this.kindsIn.set(
        allowed,
        [...measure.kinds.values()].filter(({ members }) => members.some((member) => allowed[member])),
      );
    const kinds = this.kindsIn.get(allowed)!.filter((kind) => measure.areComparable(own, kind));
    const further = [...examples.more, ...examples.less].map((example) => measure.kindOf(example));
    yield* stage(measure.prepare([own, ...further, ...kinds]), 0, 0.95);
    const { profile, given } = targetOf(measure, node, examples);
    const top = new TopList(limit);
    for (const kind of kinds) {
      const { members } = kind;
      // Turning the profiles round costs as much as dozens of scans, so the first list does not wait for it.
      if (!this.scanned.has(kind)) {
        this.scanned.add(kind);
        for (const member of members)
          if (allowed[member] && !given.has(member)) top.offer(member, measure.scoreAgainst(profile, member));
        continue;
      }
      if (!this.holders.has(kind)) yield 0.95;
      const squares = kind.squares!;
      this.holdersOf(kind).multiply(profile, products);
      // Most fall short by far, which shows without a division.
      for (let place = 0; place < members.length; place++) {
        if (products[place] <= NEARLY_HALF * top.lastScore * (profile.square + squares[place])) continue;
        if (allowed[members[place]] && !given.has(members[place]))
          top.offer(members[place], scoreOf(products[place], profile.square, squares[place]));
      }
      products.fill(0, 0, members.length);
    }
    return top.ranked();
  }

  /** Readies the kinds of these entities for their lists. It may be dropped at any pause. */
  *warm(entities: number[]): Work<void> {
    for (const kind of new Set(entities.flatMap((entity) => this.measure.kindOf(entity) ?? []))) {
      yield* this.measure.prepare([kind]);
      yield 1;
      this.scanned.add(kind);
      this.holdersOf(kind);
    }
  }

  private holdersOf(kind: Kind): Holders {
    const { count } = this.measure.describer.features;
    if (!this.holders.has(kind)) {
      if (this.counts.length < count) this.counts = new Uint32Array(Math.ceil(1.25 * count));
      this.holders.set(kind, new Holders(kind.profiles!, this.counts));
    }
    return this.holders.get(kind)!;
  }
}

import { stage, type Work } from '../../graph/work.ts';
import type { Profiles } from '../../measure/profile/profiles.ts';
import { splitByKind } from './blocks.ts';
import { byRank, NO_PAIR, pairOf, type Pair, type Sides } from './pair.ts';
import { eachPart, prepareSearch, scoreGroups, type Search } from './search.ts';

/** A search is far cheaper under a high bar, so the bar starts at each of these in turn until the list is full. */
const HOPES = [0.7, 0.5, 0.35, 0.25, 0.18, 0.12, 0.07, 0];

/** A group of lookalikes in one search. */
interface Group {
  search: Search;
  group: number;
  /** A member that found nobody. Those after it would make worse offers to the same entities. */
  refused: number;
}

interface Suitor {
  entity: number;
  groups: Group[];
  reach: number;
}

interface Offer {
  suitor: Suitor;
  to: number;
  pair: Pair;
}

/**
 * The pairs that taking them by falling score gives, found without listing all that it would pass over. Each entity
 * makes an offer to the best one that has no better offer, and the suitor that it displaces tries again. Offers only
 * improve, so those in hand set a bar for the rest.
 */
export function* matchOneToOne(measure: Profiles, sides: Sides, limit: number): Work<Pair[]> {
  const suitors = yield* stage(findSuitors(measure, sides), 0, 0.3);
  const offers = new Offers(measure, sides, limit);
  for (const [round, hope] of HOPES.entries()) {
    const placed = new Set(offers.ranked().map(({ suitor }) => suitor));
    if (placed.size >= offers.wanted) break;
    const free = suitors.filter((suitor) => !placed.has(suitor));
    for (const { groups } of suitors) for (const group of groups) group.refused = Infinity;
    offers.bar = hope > 0 ? { a: Infinity, b: Infinity, score: hope } : NO_PAIR;
    for (const [done, next] of free.entries()) {
      for (let suitor: Suitor | undefined = next; suitor; suitor = offers.make(suitor))
        yield 0.3 + (0.7 * (round + done / free.length)) / HOPES.length;
    }
  }
  return offers
    .ranked()
    .filter(({ suitor, pair }) => suitor.entity === pair.a)
    .slice(0, limit)
    .map(({ pair }) => pair);
}

/** By falling reach, so that few are displaced. */
function* findSuitors(measure: Profiles, sides: Sides): Work<Suitor[]> {
  const suitors = new Map<number, Suitor>();
  yield* eachPart(splitByKind(measure, sides, true), function* (part) {
    const search = yield* prepareSearch(measure, part);
    search.first.members.forEach((members, group) => {
      const shared = { search, group, refused: Infinity };
      for (const entity of members) {
        if (!suitors.has(entity))
          suitors.set(entity, { entity, groups: [], reach: search.first.reaches[group] });
        suitors.get(entity)!.groups.push(shared);
      }
    });
  });
  return [...suitors.values()].sort((x, y) => y.reach - x.reach || x.entity - y.entity);
}

/** The best offer that each entity has had. */
class Offers {
  /** How many make a full list. */
  readonly wanted: number;
  /** No offer is made that ranks after this. */
  bar = NO_PAIR;
  private readonly measure: Profiles;
  private readonly sides: Sides;
  private readonly held = new Map<number, Offer>();
  private unranked = 0;

  constructor(measure: Profiles, sides: Sides, limit: number) {
    this.measure = measure;
    this.sides = sides;
    // Within one side, both entities of a pair end up with the other's offer.
    this.wanted = sides.second ? limit : 2 * limit;
  }

  /** Makes the suitor's best offer, and gives the one that it displaces. */
  make(suitor: Suitor): Suitor | undefined {
    const { held, wanted } = this;
    const offer = this.bestOffer(suitor);
    if (!offer) {
      for (const group of suitor.groups) group.refused = Math.min(group.refused, suitor.entity);
      return undefined;
    }
    const displaced = held.get(offer.to)?.suitor;
    held.set(offer.to, offer);
    if (++this.unranked > wanted / 4 && held.size >= wanted) this.ranked();
    return displaced;
  }

  /** Also raises the bar, and forgets what lies below it. */
  ranked(): Offer[] {
    const ranked = [...this.held.values()].sort((x, y) => byRank(x.pair, y.pair));
    this.bar = ranked.at(this.wanted - 1)?.pair ?? this.bar;
    for (const { to, pair } of ranked) if (byRank(pair, this.bar) > 0) this.held.delete(to);
    this.unranked = 0;
    return ranked;
  }

  private bestOffer(suitor: Suitor): Offer | undefined {
    let best: Offer | undefined;
    for (const { search, group, refused } of suitor.groups) {
      if (suitor.entity > refused) continue;
      search.partners.search(search.first, group, (best?.pair ?? this.bar).score, (other, bound) => {
        best = this.offerTo(search.second.members[other], suitor, bound, best?.pair ?? this.bar) ?? best;
      });
    }
    return best;
  }

  /** To the first of some lookalikes that would take it, unless it would be worse than `least`. */
  private offerTo(members: number[], suitor: Suitor, bound: number, least: Pair): Offer | undefined {
    const { held } = this;
    const isOutbid = members.length === 1 && bound < (held.get(members[0])?.pair.score ?? 0);
    if (bound < least.score || isOutbid) return undefined;
    const score = scoreGroups(this.measure, [suitor.entity], members);
    for (const to of members) {
      if (to === suitor.entity) continue;
      const pair = pairOf(this.sides, suitor.entity, to, score);
      if (byRank(pair, least) > 0) break;
      if (byRank(pair, held.get(to)?.pair ?? NO_PAIR) < 0) return { suitor, to, pair };
    }
    return undefined;
  }
}

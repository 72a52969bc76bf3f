import type { Work } from '../../graph/work.ts';
import { byReach } from './lookalikes.ts';
import { byRank, NO_PAIR, pairOf, type Pair } from './pair.ts';
import { SLACK } from './partners.ts';
import { scoreGroups, type Search } from './search.ts';

/** A search is far cheaper under a high bar, so an entity's best partner is sought under each of these in turn. */
const HOPES = [0.6, 0.3, 0.1, 0];

interface Suitor {
  entity: number;
  group: number;
}

interface Offer extends Suitor {
  to: number;
  pair: Pair;
}

/**
 * The pairs that taking them by falling score gives, found without listing all that it would pass over. Each entity
 * makes an offer to the best one that has no better offer, and the suitor that it displaces tries again. Offers only
 * improve, so those in hand set a bar for the rest.
 */
export function* matchOneToOne(search: Search): Work<Pair[]> {
  const { sides, first, second, limit } = search;
  // Within one side, both entities of a pair end up with the other's offer.
  const wanted = sides.second ? limit : 2 * limit;
  const offers = new Map<number, Offer>();
  let bar = NO_PAIR;
  let sinceTrim = 0;
  const trim = (): Offer[] => {
    const ranked = [...offers.values()].sort((x, y) => byRank(x.pair, y.pair));
    bar = ranked[wanted - 1]?.pair ?? NO_PAIR;
    for (const { to, pair } of ranked.slice(wanted)) if (byRank(pair, bar) > 0) offers.delete(to);
    sinceTrim = 0;
    return ranked;
  };
  const order = byReach(first);
  const farthest = second.reaches.reduce((most, reach) => Math.max(most, reach), 0);
  for (const [done, group] of order.entries()) {
    if (first.reaches[group] * farthest + SLACK < bar.score) break;
    for (const entity of first.members[group]) {
      for (let suitor: Suitor | undefined = { entity, group }; suitor;) {
        const offer = bestOffer(search, suitor, offers, bar);
        suitor = offer && offers.get(offer.to);
        if (offer) offers.set(offer.to, offer);
        if (offer && ++sinceTrim > wanted / 4 && offers.size >= wanted) trim();
        yield done / order.length;
      }
    }
  }
  return trim()
    .filter(({ entity, pair }) => entity === pair.a)
    .slice(0, limit)
    .map(({ pair }) => pair);
}

function bestOffer(
  search: Search,
  { entity, group }: Suitor,
  offers: ReadonlyMap<number, Offer>,
  bar: Pair,
): Offer | undefined {
  const { sides, first, second, partners } = search;
  let best = undefined as Offer | undefined;
  const consider = (other: number, bound: number): void => {
    if (best && bound < best.pair.score) return;
    const members = second.members[other];
    if (members.length === 1 && bound < (offers.get(members[0])?.pair.score ?? 0)) return;
    const score = scoreGroups(search, group, other);
    for (const to of members) {
      if (to === entity) continue;
      const pair = pairOf(sides, entity, to, score);
      if (byRank(pair, best?.pair ?? bar) > 0) return;
      if (byRank(pair, offers.get(to)?.pair ?? NO_PAIR) < 0) return void (best = { entity, group, to, pair });
    }
  };
  for (const hope of HOPES) {
    const floor = Math.max(hope, bar.score, best?.pair.score ?? 0);
    partners.search(first, group, floor, consider);
    if (floor <= (best?.pair ?? bar).score) break;
  }
  return best;
}

import { stage, type Work } from '../../graph/work.ts';
import type { BestPairs } from './best-pairs.ts';
import { Crowds } from './crowds.ts';
import type { Lookalikes } from './lookalikes.ts';
import { Partners, SLACK } from './partners.ts';
import type { Search } from './search.ts';

/** The cost of searching is looked at this many times. */
const STRETCHES = 128;
const SEARCHES_BETWEEN_PAUSES = 16;

const farthestOf = ({ reaches }: Lookalikes): number =>
  reaches.reduce((most, reach) => Math.max(most, reach), 0);

/**
 * Offers every pair that can beat the bar. The groups go by falling reach: the likeliest then raise the bar early, and
 * the search can end before the last.
 *
 * Where entities have few features and all are common, the lists are long even so. Once a search reads more entries than
 * `crowding` times the square of a vector's size, the common features are taken one at a time instead.
 */
export function* offerPairs(search: Search, best: BestPairs, crowding: number): Work<void> {
  const { first, second, partners } = search;
  const { reaches } = first;
  const order = [...reaches.keys()].sort((x, y) => reaches[y] - reaches[x]);
  const farthest = farthestOf(second);
  const size = first.vectors.features.length / order.length;
  const stretch = Math.ceil(order.length / STRETCHES);
  let crowded: { from: number; feature: number } | undefined;
  let ones: number[];
  const visit = (other: number, bound: number): void => {
    if (bound >= best.bar.score) best.offer(ones, second.members[other]);
  };
  for (const [done, group] of order.entries()) {
    if (reaches[group] * (first === second ? reaches[group] : farthest) + SLACK < best.bar.score) break;
    if (!crowded && done % stretch === 0 && partners.takeCost() > stretch * crowding * size ** 2)
      crowded = { from: done, feature: partners.stopAtListsOf(crowding * size) };
    ones = first.members[group];
    if (first === second) {
      partners.retire(group);
      if (ones.length > 1) best.offer(ones, ones);
    }
    partners.search(first, group, best.bar.score, visit);
    if (done % SEARCHES_BETWEEN_PAUSES === 0) yield (crowded?.from ?? done) / order.length;
  }
  if (crowded)
    yield* stage(
      offerCrowds(search, order.slice(crowded.from), crowded.feature, best),
      crowded.from / order.length,
      1,
    );
}

/** Offers the pairs of `groups` whose rarest shared feature is `from` or a commoner one. */
function* offerCrowds(whole: Search, groups: number[], from: number, best: BestPairs): Work<void> {
  const { featureCount } = whole.first;
  const ones = new Crowds(whole.first, groups, from);
  const others =
    whole.first === whole.second ? ones : new Crowds(whole.second, whole.second.members.keys(), from);
  const farthest = Math.max(farthestOf(whole.first), farthestOf(whole.second));
  for (let feature = from; feature < featureCount; feature++) {
    const least = best.bar.score / farthest;
    const first = ones.of(feature, least);
    const second = others === ones ? first : others.of(feature, least);
    if (first.members.length === 0 || second.members.length === 0) continue;
    const partners = new Partners(second);
    const [start, end] = [feature, feature + 1].map((at) => (at - from) / (featureCount - from));
    yield* stage(partners.index(), start, start);
    yield* stage(offerPairs({ first, second, partners }, best, Infinity), start, end);
  }
}

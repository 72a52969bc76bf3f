import { stage, type Work } from '../../graph/work.ts';
import type { BestPairs } from './best-pairs.ts';
import { Projections } from './projections.ts';
import type { EquivalenceClasses } from './equivalence-classes.ts';
import { PrefixIndex, EPSILON } from './prefix-index.ts';
import type { Search } from './search.ts';

/** How many times during a join its scan cost is checked. */
const COST_CHECKS = 128;
const SEARCHES_BETWEEN_PAUSES = 16;

const maxNormOf = ({ norms }: EquivalenceClasses): number =>
  norms.reduce((most, norm) => Math.max(most, norm), 0);

/**
 * A top-k similarity join: offers `best` every pair that can beat its threshold. Groups go by falling norm, so the
 * likeliest raise the threshold early and the join can end before the last.
 *
 * Where entities have few features and all are common, prefix filtering still reads long posting lists. Once a group
 * costs more than `projectionCost` times the squared mean vector size in postings, the common features are left to
 * `joinProjections`.
 */
export function* topKJoin(search: Search, best: BestPairs, projectionCost: number): Work<void> {
  const { first, second, index } = search;
  const { norms } = first;
  const order = [...norms.keys()].sort((x, y) => norms[y] - norms[x]);
  const maxNorm = maxNormOf(second);
  const size = first.vectors.features.length / order.length;
  const interval = Math.ceil(order.length / COST_CHECKS);
  let projected: { from: number; feature: number } | undefined;
  let ones: number[];
  const visit = (other: number, bound: number): void => {
    if (bound >= best.threshold.score) best.offer(ones, second.members[other]);
  };
  for (const [done, group] of order.entries()) {
    if (norms[group] * (first === second ? norms[group] : maxNorm) + EPSILON < best.threshold.score) break;
    if (!projected && done % interval === 0 && index.takeCost() > interval * projectionCost * size ** 2)
      projected = { from: done, feature: index.stopAtListsOf(projectionCost * size) };
    ones = first.members[group];
    if (first === second) {
      index.retire(group);
      if (ones.length > 1) best.offer(ones, ones);
    }
    index.search(first, group, best.threshold.score, visit);
    if (done % SEARCHES_BETWEEN_PAUSES === 0) yield (projected?.from ?? done) / order.length;
  }
  if (projected)
    yield* stage(
      joinProjections(search, order.slice(projected.from), projected.feature, best),
      projected.from / order.length,
      1,
    );
}

/** Offers the pairs of `groups` whose rarest shared feature is `from` or a commoner one, by one join for each feature. */
function* joinProjections(whole: Search, groups: number[], from: number, best: BestPairs): Work<void> {
  const { featureCount } = whole.first;
  const ones = new Projections(whole.first, groups, from);
  const others =
    whole.first === whole.second ? ones : new Projections(whole.second, whole.second.members.keys(), from);
  const maxNorm = Math.max(maxNormOf(whole.first), maxNormOf(whole.second));
  for (let feature = from; feature < featureCount; feature++) {
    const least = best.threshold.score / maxNorm;
    const first = ones.of(feature, least);
    const second = others === ones ? first : others.of(feature, least);
    if (first.members.length === 0 || second.members.length === 0) continue;
    const index = new PrefixIndex(second);
    const [start, end] = [feature, feature + 1].map((at) => (at - from) / (featureCount - from));
    yield* stage(index.build(), start, start);
    yield* stage(topKJoin({ first, second, index }, best, Infinity), start, end);
  }
}

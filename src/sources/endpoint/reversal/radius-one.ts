import { descend } from './descent.ts';
import { Estimate } from './estimate.ts';
import { unionSubquery } from './subqueries.ts';
import { blankHoldsAny, boundsHold, couldEnter, MARGIN } from './proof.ts';
import { rank } from './rank.ts';
import { MOST_ROUNDS, ROUND, type Outcome, type Search } from './search.ts';

const COUNTED = 'Shared features, counted on the server';

/** At radius 1 the endpoint can compute an upper bound for every candidate, and so prove the list. */
export async function searchRadiusOne(search: Search): Promise<Outcome> {
  const { context, target, board, restriction, effort } = search.options;
  const plan = await search.planQuery(1, new Map());
  const bound = new Estimate(target, context.policy, 1, 'bound');
  const granted = [...plan.hubs, ...plan.missed];
  // Where the bound is the score itself, one query both finds and proves.
  const isTight = bound.defaultCost > 0 && granted.length === 0 && target.routes.length === 0;
  if (!isTight) await search.unionRound(plan, COUNTED);
  await descend(search, plan.hubs);
  if (target.routes.length > 0) return 'blanks';
  const outside = bound.atBest(granted);
  if (outside > 0 && outside >= board.threshold - MARGIN) return 'hubs';

  const name = isTight ? COUNTED : 'All who could still enter the list';
  const offered = await rank(context, {
    purpose: name,
    subquery: unionSubquery(context, target, bound, plan.walked),
    estimate: bound,
    restriction,
    granted,
    threshold: board.threshold - MARGIN,
    limit: board.limit + (isTight ? ROUND / 3 : 4 * ROUND) * effort,
    countsBlanks: context.policy.settings.blanks === 'keep',
  });
  const { candidates, all } = offered;
  for (let round = 0; round < MOST_ROUNDS * effort; round++) {
    const open = board.newAmong(candidates.filter(({ value }) => value >= board.threshold - MARGIN));
    const isHopeless = round > 0 && !all && couldEnter(board, candidates.at(-1)!);
    if (open.length === 0 || isHopeless) break;
    await search.score(name, candidates.length, open.slice(0, board.limit + ROUND));
  }
  const ordersTies = context.endpoint.dialect.ordersByCodePoint && bound.defaultCost > 0;
  if (boundsHold(board, offered, outside, ordersTies))
    return (await blankHoldsAny(context, plan.walked)) ? 'blanks' : 'exact';
  if (!isTight) await search.unionRound(plan, 'The next most promising');
  return 'unproven';
}

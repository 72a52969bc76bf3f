import { descend } from './descent.ts';
import { Estimate } from './estimate.ts';
import { wholePool } from './pools.ts';
import { blankHoldsAny, boundsHold, couldEnter, MARGIN } from './proof.ts';
import { rank } from './rank.ts';
import { MOST_ROUNDS, ROUND, type Outcome, type Search } from './search.ts';

const COUNTED = 'Shared features, counted on the server';

/** At radius 1 the endpoint can compute an upper bound for every candidate, and so prove the list. */
export async function searchRadiusOne(search: Search): Promise<Outcome> {
  const { inquiry, target, board, restriction, effort } = search.options;
  const table = await search.tabulate(1, new Map());
  const bound = new Estimate(target, inquiry.policy, 1, 'bound');
  const granted = [...table.hubs, ...table.missed];
  // Where the bound is the score itself, one query both finds and proves.
  const isTight = bound.stranger > 0 && granted.length === 0 && target.routes.length === 0;
  if (!isTight) await search.drawFrom(table, COUNTED);
  await descend(search, table.hubs);
  if (target.routes.length > 0) return 'blanks';
  const outside = bound.atBest(granted);
  if (outside > 0 && outside >= board.floor - MARGIN) return 'hubs';

  const name = isTight ? COUNTED : 'All who could still enter the list';
  const offered = await rank(inquiry, {
    purpose: name,
    pool: wholePool(inquiry, target, bound, table.walked),
    estimate: bound,
    restriction,
    granted,
    floor: board.floor - MARGIN,
    limit: board.limit + (isTight ? ROUND / 3 : 4 * ROUND) * effort,
    countsBlanks: inquiry.policy.settings.blanks === 'keep',
  });
  const { offers, all } = offered;
  for (let round = 0; round < MOST_ROUNDS * effort; round++) {
    const open = board.newAmong(offers.filter(({ value }) => value >= board.floor - MARGIN));
    const isHopeless = round > 0 && !all && couldEnter(board, offers.at(-1)!);
    if (open.length === 0 || isHopeless) break;
    await search.score(name, offers.length, open.slice(0, board.limit + ROUND));
  }
  const ordersTies = inquiry.endpoint.dialect.ordersByCodePoint && bound.stranger > 0;
  if (boundsHold(board, offered, outside, ordersTies))
    return (await blankHoldsAny(inquiry, table.walked)) ? 'blanks' : 'exact';
  if (!isTight) await search.drawFrom(table, 'The next most promising');
  return 'unproven';
}

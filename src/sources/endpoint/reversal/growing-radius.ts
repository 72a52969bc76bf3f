import type { Intermediates, QueryPlan } from './weighted-links.ts';
import { descend } from './descent.ts';
import { Estimate } from './estimate.ts';
import { unionSubquery } from './subqueries.ts';
import { blankHoldsAny } from './proof.ts';
import { rank } from './rank.ts';
import { MOST_ROUNDS, type Outcome, type Search } from './search.ts';

const MOST_INTERMEDIATES = 300;
const SHORTLIST = 2000;
/** With so few links to walk, every candidate is wanted: having them all is a proof. */
const FEW_LINKS = 2000;

const isComplete = ({ hubs, missed }: QueryPlan): boolean =>
  missed.length === 0 && hubs.every(({ gain }) => gain === 0);

/** The best of the nodes that lead to the features, then of those that lead to these, up to k - 1 steps back. */
async function findIntermediates(search: Search): Promise<{ found: Intermediates; isWhole: boolean }> {
  const { context, target, effort } = search.options;
  const found: Intermediates = new Map();
  let isWhole = true;
  for (let step = target.k; step > 1; step--) {
    const plan = await search.planQuery(step, found);
    const estimate = new Estimate(target, context.policy, step, 'likely');
    const { candidates, all } = await rank(context, {
      purpose: `Nodes ${target.k + 1 - step} back from the features`,
      subquery: unionSubquery(context, target, estimate, plan.walked),
      estimate,
      // A node that no step arrives at cannot lie on the way from a candidate.
      restriction: context.policy.goes('in') ? '' : '?holder ?anyhow ?y .',
      limit: MOST_INTERMEDIATES * effort,
      shortlist: SHORTLIST * effort,
    });
    isWhole &&= all && isComplete(plan);
    for (const { entity, gain, cost } of candidates)
      found.set(entity, { gain: estimate.unscaled(gain), cost: estimate.unscaled(cost) });
  }
  return { found, isWhole };
}

/**
 * Beyond radius 1, candidates are ranked by their links to features and intermediate nodes, until a round changes
 * nothing.
 */
export async function searchGrowingRadius(search: Search): Promise<Outcome> {
  const { context, target, board, intermediates, effort } = search.options;
  const { found, isWhole } = await findIntermediates(search);
  for (let round = 1; ; round++) {
    // What was fetched is known better than what was estimated, but may be a part only, and must not lose its gain.
    const fetched = [...intermediates].filter(([node, { gain }]) => gain > 0 || !found.has(node));
    const plan = await search.planQuery(1, new Map([...found, ...fetched]));
    const [before, routes] = [board.top, target.routes.length];
    const isSmall = isWhole && isComplete(plan) && plan.work <= FEW_LINKS * effort;
    const name = `Shared features within ${target.k} steps, round ${round}`;
    const { candidates, all } = await search.unionRound(plan, name, isSmall);
    // Ways through blank nodes that this round has shown lead to more candidates.
    if (
      isSmall &&
      all &&
      routes === target.routes.length &&
      candidates.every(({ entity }) => board.isSure(entity))
    )
      return (await blankHoldsAny(context, plan.walked)) ? 'blanks' : 'exact';
    if (round === 1) await descend(search, plan.hubs);
    const isSettled = board.top.every((row, i) => row === before[i]);
    if ((isSettled && round > effort) || round >= MOST_ROUNDS * effort) return 'unproven';
  }
}

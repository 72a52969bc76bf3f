import type { Bridges, ClueTable } from './clues.ts';
import { descend } from './descent.ts';
import { Estimate } from './estimate.ts';
import { wholePool } from './pools.ts';
import { blankHoldsAny } from './proof.ts';
import { rank } from './rank.ts';
import { MOST_ROUNDS, type Outcome, type Search } from './search.ts';

const MOST_BRIDGES = 300;
const SHORTLIST = 2000;
/** With so few links to walk, every candidate is wanted: having them all is a proof. */
const FEW_LINKS = 2000;

const isComplete = ({ hubs, missed }: ClueTable): boolean =>
  missed.length === 0 && hubs.every(({ gain }) => gain === 0);

/** The best of the nodes that lead to the features, then of those that lead to these, up to k - 1 steps back. */
async function findBridges(search: Search): Promise<{ found: Bridges; isWhole: boolean }> {
  const { inquiry, target, effort } = search.options;
  const found: Bridges = new Map();
  let isWhole = true;
  for (let step = target.k; step > 1; step--) {
    const table = await search.tabulate(step, found);
    const estimate = new Estimate(target, inquiry.policy, step, 'likely');
    const { offers, all } = await rank(inquiry, {
      purpose: `Nodes ${target.k + 1 - step} back from the features`,
      pool: wholePool(inquiry, target, estimate, table.walked),
      estimate,
      // A node that no step arrives at is no bridge.
      restriction: inquiry.policy.goes('in') ? '' : '?holder ?anyhow ?y .',
      limit: MOST_BRIDGES * effort,
      shortlist: SHORTLIST * effort,
    });
    isWhole &&= all && isComplete(table);
    for (const { entity, gain, cost } of offers)
      found.set(entity, { gain: estimate.unscaled(gain), cost: estimate.unscaled(cost) });
  }
  return { found, isWhole };
}

/** Beyond radius 1, candidates are ranked by their links to features and bridges, until a round changes nothing. */
export async function searchGrowingRadius(search: Search): Promise<Outcome> {
  const { inquiry, target, board, bridges, effort } = search.options;
  const { found, isWhole } = await findBridges(search);
  for (let round = 1; ; round++) {
    // What was fetched is known better than what was estimated, but may be a part only, and must not lose its gain.
    const fetched = [...bridges].filter(([node, { gain }]) => gain > 0 || !found.has(node));
    const table = await search.tabulate(1, new Map([...found, ...fetched]));
    const [before, routes] = [board.top, target.routes.length];
    const isSmall = isWhole && isComplete(table) && table.work <= FEW_LINKS * effort;
    const name = `Shared features within ${target.k} steps, round ${round}`;
    const { offers, all } = await search.drawFrom(table, name, isSmall);
    // Ways through blank nodes that this round has shown lead to more candidates.
    if (
      isSmall &&
      all &&
      routes === target.routes.length &&
      offers.every(({ entity }) => board.isSure(entity))
    )
      return (await blankHoldsAny(inquiry, table.walked)) ? 'blanks' : 'exact';
    if (round === 1) await descend(search, table.hubs);
    const isSettled = board.top.every((row, i) => row === before[i]);
    if ((isSettled && round > effort) || round >= MOST_ROUNDS * effort) return 'unproven';
  }
}

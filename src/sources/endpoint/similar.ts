import type { SimilarList } from '../../answers/answers.ts';
import type { Ask, Extent, Lens, Steering } from '../../answers/source.ts';
import type { Call } from '../../graph/progress.ts';
import type { Term } from '../../graph/term.ts';
import type { Pool } from './fetching/link-list.ts';
import { Findings } from './findings.ts';
import { firstRound } from './first-round.ts';
import { renewPolicy, type Inquiry } from './policy.ts';
import { searchByProfile } from './profile-search.ts';
import { BudgetSpent, type Budget } from './protocol/ledger.ts';
import { searchByWalk } from './reversal/reversal.ts';

/** For each of a search's two stages. What the first leaves passes on. With the other panels, a screen stays under 40. */
export function budgetOf(effort: number): Budget {
  return { requests: 15 * effort, milliseconds: 30_000 * effort };
}

/** Without an extent, it is the key of the entity's latest list. */
export function poolKey(ask: Lens & Steering, entity: Term, extent?: Extent): string {
  const { settings, languages, more = [], less = [] } = ask;
  const far = extent && [extent.limit, extent.filters, extent.effort];
  return JSON.stringify([entity, settings, languages, more, less, far]);
}

export async function findSimilar(
  inquiry: Inquiry,
  ask: Ask<'similar'>,
  onProgress?: Call<SimilarList>['onProgress'],
): Promise<SimilarList> {
  const { endpoint, ledger, policy } = inquiry;
  const release = endpoint.takeRightOfWay();
  const show = (partial: SimilarList): void => {
    onProgress?.({ message: 'Looking for better ones', partial });
    release();
  };
  onProgress?.({ message: `Asking ${endpoint.client.host}` });
  async function search(isAgain: boolean): Promise<{ found: Findings; pool: Pool }> {
    const first = await firstRound(inquiry, ask);
    if (!policy.isProfile && !first.stored) {
      // First rows are scored on what has come, and marked where they would need a count or a further step.
      const early = new Findings(inquiry, ask.entity, show);
      await ledger.within(0, () => searchByWalk(inquiry, ask, first, early).catch(early.stop));
    }
    if (!isAgain) ledger.extend(budgetOf(ask.effort));
    const found = new Findings(inquiry, ask.entity, show);
    await (policy.isProfile ? searchByProfile : searchByWalk)(inquiry, ask, first, found).catch(found.stop);
    if (ledger.requestsLeft <= 0 && !found.claims.exact) found.stop(new BudgetSpent());
    // A role that showed only on the way changes every score.
    else if (!isAgain && renewPolicy(inquiry)) return search(true);
    return { found, pool: first.pool };
  }
  const searching = search(false).finally(release);
  const pool = searching.then((done) => done.pool).catch(() => undefined);
  for (const extent of policy.isProfile ? [ask, undefined] : [])
    endpoint.pools.set(poolKey(ask, ask.entity, extent), pool);
  return (await searching).found.named();
}

import type { SimilarList } from '../../answers/answers.ts';
import type { Ask, Extent, Lens, Steering } from '../../answers/source.ts';
import type { Call } from '../../graph/progress.ts';
import type { Term } from '../../graph/term.ts';
import type { CandidatePool } from './fetching/link-list.ts';
import { Findings } from './findings.ts';
import { firstRound } from './first-round.ts';
import { renewPolicy, type CallContext } from './policy.ts';
import { searchByProfile } from './profile-search.ts';
import { BudgetSpent, type Limits } from './protocol/budget.ts';
import { searchByWalk } from './reversal/reversal.ts';

/**
 * The limits of each of a search's two stages. What the first leaves passes on. A whole screen stays under 40 requests.
 */
export function limitsOf(effort: number): Limits {
  return { requests: 15 * effort, milliseconds: 30_000 * effort };
}

/** The cache key of a list's candidate pool. Without an extent, it is that of the entity's latest list. */
export function poolKey(ask: Lens & Steering, entity: Term, extent?: Extent): string {
  const { settings, languages, more = [], less = [] } = ask;
  const far = extent && [extent.limit, extent.filters, extent.effort];
  return JSON.stringify([entity, settings, languages, more, less, far]);
}

export async function findSimilar(
  context: CallContext,
  ask: Ask<'similar'>,
  onProgress?: Call<SimilarList>['onProgress'],
): Promise<SimilarList> {
  const { endpoint, budget, policy } = context;
  const release = endpoint.takePriority();
  const show = (partial: SimilarList): void => {
    onProgress?.({ message: 'Looking for better ones', partial });
    release();
  };
  onProgress?.({ message: `Asking ${endpoint.client.host}` });
  async function search(isAgain: boolean): Promise<{ found: Findings; pool: CandidatePool }> {
    const first = await firstRound(context, ask);
    if (!policy.isProfile && !first.stored) {
      // First rows are scored on what has come, and marked where they would need a count or a further step.
      const early = new Findings(context, ask.entity, show);
      await budget.within(0, () => searchByWalk(context, ask, first, early).catch(early.stop));
    }
    if (!isAgain) budget.extend(limitsOf(ask.effort));
    const found = new Findings(context, ask.entity, show);
    await (policy.isProfile ? searchByProfile : searchByWalk)(context, ask, first, found).catch(found.stop);
    if (budget.requestsLeft <= 0 && !found.claims.exact) found.stop(new BudgetSpent());
    // A role that showed only on the way changes every score.
    else if (!isAgain && renewPolicy(context)) return search(true);
    return { found, pool: first.pool };
  }
  const searching = search(false).finally(release);
  const pool = searching.then((done) => done.pool).catch(() => undefined);
  for (const extent of policy.isProfile ? [ask, undefined] : [])
    endpoint.pools.set(poolKey(ask, ask.entity, extent), pool);
  return (await searching).found.named();
}

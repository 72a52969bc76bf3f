import type { SimilarList } from '../../answers/answers.ts';
import type { Ask } from '../../answers/source.ts';
import type { Call } from '../../graph/progress.ts';
import { gatherEntities } from './fetching/entities.ts';
import { loadLabels, termsShown } from './fetching/labels.ts';
import { Finder } from './finder.ts';
import type { Inquiry } from './policy.ts';
import { BudgetSpent, type Budget } from './protocol/ledger.ts';
import { headStart, nearTarget } from './reversal/first-round.ts';
import type { Offer } from './reversal/rank.ts';
import { holdsLists } from './stored-lists.ts';

/** The stages of one search. What a stage leaves passes to the next. With the other panels, a screen stays under 40. */
export const ownBudget = (effort: number): Budget => ({
  requests: 12 * effort,
  milliseconds: 30_000 * effort,
});
const searchBudget = (effort: number): Budget => ({ requests: 17 * effort, milliseconds: 30_000 * effort });
const LABEL_BUDGET: Budget = { requests: 2, milliseconds: 10_000 };
/** After the one for the entity's own links. */
const EARLY_REQUESTS = 3;

/**
 * At radius 2 under the paper's settings, gets rows on the screen within four requests. Where the neighbourhoods need
 * more than that, the first rows are scored on what has come, and are marked.
 */
async function startEarly(
  inquiry: Inquiry,
  ask: Ask<'similar'>,
  show: (partial: SimilarList) => void,
): Promise<Offer[] | undefined> {
  const { endpoint, ledger, policy } = inquiry;
  const isPlain = ask.filters.length === 0 && !policy.settings.rarity && !policy.goes('in');
  if (policy.k !== 2 || !isPlain || holdsLists(endpoint)) return undefined;
  const near = await nearTarget(inquiry, ask.entity);
  return ledger
    .within(EARLY_REQUESTS, async () => {
      const offers = await headStart(inquiry, near);
      const [own] = await gatherEntities(inquiry, [ask.entity]);
      if (ledger.requestsLeft === 0) await new Finder(inquiry, ask, own, show).find(offers);
      return offers;
    })
    .catch((error: unknown) => {
      if (error instanceof BudgetSpent) return undefined;
      throw error;
    });
}

export async function findSimilar(
  inquiry: Inquiry,
  ask: Ask<'similar'>,
  { onProgress }: Call<SimilarList>,
): Promise<SimilarList> {
  const { endpoint, ledger } = inquiry;
  const release = endpoint.takeRightOfWay();
  const show = (partial: SimilarList): void => {
    onProgress?.({ message: 'Looking for better ones', partial });
    release();
  };
  try {
    onProgress?.({ message: `Asking ${endpoint.client.host}` });
    const firstOffers = await startEarly(inquiry, ask, show);
    const [own] = await gatherEntities(inquiry, [ask.entity]);
    ledger.extend(searchBudget(ask.effort));
    const finder = new Finder(inquiry, ask, own, show);
    await finder.find(firstOffers);
    release();
    ledger.extend(LABEL_BUDGET);
    return finder.present(await loadLabels(inquiry, termsShown(finder.present()), 'kind'));
  } finally {
    release();
  }
}

import type { SimilarList } from '../answers.ts';
import type { Ask, Call } from '../source.ts';
import { gatherEntities } from './fetching/entities.ts';
import { loadLabels, termsShown } from './fetching/labels.ts';
import { Finder } from './finder.ts';
import type { Inquiry } from './policy.ts';
import type { Budget } from './protocol/session.ts';
import { headStart } from './reversal/first-round.ts';
import { holdsLists } from './stored-lists.ts';

/** The stages of one search. What a stage leaves passes to the next. With the other panels, a screen stays under 40. */
export const ownBudget = (effort: number): Budget => ({
  requests: 12 * effort,
  milliseconds: 30_000 * effort,
});
const searchBudget = (effort: number): Budget => ({ requests: 17 * effort, milliseconds: 30_000 * effort });
const LABEL_BUDGET: Budget = { requests: 2, milliseconds: 10_000 };

export async function findSimilar(
  inquiry: Inquiry,
  ask: Ask<'similar'>,
  { onProgress }: Call<SimilarList>,
): Promise<SimilarList> {
  const { endpoint, session, policy } = inquiry;
  const release = endpoint.takeRightOfWay();
  try {
    onProgress?.({ message: `Asking ${endpoint.client.host}` });
    const isPlain = ask.filters.length === 0 && !policy.settings.rarity && !policy.goes('in');
    const firstOffers =
      policy.k === 2 && isPlain && !holdsLists(endpoint) ? await headStart(inquiry, ask.entity) : undefined;
    // A head start draws on the entity's own share, and must not leave its neighbourhood half fetched.
    if (firstOffers) session.extend(searchBudget(ask.effort));
    const [own] = await gatherEntities(inquiry, [ask.entity]);
    if (!firstOffers) session.extend(searchBudget(ask.effort));
    const finder = new Finder(inquiry, ask, own, (partial) => {
      onProgress?.({ message: 'Looking for better ones', partial });
      release();
    });
    await finder.find(firstOffers);
    release();
    session.extend(LABEL_BUDGET);
    return finder.present(await loadLabels(inquiry, termsShown(finder.present()), 'kind'));
  } finally {
    release();
  }
}

import type { Term } from '../../../graph/term.ts';
import { canAskFor } from '../fetching/counts.ts';
import { buildFragment } from '../fetching/fragment.ts';
import { gatherEntities } from '../fetching/entities.ts';
import { gather } from '../fetching/gather.ts';
import { Policy, type Inquiry } from '../policy.ts';
import { unlessTooHeavy } from '../protocol/faults.ts';
import { cluesAt, type Clue } from './clues.ts';
import { Estimate } from './estimate.ts';
import { sampledPool } from './pools.ts';
import { rank, type Offer } from './rank.ts';
import { kindRestriction } from './restrictions.ts';
import { Target } from './target.ts';

export const FIRST_ROUND = 'Rare features, and samples of common ones';
const SIZE = 20;
/** So many first-step links lead, as a rule, to no more second-step links than one reply holds. */
const MOST_LINKS = 250;
/** A cost that puts a clue's holders behind most others. */
const LAST_RESORT = 20;

/** Candidates that need no counts, and so can be on the screen after a few requests. */
export async function firstOffers(
  inquiry: Inquiry,
  target: Target,
  restriction: string,
  further: Clue[] = [],
): Promise<Offer[]> {
  const clues = [...further, ...cluesAt(target, 1, new Map())].filter(
    ({ by, feature }) => by && canAskFor(feature),
  );
  if (clues.length === 0) return [];
  const estimate = new Estimate(target, inquiry.policy, 1, 'likely');
  const pool = sampledPool(inquiry, target, estimate, clues);
  const offered = await unlessTooHeavy(
    rank(inquiry, { purpose: FIRST_ROUND, pool, estimate, restriction, limit: SIZE + 1 }),
  );
  return offered?.offers.filter(({ entity }) => entity !== target.entity) ?? [];
}

/** The entity as it is seen at radius 1, with every feature weighing 1. */
export interface Near {
  policy: Policy;
  target: Target;
}

export async function nearTarget(inquiry: Inquiry, entity: Term): Promise<Near> {
  const { settings, languages } = inquiry.policy;
  const policy = new Policy(inquiry.endpoint, {
    settings: { ...settings, k: 1, weight: 'flat', rarity: false },
    languages,
  });
  const parts = await gatherEntities({ ...inquiry, policy }, [entity]);
  return { policy, target: new Target(policy, buildFragment(policy, parts), entity) };
}

/**
 * The first offers for radius 2, chosen at radius 1. Their links can then come in the same requests as the entity's own,
 * which saves one request before the first results.
 */
export async function headStart(inquiry: Inquiry, { policy, target }: Near): Promise<Offer[]> {
  const restriction =
    policy.settings.candidates === 'kind' ? kindRestriction(policy, target.classes, true) : '';
  // What links to the entity has its features one step further on, even if nothing else has any of them.
  const itself: Clue = {
    feature: { node: target.entity },
    gain: 1,
    cost: LAST_RESORT,
    by: { step: 'out', property: '', direction: 'out', direct: true, siblings: 1 },
  };
  let links = target.total;
  const offers = (await firstOffers({ ...inquiry, policy }, target, restriction, [itself])).filter(
    ({ gain, cost }, place) => {
      links += gain + cost;
      return place === 0 || links <= MOST_LINKS;
    },
  );
  await gather(inquiry, [target.entity, ...offers.map((offer) => offer.entity)], 'the entity and candidates');
  return offers;
}

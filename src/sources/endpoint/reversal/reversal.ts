import { callsForLess } from '../protocol/faults.ts';
import { FIRST_ROUND, firstOffers } from './first-round.ts';
import { searchGrowingRadius } from './growing-radius.ts';
import { searchRadiusOne } from './radius-one.ts';
import type { Offer } from './rank.ts';
import { Search, type Outcome, type SearchOptions } from './search.ts';

const MOST_SHRINKS = 2;

/**
 * Walks back from an entity's features to candidates, and fills the scoreboard: rare features first, hubs last.
 * `headStart` takes the place of the first round's query.
 */
export async function reverse(options: SearchOptions, headStart?: Offer[]): Promise<Outcome> {
  const { inquiry, target, restriction } = options;
  if (target.traits.size === 0) return 'exact';
  const search = new Search(options);
  const first = headStart ?? (await firstOffers(inquiry, target, restriction));
  await search.score(FIRST_ROUND, first.length, first);
  for (let shrinks = 0; ; shrinks++) {
    try {
      return await (target.k === 1 ? searchRadiusOne(search) : searchGrowingRadius(search));
    } catch (error) {
      if (!callsForLess(error) || shrinks === MOST_SHRINKS) throw error;
      search.work /= 8;
    }
  }
}

import { compareTerms } from '../../../graph/term.ts';
import type { Inquiry } from '../policy.ts';
import type { Clue } from './clues.ts';
import { holdersOf } from './patterns.ts';
import type { Offer, Offers } from './rank.ts';
import type { Scoreboard } from './scoreboard.ts';

/** Far above rounding, far below any difference between two scores at radius 1. */
export const MARGIN = 1e-9;

/** Whether a candidate whose score is at most `value` could still get into the list. */
export const couldEnter = ({ last }: Scoreboard, { entity, value }: Offer): boolean =>
  !last ||
  value > last.score + MARGIN ||
  (value > last.score - MARGIN && compareTerms(entity, last.entity) < 0);

/**
 * Whether offers, ordered by an upper bound on their scores, leave no room for anyone outside the list.
 * `outside` bounds the entities that were not in the pool.
 */
export function boundsHold(
  board: Scoreboard,
  offered: Offers,
  outside: number,
  ordersTies: boolean,
): boolean {
  const { offers, all } = offered;
  const floor = board.floor - MARGIN;
  if (outside > 0 && outside >= floor) return false;
  if (!offers.every((offer) => board.isSure(offer.entity) || !couldEnter(board, offer))) return false;
  // A score above its bound shows that the endpoint counts otherwise than the measure does.
  if (offers.some(({ entity, value }) => (board.scored.get(entity)?.score ?? 0) > value + MARGIN))
    return false;
  if (all) return true;
  const end = offers[offers.length - 1];
  return end.value < floor || (ordersTies && !couldEnter(board, end));
}

/** The rankings see IRIs only. A blank node that holds a clue may be an entity itself, or the way to one. */
export async function blankHoldsAny(inquiry: Inquiry, clues: readonly Clue[]): Promise<boolean> {
  if (clues.length === 0) return false;
  const select = `SELECT ?y WHERE { ${holdersOf(inquiry, { clues })} FILTER(isBlank(?y)) } LIMIT 1`;
  const query = { purpose: 'Check for blank nodes' };
  return (await inquiry.endpoint.checked.marked(inquiry.ledger, query, () => select)).length > 0;
}

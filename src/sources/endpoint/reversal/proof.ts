import { compareTerms } from '../../../graph/term.ts';
import type { CallContext } from '../policy.ts';
import type { WeightedLink } from './weighted-links.ts';
import { holdersOf } from './patterns.ts';
import type { Candidate, RankedCandidates } from './rank.ts';
import type { Scoreboard } from './scoreboard.ts';

/** Far above rounding, far below any difference between two scores at radius 1. */
export const MARGIN = 1e-9;

/** Whether a candidate whose score is at most `value` could still get into the list. */
export const couldEnter = ({ last }: Scoreboard, { entity, value }: Candidate): boolean =>
  !last ||
  value > last.score + MARGIN ||
  (value > last.score - MARGIN && compareTerms(entity, last.entity) < 0);

/**
 * Whether candidates, ordered by an upper bound on their scores, leave no room for anyone outside the list. `outside`
 * bounds the entities that the subquery left out.
 */
export function boundsHold(
  board: Scoreboard,
  offered: RankedCandidates,
  outside: number,
  ordersTies: boolean,
): boolean {
  const { candidates, all } = offered;
  const threshold = board.threshold - MARGIN;
  if (outside > 0 && outside >= threshold) return false;
  if (!candidates.every((candidate) => board.isSure(candidate.entity) || !couldEnter(board, candidate)))
    return false;
  // A score above its bound shows that the endpoint counts otherwise than the measure does.
  if (candidates.some(({ entity, value }) => (board.scored.get(entity)?.score ?? 0) > value + MARGIN))
    return false;
  if (all) return true;
  const end = candidates[candidates.length - 1];
  return end.value < threshold || (ordersTies && !couldEnter(board, end));
}

/** Rankings return IRIs only. A blank node that has one of the links may be an entity itself, or the way to one. */
export async function blankHoldsAny(context: CallContext, links: readonly WeightedLink[]): Promise<boolean> {
  if (links.length === 0) return false;
  const select = `SELECT ?y WHERE { ${holdersOf(context, { links })} FILTER(isBlank(?y)) } LIMIT 1`;
  const query = { purpose: 'Check for blank nodes' };
  return (await context.endpoint.checked.marked(context.budget, query, () => select)).length > 0;
}

import type { Round } from '../../../answers/reversal-report.ts';
import type { Ask } from '../../../answers/source.ts';
import { buildFragment, isMarked } from '../fetching/fragment.ts';
import { gather } from '../fetching/gather.ts';
import type { Findings } from '../findings.ts';
import { FIRST_ROUND, type FirstRound } from '../first-round.ts';
import { readWalks } from '../measured.ts';
import type { CallContext } from '../policy.ts';
import { isWritable } from '../protocol/escape.ts';
import { callsForLess } from '../protocol/faults.ts';
import { rescore } from '../stored-lists.ts';
import { searchGrowingRadius } from './growing-radius.ts';
import { searchRadiusOne } from './radius-one.ts';
import { kindRestriction } from './restrictions.ts';
import { Scoreboard } from './scoreboard.ts';
import { Search, type Outcome } from './search.ts';
import { Target } from './target.ts';

const NOTES = {
  exact: 'No other entity on the endpoint can get into this list.',
  unproven: 'The most promising candidates were scored, but others could not be ruled out.',
  hubs: 'Some features have too many holders to rank them all, so entities that share only those were sampled.',
  blanks: 'Blank nodes lie on the way to some candidates, and an endpoint cannot be asked for them by name.',
  cut: "The entity's own neighbourhood could not be fetched whole, so every score may be off.",
  classes: 'A query could not name all the classes that candidates may have.',
  roles: 'Which properties give labels and classes here is a guess. Name them in the settings to be sure.',
  stored:
    'The endpoint holds this list, precomputed. Its scores were checked, but newer data could hold better entities.',
  stale: "The endpoint's precomputed list no longer fits its data, so it was not used.",
};
const MOST_SHRINKS = 2;

/** Walks back from the entity's features, the rare ones first. A query that is too much makes it walk fewer links. */
async function reverse(search: Search): Promise<Outcome> {
  const { target } = search.options;
  if (target.targetFeatures.size === 0) return 'exact';
  for (let shrinks = 0; ; shrinks++) {
    try {
      return await (target.k === 1 ? searchRadiusOne(search) : searchGrowingRadius(search));
    } catch (error) {
      if (!callsForLess(error) || shrinks === MOST_SHRINKS) throw error;
      search.work /= 8;
    }
  }
}

/** A list under the paper's measure. The same kind and the other kinds have a scoreboard each. */
export async function searchByWalk(
  context: CallContext,
  ask: Ask<'similar'>,
  first: FirstRound,
  found: Findings,
): Promise<void> {
  const { policy } = context;
  const [own] = await gather(context, [ask.entity], 'the entity');
  const note = (boards: Scoreboard[]): void => {
    const top = boards.flatMap((board, place) => board.top.map((row) => ({ ...row, otherKind: place > 0 })));
    found.rows = top.map((row) => ({ ...row, cut: isMarked(own) || isMarked(row.neighbourhood) }));
    found.read = readWalks(policy, [own, ...top.map((row) => row.neighbourhood)]);
    found.candidates = boards.reduce((count, board) => count + board.scored.size, 0);
    found.claims.tiedBeyond = boards.at(-1)?.tiedBeyond ?? false;
  };
  note([]);
  if (isMarked(own)) found.notes.add(NOTES.cut);
  const { stored } = first;
  const boards = stored ? await rescore(context, own, stored) : [];
  if (stored) found.notes.add(boards.length > 0 ? NOTES.stored : NOTES.stale);
  if (stored && boards.length > 0) {
    note(boards);
    found.claims = { exact: false, precomputed: true, tiedBeyond: stored.tiedBeyond };
    return;
  }

  const fragment = buildFragment(policy, [own]);
  const target = new Target(policy, fragment, ask.entity);
  const intermediates = target.onwards(fragment, [ask.entity]);
  const byKind = policy.settings.candidates === 'kind';
  const doubts = [...first.doubts, ...(byKind && !target.classes.every(isWritable) ? [NOTES.classes] : [])];
  const onRound = (round: Round): void => {
    note(boards);
    found.endRound(round);
  };
  for (const same of byKind ? [true, false] : [true]) {
    if (found.rows.length === ask.limit) break;
    const board = new Scoreboard(context, own, ask.limit - found.rows.length);
    boards.push(board);
    const restriction = `${first.patterns.join('\n')}\n${byKind ? kindRestriction(policy, target.classes, same) : ''}`;
    const search = new Search({
      context,
      target,
      board,
      intermediates,
      onRound,
      restriction,
      effort: ask.effort,
    });
    if (same && !stored && first.offered.length > 0)
      await search.score(FIRST_ROUND, first.offered.length, first.offered);
    const outcome = await reverse(search);
    if (outcome !== 'exact') doubts.push(NOTES[outcome]);
  }
  if (policy.isGuess || policy.isOutdated) doubts.push(NOTES.roles);
  found.claims.exact = doubts.length === 0 && !isMarked(own) && !found.rows.some((row) => row.cut);
  for (const sentence of found.claims.exact ? [NOTES.exact] : doubts) found.notes.add(sentence);
}

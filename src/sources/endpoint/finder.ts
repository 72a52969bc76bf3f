import type { Triple } from '../../graph/term.ts';
import type { SimilarList } from '../../answers/answers.ts';
import { presentList, presentRow } from '../../answers/present-list.ts';
import { walkExplainer } from '../../answers/walk-explainer.ts';
import type { Ask } from '../../answers/source.ts';
import { buildFragment, isMarked, type Surroundings } from './fetching/fragment.ts';
import type { Inquiry } from './policy.ts';
import { isWritable } from './protocol/escape.ts';
import { Fault } from './protocol/faults.ts';
import { BudgetSpent } from './protocol/ledger.ts';
import type { Round } from '../../answers/reversal-report.ts';
import type { Offer } from './reversal/rank.ts';
import { conditionsOf, kindRestriction } from './reversal/restrictions.ts';
import { reverse } from './reversal/reversal.ts';
import { Scoreboard } from './reversal/scoreboard.ts';
import type { Outcome } from './reversal/search.ts';
import { Target } from './reversal/target.ts';
import { findStoredList, rescore } from './stored-lists.ts';

const NOTES: Record<Outcome | 'budget' | 'cut' | 'classes' | 'stored' | 'stale', string> = {
  exact: 'No other entity on the endpoint can get into this list.',
  unproven: 'The most promising candidates were scored, but others could not be ruled out.',
  hubs: 'Some features have too many holders to rank them all, so entities that share only those were sampled.',
  blanks:
    'Blank nodes lie on the way to some candidates, and an endpoint cannot be asked about them by name.',
  budget: 'The search stopped at its budget of requests and time.',
  cut: "The entity's own neighbourhood could not be fetched whole, so every score may be off.",
  classes: 'A query could not name all the classes that candidates may have.',
  stored:
    'The endpoint holds this list, precomputed. Its scores were checked, but newer data could hold better entities.',
  stale: "The endpoint's precomputed list no longer fits its data, so it was not used.",
};

/** One search for an entity's likes. The same kind and the other kinds have a scoreboard each. */
export class Finder {
  private readonly inquiry: Inquiry;
  private readonly ask: Ask<'similar'>;
  private readonly own: Surroundings;
  private readonly onPartial: (list: SimilarList) => void;
  private boards: Scoreboard[] = [];
  private readonly rounds: Round[] = [];
  private readonly notes = new Set<string>();
  private exact = false;
  private stored?: { tiedBeyond: boolean };

  constructor(
    inquiry: Inquiry,
    ask: Ask<'similar'>,
    own: Surroundings,
    onPartial: (list: SimilarList) => void,
  ) {
    this.inquiry = inquiry;
    this.ask = ask;
    this.own = own;
    this.onPartial = onPartial;
  }

  async find(firstOffers?: Offer[]): Promise<void> {
    try {
      if (!(await this.useStoredList())) await this.search(firstOffers);
    } catch (error) {
      const hasRows = this.boards.some((board) => board.top.length > 0);
      if (error instanceof BudgetSpent) this.notes.add(NOTES.budget);
      else if (error instanceof Fault && hasRows)
        this.notes.add(`The search stopped early: ${error.message}`);
      else throw error;
    }
    if (isMarked(this.own)) this.notes.add(NOTES.cut);
    if (this.exact) this.notes.add(NOTES.exact);
  }

  present(labels: Triple[] = []): SimilarList {
    const { endpoint, ledger, policy } = this.inquiry;
    const top = this.boards.flatMap((board, place) =>
      board.top.map((row) => ({ ...row, otherKind: place > 0 })),
    );
    const { measure, names, id } = buildFragment(
      policy,
      [this.own, ...top.map((row) => row.surroundings)],
      labels,
    );
    const explainer = walkExplainer(measure, names);
    const a = id(this.own.root);
    const rows = top.map(({ entity, score, otherKind, surroundings }) => ({
      ...presentRow(explainer, a, { entity: id(entity), score, otherKind }),
      cut: isMarked(this.own) || isMarked(surroundings),
    }));
    return {
      ...presentList(explainer, a, rows),
      exact: this.exact,
      tiedBeyond: (this.stored ?? this.boards.at(-1))?.tiedBeyond ?? false,
      precomputed: this.stored !== undefined,
      reversal: {
        engine: endpoint.dialect.name,
        candidates: this.boards.reduce((count, board) => count + board.scored.size, 0),
        requests: ledger.queries.length,
        bytes: ledger.queries.reduce((bytes, query) => bytes + query.bytes, 0),
        canSearchFurther: !this.exact,
        notes: [...this.notes],
        rounds: [...this.rounds],
        queries: [...ledger.queries],
      },
    };
  }

  /** An endpoint cannot show that its data is what a list was made from, so "Search further" sets the list aside. */
  private async useStoredList(): Promise<boolean> {
    const stored = this.ask.effort === 1 ? await findStoredList(this.inquiry, this.ask) : undefined;
    if (!stored) return false;
    const boards = await rescore(this.inquiry, this.own, stored);
    this.notes.add(boards ? NOTES.stored : NOTES.stale);
    if (boards) [this.boards, this.stored] = [boards, stored];
    return boards !== undefined;
  }

  private async search(firstOffers?: Offer[]): Promise<void> {
    const { inquiry, ask, own } = this;
    const { policy } = inquiry;
    const fragment = buildFragment(policy, [own]);
    const target = new Target(policy, fragment, ask.entity);
    const bridges = target.onwards(fragment, [ask.entity]);
    const { patterns, partial } = await conditionsOf(inquiry, ask.filters);
    const filters = patterns.join('\n');
    const byKind = policy.settings.candidates === 'kind';
    const doubts = partial || (byKind && !target.classes.every(isWritable)) ? [NOTES.classes] : [];
    let room = ask.limit;
    const kinds = byKind ? [true, false].map((same) => kindRestriction(policy, target.classes, same)) : [''];
    for (const kind of kinds) {
      if (room === 0) break;
      const board = new Scoreboard(inquiry, own, room);
      this.boards.push(board);
      const onRound = (round: Round): void => {
        this.rounds.push(round);
        if (round.entered > 0) this.onPartial(this.present());
      };
      const options = {
        inquiry,
        target,
        board,
        bridges,
        onRound,
        effort: ask.effort,
        restriction: `${filters}\n${kind}`,
      };
      const outcome = await reverse(options, this.boards.length === 1 ? firstOffers : undefined);
      if (outcome !== 'exact') doubts.push(NOTES[outcome]);
      room -= board.top.length;
    }
    for (const doubt of doubts) this.notes.add(doubt);
    this.exact =
      doubts.length === 0 &&
      !isMarked(own) &&
      this.boards.every((board) => board.top.every((row) => board.isSure(row.entity)));
  }
}

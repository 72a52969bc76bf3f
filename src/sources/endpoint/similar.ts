import type { Triple } from '../../graph/term.ts';
import type { SimilarList } from '../answers.ts';
import { presentList, presentRow } from '../present-list.ts';
import type { Ask, Call } from '../source.ts';
import { loadTripleCount } from './fetching/counts.ts';
import { buildFragment, isMarked, type Surroundings } from './fetching/fragment.ts';
import { gatherEntities } from './fetching/gather.ts';
import { loadLabels, termsShown } from './fetching/labels.ts';
import type { Inquiry } from './policy.ts';
import { isWritable } from './protocol/escape.ts';
import { Fault } from './protocol/faults.ts';
import { BudgetSpent, type Budget } from './protocol/session.ts';
import type { Round } from './report.ts';
import { headStart } from './reversal/first-round.ts';
import type { Offer } from './reversal/rank.ts';
import { conditionsOf, kindRestriction } from './reversal/restrictions.ts';
import { Reversal, type Outcome } from './reversal/reversal.ts';
import { Scoreboard } from './reversal/scoreboard.ts';
import { Target } from './reversal/target.ts';
import { findStoredList } from './stored-lists.ts';

/** The stages of one search. What a stage leaves passes to the next. With the other panels, a screen stays under 40. */
export const ownBudget = (effort: number): Budget => ({
  requests: 12 * effort,
  milliseconds: 30_000 * effort,
});
const searchBudget = (effort: number): Budget => ({ requests: 17 * effort, milliseconds: 30_000 * effort });
const LABEL_BUDGET: Budget = { requests: 2, milliseconds: 10_000 };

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
    'The endpoint holds a precomputed list for these settings. Its scores were checked against the data.',
  stale: "The endpoint's precomputed list no longer fits its data, so it was not used.",
};

/** One search for an entity's likes. The same kind and the other kinds have a scoreboard each. */
class Finder {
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
      if (!(await this.useStoredList())) await this.reverse(firstOffers);
    } catch (error) {
      const hasRows = this.boards.some((board) => board.top.length > 0);
      if (error instanceof BudgetSpent) this.notes.add(NOTES.budget);
      else if (error instanceof Fault && hasRows)
        this.notes.add(`The search stopped early: ${error.message}`);
      else throw error;
    }
    if (isMarked(this.own)) this.notes.add(NOTES.cut);
    if (this.exact) this.notes.add(this.stored ? NOTES.stored : NOTES.exact);
  }

  present(labels: Triple[] = []): SimilarList {
    const { endpoint, session, policy } = this.inquiry;
    const top = this.boards.flatMap((board, place) =>
      board.top.map((row) => ({ ...row, otherKind: place > 0 })),
    );
    const { measure, names, id } = buildFragment(
      policy,
      [this.own, ...top.map((row) => row.surroundings)],
      labels,
    );
    const a = id(this.own.root);
    const rows = top.map(({ entity, score, otherKind, surroundings }) => ({
      ...presentRow(measure, names, a, { entity: id(entity), score, otherKind }),
      cut: isMarked(this.own) || isMarked(surroundings),
    }));
    return {
      ...presentList(measure, names, a, rows),
      exact: this.exact,
      tiedBeyond: (this.stored ?? this.boards.at(-1))?.tiedBeyond ?? false,
      precomputed: this.stored !== undefined,
      reversal: {
        engine: endpoint.dialect.name,
        candidates: this.boards.reduce((count, board) => count + board.scored.size, 0),
        requests: session.queries.length,
        bytes: session.queries.reduce((bytes, query) => bytes + query.bytes, 0),
        canSearchFurther: !this.exact,
        notes: [...this.notes],
        rounds: [...this.rounds],
        queries: [...session.queries],
      },
    };
  }

  /** The data may have changed since a list was stored, so it stands only if its scores and the size still do. */
  private async useStoredList(): Promise<boolean> {
    const { inquiry, ask, own } = this;
    const stored = await findStoredList(inquiry, ask);
    if (!stored) return false;
    for (const otherKind of [false, true]) {
      const entities = stored.rows.filter((row) => row.otherKind === otherKind).map((row) => row.entity);
      this.boards.push(new Scoreboard(inquiry, own, ask.limit));
      if (entities.length > 0) await this.boards.at(-1)!.add(entities);
    }
    const holds = stored.rows.every(({ entity, score, otherKind }) => {
      const board = this.boards[Number(otherKind)];
      return board.isSure(entity) && Math.abs(board.scored.get(entity)!.score - score) < 1e-6;
    });
    if (!holds || isMarked(own)) {
      this.notes.add(NOTES.stale);
      this.boards = [];
      return false;
    }
    this.onPartial(this.present());
    this.stored = stored;
    const triples = (await loadTripleCount(inquiry)) ?? Infinity;
    this.exact = triples === stored.triples;
    if (this.exact || ask.effort === 1) {
      if (!this.exact)
        this.notes.add(
          'This list was precomputed on data of another size. Its scores still hold, but newer entities may be missing.',
        );
      return true;
    }
    this.stored = undefined;
    this.boards = [];
    return false;
  }

  private async reverse(firstOffers?: Offer[]): Promise<void> {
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
    for (const kind of byKind
      ? [true, false].map((same) => kindRestriction(policy, target.classes, same))
      : ['']) {
      if (room === 0) break;
      const board = new Scoreboard(inquiry, own, room);
      this.boards.push(board);
      const onRound = (round: Round): void => {
        this.rounds.push(round);
        if (round.entered > 0) this.onPartial(this.present());
      };
      const outcome = await new Reversal({
        inquiry,
        target,
        board,
        bridges,
        onRound,
        effort: ask.effort,
        firstOffers: this.boards.length === 1 ? firstOffers : undefined,
        restriction: `${filters}\n${kind}`,
      }).run();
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
    const firstOffers = policy.k === 2 && isPlain ? await headStart(inquiry, ask.entity) : undefined;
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

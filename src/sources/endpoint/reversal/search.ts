import type { Term } from '../../../graph/term.ts';
import { DIRECTIONS, type CallContext } from '../policy.ts';
import type { Round } from '../../../answers/reversal-report.ts';
import { weightedLinksAt, planQuery, type Intermediates, type QueryPlan } from './weighted-links.ts';
import { Estimate } from './estimate.ts';
import { unionSubquery } from './subqueries.ts';
import { rank, type RankedCandidates, type Ranking } from './rank.ts';
import type { Scoreboard } from './scoreboard.ts';
import type { Target } from './target.ts';

export interface SearchOptions {
  context: CallContext;
  target: Target;
  board: Scoreboard;
  /** A pattern that the candidate `?y` must match. */
  restriction: string;
  effort: number;
  /** What fetched nodes are known to lead to. */
  intermediates: Intermediates;
  onRound(round: Round): void;
}

type RoundQuery = Pick<Ranking, 'subquery' | 'lookUp' | 'threshold'>;
/** `exact`, or what stands in the way. */
export type Outcome = 'exact' | 'unproven' | 'hubs' | 'blanks';

/** Candidates a round, and rounds a search, at effort 1. */
export const ROUND = 60;
export const MOST_ROUNDS = 6;
const SHORTLIST = 8000;
/** An estimate can be well below the score, so a candidate is dropped only below this share of the threshold. */
const ESTIMATE_MARGIN = 0.7;

/** One round of a search at any radius: the endpoint ranks candidates, and the best are fetched and scored. */
export class Search {
  readonly likely: Estimate;
  /** How many links one query may make the endpoint walk. It shrinks when a query times out. */
  work: number;

  constructor(readonly options: SearchOptions) {
    this.likely = new Estimate(options.target, options.context.policy, 1, 'likely');
    this.work = options.context.endpoint.work * options.effort;
  }

  planQuery(step: number, intermediates: Intermediates): Promise<QueryPlan> {
    return planQuery(
      this.options.context,
      weightedLinksAt(this.options.target, step, intermediates),
      this.work,
    );
  }

  /** A round on every entity that has one of the plan's `walked` links. */
  unionRound({ walked, hubs }: QueryPlan, name: string, wantsAll = false): Promise<RankedCandidates> {
    const { context, target, board } = this.options;
    const threshold = wantsAll ? 0 : ESTIMATE_MARGIN * board.threshold;
    const subquery = unionSubquery(context, target, this.likely, walked);
    return this.runRound(name, { subquery, lookUp: hubs, threshold }, ROUND);
  }

  async runRound(name: string, ranking: RoundQuery, size: number): Promise<RankedCandidates> {
    const { context, board, restriction, effort } = this.options;
    const wanted = Math.max(size * effort, board.limit + 1);
    const offered = await rank(context, {
      ...ranking,
      purpose: name,
      estimate: this.likely,
      restriction,
      limit: board.scored.size + wanted + 1,
      shortlist: SHORTLIST * effort,
    });
    const open = offered.candidates.filter(({ value }) => value >= (ranking.threshold ?? 0));
    await this.score(name, offered.candidates.length, board.newAmong(open).slice(0, wanted));
    return offered;
  }

  async score(name: string, offered: number, entities: Term[]): Promise<void> {
    const { board, onRound } = this.options;
    if (entities.length > 0) await this.learnFrom(entities);
    const entered = board.top.filter(({ entity }) => entities.includes(entity)).length;
    onRound({ name, offered, scored: entities.length, entered });
  }

  /** Each round's candidates show what more nodes lead to, which sharpens the next round's estimates. */
  private async learnFrom(entities: Term[]): Promise<void> {
    const { context, target, board, intermediates } = this.options;
    const fragment = await board.add(entities);
    // Further out, a candidate may come through blank nodes even though the entity does not.
    if (target.k > 1 && fragment.graph.blanks.end > fragment.graph.blanks.start) {
      const ways = DIRECTIONS.filter((direction) => context.policy.goes(direction));
      target.routes = ways.flatMap((first) => ways.map((second) => [first, second] as const));
    }
    const finished = entities.filter(
      (entity) => board.scored.get(entity)?.neighbourhood.unfinished === false,
    );
    for (const [node, onward] of target.onwards(fragment, finished))
      intermediates.set(node, {
        ...onward,
        holders: onward.holders + (intermediates.get(node)?.holders ?? 0),
      });
  }
}

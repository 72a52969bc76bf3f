import type { Term } from '../../../graph/term.ts';
import { DIRECTIONS, type Inquiry } from '../policy.ts';
import type { Round } from '../../../answers/reversal-report.ts';
import { cluesAt, tabulate, type Bridges, type ClueTable } from './clues.ts';
import { Estimate } from './estimate.ts';
import { wholePool } from './pools.ts';
import { rank, type Offers, type Ranking } from './rank.ts';
import type { Scoreboard } from './scoreboard.ts';
import type { Target } from './target.ts';

export interface SearchOptions {
  inquiry: Inquiry;
  target: Target;
  board: Scoreboard;
  /** A pattern that the candidate `?y` must match. */
  restriction: string;
  effort: number;
  /** What fetched nodes are known to lead to. */
  bridges: Bridges;
  onRound(round: Round): void;
}

type Drawing = Pick<Ranking, 'pool' | 'lookUp' | 'floor'>;
/** `exact`, or what stands in the way. */
export type Outcome = 'exact' | 'unproven' | 'hubs' | 'blanks';

/** Candidates a round, and rounds a search, at effort 1. */
export const ROUND = 60;
export const MOST_ROUNDS = 6;
const SHORTLIST = 8000;
/** An estimate can be well below the score, so only the hopeless are dropped unseen. */
const DOUBT = 0.7;

/** What every strategy does in a round: has the endpoint rank a pool, then fetches and scores the best. */
export class Search {
  readonly likely: Estimate;
  /** How many links one query may make the endpoint walk. It shrinks when a query times out. */
  work: number;

  constructor(readonly options: SearchOptions) {
    this.likely = new Estimate(options.target, options.inquiry.policy, 1, 'likely');
    this.work = options.inquiry.endpoint.work * options.effort;
  }

  tabulate(step: number, bridges: Bridges): Promise<ClueTable> {
    return tabulate(this.options.inquiry, cluesAt(this.options.target, step, bridges), this.work);
  }

  /** A round on all holders of the table's clues. */
  drawFrom({ walked, hubs }: ClueTable, name: string, wantsAll = false): Promise<Offers> {
    const { inquiry, target, board } = this.options;
    const floor = wantsAll ? 0 : DOUBT * board.floor;
    const pool = wholePool(inquiry, target, this.likely, walked);
    return this.draw(name, { pool, lookUp: hubs, floor }, ROUND);
  }

  async draw(name: string, ranking: Drawing, size: number): Promise<Offers> {
    const { inquiry, board, restriction, effort } = this.options;
    const wanted = Math.max(size * effort, board.limit + 1);
    const offered = await rank(inquiry, {
      ...ranking,
      purpose: name,
      estimate: this.likely,
      restriction,
      limit: board.scored.size + wanted + 1,
      shortlist: SHORTLIST * effort,
    });
    const open = offered.offers.filter(({ value }) => value >= (ranking.floor ?? 0));
    await this.score(name, offered.offers.length, board.newAmong(open).slice(0, wanted));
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
    const { inquiry, target, board, bridges } = this.options;
    const fragment = await board.add(entities);
    // Further out, a candidate may come through blank nodes even though the entity does not.
    if (target.k > 1 && fragment.graph.blanks.end > fragment.graph.blanks.start) {
      const ways = DIRECTIONS.filter((direction) => inquiry.policy.goes(direction));
      target.routes = ways.flatMap((first) => ways.map((second) => [first, second] as const));
    }
    const finished = entities.filter((entity) => board.scored.get(entity)?.surroundings.unfinished === false);
    for (const [node, onward] of target.onwards(fragment, finished))
      bridges.set(node, { ...onward, holders: onward.holders + (bridges.get(node)?.holders ?? 0) });
  }
}

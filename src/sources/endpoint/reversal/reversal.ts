import type { Direction } from '../../../graph/links.ts';
import type { Term } from '../../../graph/term.ts';
import { DIRECTIONS, type Inquiry } from '../policy.ts';
import { callsForLess, unlessTooHeavy } from '../protocol/faults.ts';
import type { Round } from '../report.ts';
import { cluesAt, tabulate, type Bridges, type Clue, type ClueTable } from './clues.ts';
import { descent } from './descent.ts';
import { Estimate } from './estimate.ts';
import { FIRST_ROUND, firstOffers } from './first-round.ts';
import { intersectionPool, wholePool } from './pools.ts';
import { blankHoldsAny, boundsHold, couldEnter, MARGIN } from './proof.ts';
import { rank, type Offer, type Offers, type Ranking } from './rank.ts';
import type { Scoreboard } from './scoreboard.ts';
import type { Target } from './target.ts';

export interface Search {
  inquiry: Inquiry;
  target: Target;
  board: Scoreboard;
  /** A pattern that the candidate `?y` must match. */
  restriction: string;
  effort: number;
  /** What fetched nodes are known to lead to. */
  bridges: Bridges;
  /** In place of a first round. */
  firstOffers?: Offer[];
  onRound(round: Round): void;
}

/** `exact`, or what stands in the way. */
export type Outcome = 'exact' | 'unproven' | 'hubs' | 'blanks';

const ROUND = 60;
const MOST_BRIDGES = 300;
const MOST_ROUNDS = 6;
/** An estimate can be well below the score, so only the hopeless are dropped unseen. */
const DOUBT = 0.7;
/** With so few links to walk, every candidate is wanted: having them all is a proof. */
const FEW_LINKS = 2000;

/** Walks back from an entity's features to candidates: rare features first, then a growing radius, hubs last. */
export class Reversal {
  private readonly search: Search;
  private readonly likely: Estimate;
  private work: number;

  constructor(search: Search) {
    this.search = search;
    this.likely = new Estimate(search.target, search.inquiry.policy, 1, 'likely');
    this.work = search.inquiry.endpoint.work * search.effort;
  }

  async run(): Promise<Outcome> {
    const { inquiry, target, restriction } = this.search;
    if (target.traits.size === 0) return 'exact';
    const first = this.search.firstOffers ?? (await firstOffers(inquiry, target, restriction));
    await this.score(
      FIRST_ROUND,
      first,
      first.map(({ entity }) => entity),
    );
    for (let attempt = 0; ; attempt++) {
      try {
        return await (target.k === 1 ? this.atRadiusOne() : this.atGrowingRadius());
      } catch (error) {
        if (!callsForLess(error) || attempt === 2) throw error;
        this.work /= 8;
      }
    }
  }

  /** Here the endpoint can compute an upper bound for every candidate, and so prove the list. */
  private async atRadiusOne(): Promise<Outcome> {
    const { inquiry, target, board, restriction, effort } = this.search;
    const table = await tabulate(inquiry, this.clues(), this.work);
    const bound = new Estimate(target, inquiry.policy, 1, 'bound');
    const granted = [...table.hubs, ...table.missed];
    const isTight = bound.stranger > 0 && granted.length === 0 && target.routes.length === 0;
    if (!isTight) await this.drawFrom(table, 'Shared features, counted on the server');
    await this.descend(table.hubs);
    if (target.routes.length > 0) return 'blanks';
    const outside = bound.value(
      granted.reduce((gain, clue) => gain + bound.columns(clue)[0], 0),
      0,
    );
    if (outside > 0 && outside >= (board.last?.score ?? 0) - MARGIN) return 'hubs';

    const name = isTight ? 'Shared features, counted on the server' : 'All who could still enter the list';
    const offered = await rank(inquiry, {
      purpose: name,
      pool: wholePool(inquiry, target, bound, table.walked),
      estimate: bound,
      restriction,
      granted,
      floor: (board.last?.score ?? 0) - MARGIN,
      limit: isTight ? board.limit + ROUND / 3 : board.limit + 4 * ROUND * effort,
      countsBlanks: inquiry.policy.settings.blanks === 'keep',
    });
    for (let round = 0; round < MOST_ROUNDS * effort; round++) {
      const open = offered.offers.filter(
        (offer) => board.isNew(offer.entity) && offer.value >= (board.last?.score ?? 0) - MARGIN,
      );
      const isHopeless = round > 0 && !offered.all && couldEnter(board, offered.offers.at(-1)!);
      if (open.length === 0 || isHopeless) break;
      await this.score(
        name,
        offered.offers,
        open.slice(0, board.limit + ROUND).map((offer) => offer.entity),
      );
    }
    const ordersTies = inquiry.endpoint.dialect.ordersByCodePoint && bound.stranger > 0;
    if (!boundsHold(board, offered, outside, ordersTies)) {
      if (!isTight) await this.drawFrom(table, 'The next most promising');
      return 'unproven';
    }
    return (await blankHoldsAny(inquiry, table.walked)) ? 'blanks' : 'exact';
  }

  /** Finds the nodes that lead to the features, then those that lead to these, and last the candidates that link to any. */
  private async atGrowingRadius(): Promise<Outcome> {
    const { inquiry, target, board, bridges, effort } = this.search;
    let isWhole = true;
    const found: Bridges = new Map();
    for (let step = target.k; step > 1; step--) {
      const table = await tabulate(inquiry, cluesAt(target, step, found), this.work);
      const estimate = new Estimate(target, inquiry.policy, step, 'likely');
      const { offers, all } = await rank(inquiry, {
        purpose: `Nodes ${target.k + 1 - step} back from the features`,
        pool: wholePool(inquiry, target, estimate, table.walked),
        estimate,
        restriction: inquiry.policy.goes('in') ? '' : '?holder ?anyhow ?y .',
        limit: MOST_BRIDGES * effort,
        shortlist: 2000 * effort,
      });
      isWhole &&= all && isComplete(table);
      for (const { entity, gain, cost } of offers)
        found.set(entity, { gain: estimate.unscaled(gain), cost: estimate.unscaled(cost) });
    }
    for (let round = 1; ; round++) {
      // What was fetched is known better than what was estimated, but may be a part only, and must not lose its gain.
      const known: Bridges = new Map([
        ...found,
        ...[...bridges].filter(([node, { gain }]) => gain > 0 || !found.has(node)),
      ]);
      const table = await tabulate(inquiry, cluesAt(target, 1, known), this.work);
      const before = board.top;
      const isSmall = isWhole && isComplete(table) && table.work <= FEW_LINKS * effort;
      const { offers, all } = await this.drawFrom(
        table,
        `Shared features within ${target.k} steps, round ${round}`,
        isSmall,
      );
      if (isSmall && all && offers.every(({ entity }) => board.isSure(entity)))
        return (await blankHoldsAny(inquiry, table.walked)) ? 'blanks' : 'exact';
      if (round === 1) await this.descend(table.hubs);
      const isSettled = board.top.every((row, i) => row === before[i]) && !(isSmall && all);
      if ((isSettled && round > effort) || round >= MOST_ROUNDS * effort) return 'unproven';
    }
  }

  /** Hubs have too many members to rank them all, so they are intersected: all at once, then in ever fewer directions. */
  private async descend(hubs: readonly Clue[]): Promise<void> {
    const { inquiry, board } = this.search;
    const own = hubs.filter(({ by }) => by);
    const levels = descent(own).map(({ steps, groups }) => ({
      name: `Hubs shared by ${steps.join(' ∩ ')}`,
      groups,
    }));
    if (own.length > (levels[0]?.groups.length ?? 0))
      levels.unshift({ name: 'Every hub at once', groups: own.slice(0, 6).map((clue) => [clue]) });
    const best = this.likely.value(
      own.reduce((gain, clue) => gain + this.likely.columns(clue)[0], 0),
      0,
    );
    for (const { name, groups } of levels) {
      if (best < (board.last?.score ?? 0)) return;
      const pool = intersectionPool(inquiry, groups, Math.ceil(this.work / 5));
      const offered = await unlessTooHeavy(this.draw(name, { pool, lookUp: hubs }, ROUND / 2));
      if (offered && offered.offers.length > board.limit) return;
    }
  }

  private clues(): Clue[] {
    return cluesAt(this.search.target, 1, this.search.bridges);
  }

  private drawFrom({ walked, hubs }: ClueTable, name: string, wantsAll = false): Promise<Offers> {
    const { inquiry, target, board } = this.search;
    const floor = wantsAll ? 0 : DOUBT * (board.last?.score ?? 0);
    return this.draw(
      name,
      { pool: wholePool(inquiry, target, this.likely, walked), lookUp: hubs, floor },
      ROUND,
    );
  }

  /** Has the endpoint rank a pool, and scores the best that are new. */
  private async draw(
    name: string,
    ranking: Pick<Ranking, 'pool' | 'lookUp' | 'floor'>,
    size: number,
  ): Promise<Offers> {
    const { inquiry, board, restriction, effort } = this.search;
    const wanted = Math.max(size * effort, board.limit + 1);
    const limit = board.scored.size + wanted + 1;
    const offered = await rank(inquiry, {
      ...ranking,
      purpose: name,
      estimate: this.likely,
      restriction,
      limit,
      shortlist: 8000 * effort,
    });
    const fresh = offered.offers.filter(
      ({ entity, value }) => board.isNew(entity) && value >= (ranking.floor ?? 0),
    );
    await this.score(
      name,
      offered.offers,
      fresh.slice(0, wanted).map(({ entity }) => entity),
    );
    return offered;
  }

  private async score(name: string, offers: Offer[], entities: Term[]): Promise<void> {
    const { inquiry, target, board, bridges, onRound } = this.search;
    if (entities.length > 0) {
      const fragment = await board.add(entities);
      // Further out, a candidate may come through blank nodes even though the entity does not.
      if (target.k > 1 && fragment.graph.blanks.end > fragment.graph.blanks.start) {
        const ways = DIRECTIONS.filter((direction) => inquiry.policy.goes(direction));
        target.routes = ways.flatMap((first) =>
          ways.map((second): [Direction, Direction] => [first, second]),
        );
      }
      const finished = entities.filter(
        (entity) => board.scored.get(entity)?.surroundings.unfinished === false,
      );
      for (const [node, onward] of target.onwards(fragment, finished))
        bridges.set(node, { ...onward, holders: onward.holders + (bridges.get(node)?.holders ?? 0) });
    }
    const entered = board.top.filter(({ entity }) => entities.includes(entity)).length;
    onRound({ name, offered: offers.length, scored: entities.length, entered });
  }
}

const isComplete = ({ hubs, missed }: ClueTable): boolean =>
  missed.length === 0 && hubs.every(({ gain }) => gain === 0);

import { compareTerms, type Term } from '../../../graph/term.ts';
import { buildFragment, isMarked, type Fragment, type FetchedNeighbourhood } from '../fetching/fragment.ts';
import { gather } from '../fetching/gather.ts';
import type { CallContext } from '../policy.ts';

export interface Scored {
  entity: Term;
  score: number;
  neighbourhood: FetchedNeighbourhood;
}

/** The candidates that have been fetched and scored, and the best `limit` of them. */
export class Scoreboard {
  readonly scored = new Map<Term, Scored>();
  private order: Scored[] = [];

  constructor(
    private readonly context: CallContext,
    private readonly own: FetchedNeighbourhood,
    readonly limit: number,
  ) {}

  get top(): Scored[] {
    return this.order.slice(0, this.limit);
  }

  /** The row that a candidate has to beat, once the list is full. */
  get last(): Scored | undefined {
    return this.top.some((row) => row.neighbourhood.unfinished) ? undefined : this.order[this.limit - 1];
  }

  /** The score of that row. It never falls. */
  get threshold(): number {
    return this.last?.score ?? 0;
  }

  get tiedBeyond(): boolean {
    return this.order.length > this.limit && this.order[this.limit].score === this.last?.score;
  }

  newAmong(candidates: { entity: Term }[]): Term[] {
    return candidates.flatMap(({ entity }) =>
      entity === this.own.root || this.scored.has(entity) ? [] : entity,
    );
  }

  isSure(entity: Term): boolean {
    const found = this.scored.get(entity);
    return entity === this.own.root || (found !== undefined && !isMarked(found.neighbourhood));
  }

  /** Fetches and scores the entities. Gives the fragment that holds them. */
  async add(entities: Term[]): Promise<Fragment> {
    const parts = await gather(this.context, entities, 'candidates');
    const fragment = buildFragment(this.context.policy, [this.own, ...parts]);
    const { measure, id } = fragment;
    const a = id(this.own.root);
    for (const neighbourhood of parts) {
      const entity = neighbourhood.root;
      if (neighbourhood.lists.size === 0 && neighbourhood.unfinished) continue;
      this.scored.set(entity, { entity, neighbourhood, score: measure.score(a, id(entity)) });
    }
    const positive = [...this.scored.values()].filter(({ score }) => score > 0);
    // Half a neighbourhood can score far too well, so such a candidate only takes a place that nobody else wants.
    const finished = positive.filter(({ neighbourhood }) => !neighbourhood.unfinished);
    const others = positive.filter(({ neighbourhood }) => neighbourhood.unfinished).sort(byRank);
    this.order = [...finished, ...others.slice(0, Math.max(0, this.limit - finished.length))].sort(byRank);
    return fragment;
  }
}

const byRank = (x: Scored, y: Scored): number => y.score - x.score || compareTerms(x.entity, y.entity);

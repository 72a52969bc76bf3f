import { compareTerms, type Term } from '../../../graph/term.ts';
import { buildFragment, isMarked, type Fragment, type Surroundings } from '../fetching/fragment.ts';
import { gather } from '../fetching/gather.ts';
import type { Inquiry } from '../policy.ts';

export interface Scored {
  entity: Term;
  score: number;
  surroundings: Surroundings;
}

/** The candidates that have been fetched and scored, and the best `limit` of them. */
export class Scoreboard {
  readonly scored = new Map<Term, Scored>();
  private order: Scored[] = [];

  constructor(
    private readonly inquiry: Inquiry,
    private readonly own: Surroundings,
    readonly limit: number,
  ) {}

  get top(): Scored[] {
    return this.order.slice(0, this.limit);
  }

  /** The row that a candidate has to beat, once the list is full. */
  get last(): Scored | undefined {
    return this.top.some((row) => row.surroundings.unfinished) ? undefined : this.order[this.limit - 1];
  }

  /** The score of that row. It never falls. */
  get floor(): number {
    return this.last?.score ?? 0;
  }

  get tiedBeyond(): boolean {
    return this.order.length > this.limit && this.order[this.limit].score === this.last?.score;
  }

  newAmong(offers: { entity: Term }[]): Term[] {
    return offers.flatMap(({ entity }) =>
      entity === this.own.root || this.scored.has(entity) ? [] : entity,
    );
  }

  isSure(entity: Term): boolean {
    const found = this.scored.get(entity);
    return entity === this.own.root || (found !== undefined && !isMarked(found.surroundings));
  }

  /** Fetches and scores the entities. Gives the fragment that holds them. */
  async add(entities: Term[]): Promise<Fragment> {
    const parts = await gather(this.inquiry, entities, 'candidates');
    const fragment = buildFragment(this.inquiry.policy, [this.own, ...parts]);
    const { measure, id } = fragment;
    const a = id(this.own.root);
    for (const surroundings of parts) {
      const entity = surroundings.root;
      if (surroundings.lists.size === 0 && surroundings.unfinished) continue;
      this.scored.set(entity, { entity, surroundings, score: measure.score(a, id(entity)) });
    }
    const positive = [...this.scored.values()].filter(({ score }) => score > 0);
    // Half a neighbourhood can score far too well, so such a candidate only takes a place that nobody else wants.
    const finished = positive.filter(({ surroundings }) => !surroundings.unfinished);
    const others = positive.filter(({ surroundings }) => surroundings.unfinished).sort(byRank);
    this.order = [...finished, ...others.slice(0, Math.max(0, this.limit - finished.length))].sort(byRank);
    return fragment;
  }
}

const byRank = (x: Scored, y: Scored): number => y.score - x.score || compareTerms(x.entity, y.entity);

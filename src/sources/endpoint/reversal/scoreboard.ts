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
  readonly limit: number;
  readonly scored = new Map<Term, Scored>();
  private readonly inquiry: Inquiry;
  private readonly own: Surroundings;
  private order: Scored[] = [];

  constructor(inquiry: Inquiry, own: Surroundings, limit: number) {
    this.inquiry = inquiry;
    this.own = own;
    this.limit = limit;
  }

  get top(): Scored[] {
    return this.order.slice(0, this.limit);
  }

  /** The row that a candidate has to beat, once the list is full. */
  get last(): Scored | undefined {
    return this.top.some(({ surroundings }) => surroundings.unfinished)
      ? undefined
      : this.order[this.limit - 1];
  }

  /** The score of that row. It never falls. */
  get floor(): number {
    return this.last?.score ?? 0;
  }

  get tiedBeyond(): boolean {
    return this.order.length > this.limit && this.order[this.limit].score === this.last?.score;
  }

  isNew(entity: Term): boolean {
    return entity !== this.own.root && !this.scored.has(entity);
  }

  isSure(entity: Term): boolean {
    const found = this.scored.get(entity);
    return entity === this.own.root || (found !== undefined && !isMarked(found.surroundings));
  }

  /** Fetches and scores the entities. Gives the fragment that holds them. */
  async add(entities: readonly Term[]): Promise<Fragment> {
    const parts = await gather(this.inquiry, entities, 'candidates');
    const fragment = buildFragment(this.inquiry.policy, [this.own, ...parts]);
    const a = fragment.id(this.own.root);
    for (const surroundings of parts) {
      const entity = surroundings.root;
      if (surroundings.lists.size > 0 || !surroundings.unfinished)
        this.scored.set(entity, {
          entity,
          score: fragment.measure.score(a, fragment.id(entity)),
          surroundings,
        });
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

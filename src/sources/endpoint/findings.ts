import type { SimilarList } from '../../answers/answers.ts';
import { presentList, presentRow } from '../../answers/present-list.ts';
import type { Round } from '../../answers/reversal-report.ts';
import type { Term } from '../../graph/term.ts';
import { withNames, type Measured, type Reader } from './measured.ts';
import type { CallContext } from './policy.ts';
import { Fault } from './protocol/faults.ts';
import { BudgetSpent } from './protocol/budget.ts';

/** What a search for similar entities has found so far, under either measure. */
export class Findings {
  rows: { entity: Term; score: number; otherKind: boolean; cut?: boolean }[] = [];
  read?: Reader;
  candidates = 0;
  claims = { exact: false, tiedBeyond: false, precomputed: false };
  readonly rounds: Round[] = [];
  readonly notes = new Set<string>();
  private isNamed = false;

  constructor(
    private readonly context: CallContext,
    private readonly entity: Term,
    private readonly onPartial: (list: SimilarList) => void,
  ) {}

  /** Notes why a search stopped, if the rows found so far are still worth showing. */
  readonly stop = (error: unknown): void => {
    if (error instanceof BudgetSpent)
      this.notes.add('The search stopped at its budget of requests and time.');
    else if (error instanceof Fault && this.rows.length > 0)
      this.notes.add(`The search stopped early: ${error.message}`);
    else throw error;
  };

  endRound(round: Round): void {
    this.rounds.push(round);
    // Rows that have their names do not go back to ids.
    if (round.entered > 0 && !this.isNamed) this.onPartial(this.present(this.read!([])));
  }

  async showNamed(): Promise<void> {
    this.isNamed = this.rows.length > 0;
    if (this.isNamed) this.onPartial(await this.named());
  }

  named(): Promise<SimilarList> {
    return withNames(this.context, this.read!, (measured) => this.present(measured));
  }

  private present({ explainer, id }: Measured): SimilarList {
    const { endpoint, budget } = this.context;
    const a = id(this.entity);
    const rows = this.rows.map(({ cut = false, ...row }) => ({
      ...presentRow(explainer, a, { ...row, entity: id(row.entity) }),
      cut,
    }));
    const reversal = {
      engine: endpoint.dialect.name,
      candidates: this.candidates,
      requests: budget.queries.length,
      bytes: budget.queries.reduce((bytes, query) => bytes + query.bytes, 0),
      canSearchFurther: !this.claims.exact,
      notes: [...this.notes],
      rounds: [...this.rounds],
      queries: [...budget.queries],
    };
    return { ...presentList(explainer, a, rows), ...this.claims, reversal };
  }
}

import type { SimilarList } from '../../answers/answers.ts';
import { presentList, presentRow } from '../../answers/present-list.ts';
import type { Round } from '../../answers/reversal-report.ts';
import type { Term } from '../../graph/term.ts';
import { inWords, type Measured, type Reader } from './measured.ts';
import type { Inquiry } from './policy.ts';
import { Fault } from './protocol/faults.ts';
import { BudgetSpent } from './protocol/ledger.ts';

/** What a search for an entity's likes has found so far, under either measure. */
export class Findings {
  rows: { entity: Term; score: number; otherKind: boolean; cut?: boolean }[] = [];
  read?: Reader;
  candidates = 0;
  claims = { exact: false, tiedBeyond: false, precomputed: false };
  readonly rounds: Round[] = [];
  readonly notes = new Set<string>();
  private isNamed = false;

  constructor(
    private readonly inquiry: Inquiry,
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
    return inWords(this.inquiry, this.read!, (measured) => this.present(measured));
  }

  private present({ explainer, id }: Measured): SimilarList {
    const { endpoint, ledger } = this.inquiry;
    const a = id(this.entity);
    const rows = this.rows.map(({ cut = false, ...row }) => ({
      ...presentRow(explainer, a, { ...row, entity: id(row.entity) }),
      cut,
    }));
    const reversal = {
      engine: endpoint.dialect.name,
      candidates: this.candidates,
      requests: ledger.queries.length,
      bytes: ledger.queries.reduce((bytes, query) => bytes + query.bytes, 0),
      canSearchFurther: !this.claims.exact,
      notes: [...this.notes],
      rounds: [...this.rounds],
      queries: [...ledger.queries],
    };
    return { ...presentList(explainer, a, rows), ...this.claims, reversal };
  }
}

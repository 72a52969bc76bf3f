import type { Term } from '../../graph/term.ts';
import { decisionKey, isOf, type Changes, type Decision } from '../../saved/decisions.ts';
import { Groups } from './groups.ts';

export type Pair = Pick<Decision, 'a' | 'b'>;

/** The entity that stands for a term and its `owl:sameAs` twins; undefined if the dataset does not hold the term. */
export type Representatives = ReadonlyMap<Term, Term | undefined>;

/** What the stored decisions come to in one dataset. Being the same is transitive, so they also bear on other pairs. */
export class Verdicts {
  /** The decisions on entities that the dataset holds, by key. */
  readonly held = new Map<string, Decision>();
  private readonly all = new Map<string, Decision>();
  /** For two representatives in order, the keys of the decisions on them and on their twins. */
  private readonly keys = new Map<Term, Map<Term, string[]>>();
  private readonly datasetId: string;
  private readonly representatives: Representatives;
  private readonly groups: Groups;

  constructor(decisions: ReadonlyMap<string, Decision>, datasetId: string, representatives: Representatives) {
    this.datasetId = datasetId;
    this.representatives = representatives;
    for (const [key, decision] of decisions) {
      if (!isOf(datasetId, key, decision)) continue;
      this.all.set(key, decision);
      if (representatives.get(decision.a) && representatives.get(decision.b)) this.held.set(key, decision);
      const [a, b] = this.ends(decision);
      const partners = this.keys.get(a) ?? new Map<Term, string[]>();
      this.keys.set(a, partners.set(b, [...(partners.get(b) ?? []), key]));
    }
    this.groups = this.group();
  }

  /** The keys of the decisions on this pair, under any of its entities' IRIs. */
  keysOf(pair: Pair): string[] {
    const [a, b] = this.ends(pair);
    return this.keys.get(a)?.get(b) ?? [];
  }

  /** Where twins were decided differently, the rejection counts. */
  of(pair: Pair): Decision['verdict'] | undefined {
    const verdicts = this.keysOf(pair).map((key) => this.all.get(key)!.verdict);
    return verdicts.includes('rejected') ? 'rejected' : verdicts.at(0);
  }

  /** Whether accepting the pair would join two entities that a rejection keeps apart. */
  isRuledOut(pair: Pair): boolean {
    return this.groups.areApart(...this.ends(pair));
  }

  /** The rejected pairs that accepted pairs, or the data's own `owl:sameAs`, join all the same. */
  contradicted(): Decision[] {
    return [...this.held.values()].filter(
      (decision) => decision.verdict === 'rejected' && this.groups.areOne(...this.ends(decision)),
    );
  }

  /** The undecided pairs that can be accepted together, the first first, without joining a rejected pair. */
  acceptable<P extends Pair>(pairs: readonly P[]): P[] {
    const groups = this.group();
    return pairs.filter((pair) => {
      const ends = this.ends(pair);
      if (this.of(pair) || groups.areApart(...ends)) return false;
      groups.join(...ends);
      return true;
    });
  }

  /** Gives the pairs a verdict, or none, in place of any that they have under their twins' IRIs. */
  changes(pairs: readonly Pair[], verdict: Decision['verdict'] | undefined, by: Decision['by']): Changes {
    const changes = new Map<string, Decision | undefined>();
    for (const { a, b } of pairs) {
      for (const key of this.keysOf({ a, b })) changes.set(key, undefined);
      changes.set(decisionKey({ a, b }, this.datasetId), verdict && { a, b, verdict, by });
    }
    return changes;
  }

  private ends({ a, b }: Pair): [Term, Term] {
    const [x, y] = [this.representatives.get(a) ?? a, this.representatives.get(b) ?? b];
    return x < y ? [x, y] : [y, x];
  }

  private group(): Groups {
    const groups = new Groups();
    for (const decision of this.all.values()) {
      if (decision.verdict === 'accepted') groups.join(...this.ends(decision));
      if (decision.verdict === 'rejected') groups.keepApart(...this.ends(decision));
    }
    return groups;
  }
}

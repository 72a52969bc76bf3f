import type { Term } from '../../graph/term.ts';
import { decisionKey, isOf, type Changes, type Decision, type Entry } from '../../saved/decisions.ts';
import { Groups } from './groups.ts';

export type Pair = Pick<Decision, 'a' | 'b'>;

/** A pair to accept among many. `keep` is the record that should survive of its group. */
export type Offer = Pick<Decision, 'a' | 'b' | 'chance'> & { keep?: Term };

/** The entity that stands for a term and its `owl:sameAs` twins; undefined if the dataset does not hold the term. */
export type Representatives = ReadonlyMap<Term, Term | undefined>;

/** What the stored decisions come to in one dataset. Being the same is transitive, so they also bear on other pairs. */
export class Verdicts {
  /** The decisions on entities that the dataset holds, by key. */
  readonly held = new Map<string, Decision>();
  /** The dataset's records that were chosen to survive, by key. */
  readonly survivors = new Map<string, Entry>();
  private readonly all = new Map<string, Decision>();
  /** For two representatives in order, the keys of the decisions on them and on their twins. */
  private readonly keys = new Map<Term, Map<Term, string[]>>();
  private readonly datasetId: string;
  private readonly representatives: Representatives;
  private readonly groups: Groups;
  /** For the root of each group of accepted pairs, its survivor. */
  private readonly kept = new Map<Term, Term>();

  constructor(decisions: ReadonlyMap<string, Entry>, datasetId: string, representatives: Representatives) {
    this.datasetId = datasetId;
    this.representatives = representatives;
    for (const [key, decision] of decisions) {
      if (!isOf(datasetId, key, decision)) continue;
      if (decision.verdict === 'survives') {
        if (representatives.get(decision.a)) this.survivors.set(key, decision);
        continue;
      }
      this.all.set(key, decision);
      if (representatives.get(decision.a) && representatives.get(decision.b)) this.held.set(key, decision);
      const [a, b] = this.ends(decision);
      const partners = this.keys.get(a) ?? new Map<Term, string[]>();
      this.keys.set(a, partners.set(b, [...(partners.get(b) ?? []), key]));
    }
    this.groups = this.group();
    // Two groups that were joined bring one each. The first by its term stays, in whatever order they were stored.
    const chosen = [...this.survivors.values()].map(({ a }) => this.standIn(a)).sort();
    for (const term of chosen.toReversed()) this.kept.set(this.groups.rootOf(term), term);
  }

  /** The keys of the decisions on this pair, under any of its entities' IRIs. */
  keysOf(pair: Pair): string[] {
    const [a, b] = this.ends(pair);
    return this.keys.get(a)?.get(b) ?? [];
  }

  /** Where twins were decided differently, a rejection counts first, and doubt last. */
  of(pair: Pair): Decision['verdict'] | undefined {
    const verdicts = this.keysOf(pair).map((key) => this.all.get(key)!.verdict);
    return (['rejected', 'accepted', 'unsure'] as const).find((verdict) => verdicts.includes(verdict));
  }

  /** Whether the pair is accepted or rejected. */
  isSettled(pair: Pair): boolean {
    return (this.of(pair) ?? 'unsure') !== 'unsure';
  }

  /** Empty if it has none. */
  noteOn(pair: Pair): string {
    return [...new Set(this.keysOf(pair).flatMap((key) => this.all.get(key)!.note ?? []))].join('\n');
  }

  /** A note on an undecided pair marks it as unsure. */
  noting(pair: Pair, note: string): Changes {
    const verdict = this.of(pair);
    const before = this.keysOf(pair)
      .map((key) => this.all.get(key)!)
      .find((each) => each.verdict === verdict);
    if (!before && !note) return new Map();
    const { note: _, ...decision } = before ?? { ...pair, verdict: 'unsure', by: 'pair' };
    return this.putting([{ ...decision, ...(note && { note }) }]);
  }

  /** Takes whole decisions, in place of any on their pairs. */
  putting(decisions: readonly Decision[]): Changes {
    return new Map([
      ...decisions.flatMap((decision) => this.keysOf(decision).map((key) => [key, undefined] as const)),
      ...decisions.map((decision) => [decisionKey(decision, this.datasetId), decision] as const),
    ]);
  }

  /** Whether accepting the pair would join two entities that a rejection keeps apart. */
  isRuledOut(pair: Pair): boolean {
    return this.groups.areApart(...this.ends(pair));
  }

  /** Whether accepted pairs join all of these. */
  areOne(members: readonly Term[]): boolean {
    return members.every((member) => this.groups.areOne(...this.ends({ a: members[0], b: member })));
  }

  /** The record that was chosen to survive, of those that accepted pairs join to this one. */
  survivorOf(term: Term): Term | undefined {
    return this.kept.get(this.groups.rootOf(this.standIn(term)));
  }

  /** The record to keep of a group that may not be accepted yet: the one chosen, or else the first. */
  survivorAmong(members: readonly Term[]): Term {
    return members.toSorted().find((member) => this.survivorOf(member) === member) ?? members[0];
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

  /** Gives the pairs a verdict, or none, in place of any that they have under their twins' IRIs. A note stays. */
  changes(pairs: readonly Offer[], verdict: Decision['verdict'] | undefined, by: Decision['by']): Changes {
    const changes = new Map<string, Entry | undefined>();
    for (const { a, b, chance } of pairs) {
      for (const key of this.keysOf({ a, b })) changes.set(key, undefined);
      const note = this.noteOn({ a, b });
      const kept = verdict ?? (note ? 'unsure' : undefined);
      const decision = kept && {
        a,
        b,
        verdict: kept,
        by,
        ...(chance !== undefined && { chance }),
        ...(note && { note }),
      };
      changes.set(decisionKey({ a, b }, this.datasetId), decision);
    }
    return changes;
  }

  /** Accepts what is acceptable. A group gets the survivor that is offered, unless the user has chosen one. */
  accepting(offers: readonly Offer[], by: Decision['by']): Changes {
    const open = this.acceptable(offers);
    const settled = new Set(
      offers.flatMap(({ a, b, keep }) => ((this.survivorOf(a) ?? this.survivorOf(b)) ? keep : [])),
    );
    const kept = open.flatMap(({ keep }) =>
      keep === undefined || settled.has(keep) ? [] : [this.surviving(keep)],
    );
    return new Map([...this.changes(open, 'accepted', by), ...kept]);
  }

  /** Joins the members by their `listed` pairs, and the rest to the survivor. */
  acceptingGroup(members: readonly Term[], listed: readonly Pair[] = []): Changes {
    const keep = this.survivorAmong(members);
    const joined = this.group();
    const pairs = [...listed, ...members.map((b) => ({ a: keep, b }))].filter((pair) => {
      const ends = this.ends(pair);
      if (joined.areOne(...ends) || joined.areApart(...ends)) return false;
      joined.join(...ends);
      return true;
    });
    return new Map([...this.changes(pairs, 'accepted', 'group'), ...this.keeping(keep, members)]);
  }

  /** Makes one member the survivor, in place of any other. */
  keeping(survivor: Term, members: readonly Term[]): Changes {
    const group = new Set(members);
    const others = [...this.survivors].filter(([, { a }]) => group.has(this.standIn(a)));
    return new Map([...others.map(([key]) => [key, undefined] as const), this.surviving(survivor)]);
  }

  /** Rejects a member's pair with each of the others. Those that were joined through it stay joined. */
  takingOut(member: Term, members: readonly Term[]): Changes {
    const others = members.filter((other) => other !== member);
    const joined = others.filter((other) => this.areOne([member, other]));
    const loose = joined.filter((other) => this.of({ a: member, b: other }) === 'accepted');
    const losesSurvivor = this.survivorOf(member) === member && joined.length > 0;
    const bridges = loose.slice(1).map((b) => ({ a: loose[0], b }));
    return new Map([
      ...this.changes(
        others.map((a) => ({ a, b: member })),
        'rejected',
        'group',
      ),
      ...this.changes(
        bridges.filter((pair) => !this.isSettled(pair)),
        'accepted',
        'group',
      ),
      ...(losesSurvivor ? this.keeping(joined[0], members) : []),
    ]);
  }

  surviving(term: Term): [string, Entry] {
    return [decisionKey({ a: term, b: term }, this.datasetId), { a: term, b: term, verdict: 'survives' }];
  }

  private standIn(term: Term): Term {
    return this.representatives.get(term) ?? term;
  }

  private ends({ a, b }: Pair): [Term, Term] {
    const [x, y] = [this.standIn(a), this.standIn(b)];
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

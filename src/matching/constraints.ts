import { pairKey } from './pair-keys.ts';

/** What the user has said of two records, the lesser first. */
export interface Decision {
  a: number;
  b: number;
  isSame: boolean;
  /** It was made for this pair alone, and so says something that the model did not. */
  teaches: boolean;
}

/** What the user and the data have settled. */
export class Constraints {
  readonly accepted: Decision[];
  private readonly byPair: Map<number, Decision>;
  /** For a record, the numbers of the sets of different things that it is in. */
  private readonly sets = new Map<number, number[]>();

  /** The records in each of the `different` sets all differ, as the data says. The user's word goes before that. */
  constructor(
    readonly decisions: Decision[],
    different: number[][],
  ) {
    this.accepted = decisions.filter(({ isSame }) => isSame);
    this.byPair = new Map(decisions.map((each) => [pairKey(each.a, each.b), each]));
    const rejected = decisions.filter(({ isSame }) => !isSame).map(({ a, b }) => [a, b]);
    [...different, ...rejected].forEach((records, set) => {
      for (const record of records) if (!this.sets.get(record)?.push(set)) this.sets.set(record, [set]);
    });
  }

  decisionOn(a: number, b: number): Decision | undefined {
    return this.byPair.size > 0 ? this.byPair.get(pairKey(a, b)) : undefined;
  }

  /** Whether any of the first is known to differ from any of the second. */
  keepApart(first: number[], second: number[]): boolean {
    if (this.sets.size === 0) return false;
    const sets = new Set(first.flatMap((record) => this.sets.get(record) ?? []));
    return sets.size > 0 && second.some((record) => this.sets.get(record)?.some((set) => sets.has(set)));
  }
}

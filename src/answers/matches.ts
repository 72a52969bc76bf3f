import type { EntityRef } from '../catalog/refs.ts';
import type { Call } from '../graph/progress.ts';
import type { Term } from '../graph/term.ts';
import type { PairScope } from './pairs.ts';
import type { PropertyTable, TableSize } from './property-table.ts';
import type { Lens } from './source.ts';

export interface TermPair {
  a: Term;
  b: Term;
}

/** What the user has said of a pair, in either order. One that names an unknown entity is passed over. */
export interface MatchDecision extends TermPair {
  verdict: 'accepted' | 'rejected';
  /** Only a decision on one `pair` teaches: a `cut` repeats what Akin said, and a `group` one answer many times. */
  by: 'pair' | 'group' | 'cut';
}

/** The user's word on whether a path of the first file and one of the others say the same, by `PathRef.key`. */
export interface AlignmentCorrection {
  a: string;
  b: string;
  aligned: boolean;
}

/**
 * Goes with every question about sameness. The first for a scope does the long work. Other decisions only refit, and the
 * same ones cost nothing. Of the settings, only the roles and what is ignored count.
 */
export interface MatchAsk extends Lens, Omit<PairScope, 'oneToOne'> {
  /** As JSON, a great many reach the worker in a fraction of the time. */
  decisions?: MatchDecision[] | string;
  corrections?: AlignmentCorrection[];
}

export interface MatchRow {
  a: EntityRef;
  b: EntityRef;
  /** That the two are one thing. It is 1 once they are accepted, and 0 once they are rejected. */
  chance: number;
  /** Akin takes the two for one thing, or the user has. */
  suggested: boolean;
  /** It is undecided, and could go either way. It may be suggested or not. */
  doubtful: boolean;
  /** For a suggested pair within one file, its place in `MatchList.groups`. */
  group?: number;
}

/** Records of one thing. To take a member out, reject its pair with each of the others. */
export interface MatchGroup {
  /** The one that says most comes first, as the record to keep. */
  members: EntityRef[];
}

/** A property, or a path through connectors. */
export interface PathRef {
  /** Stays the same when the files are opened again. */
  key: string;
  label: string;
}

/** Two paths of different names whose values are compared. */
export interface Alignment {
  a: PathRef;
  b: PathRef;
  by: 'values' | 'user';
}

export interface MatchList {
  /**
   * The suggested pairs, then the others, each by falling chance. A group of n has n − 1 rows, which join it and stand
   * together. Rejected pairs come last, and those that the data says are different never.
   */
  rows: MatchRow[];
  /** Those that have a row. */
  groups: MatchGroup[];
  /** Whatever the limit: all rows, the suggested, those of them not yet accepted, the doubtful, and the groups. */
  counts: { rows: number; same: number; open: number; doubtful: number; groups: number };
  /** Empty within one file. */
  alignments: Alignment[];
  /** What can be aligned: the paths of the first file and of the others, the commonest first. */
  paths: Record<'a' | 'b', PathRef[]>;
}

export interface SuggestedMatch extends TermPair {
  chance: number;
  /** Within one file, the first member of its group. */
  keep?: Term;
}

/** Words that are true of both entities: "same name", "born 1782 against 1889". */
export interface MatchReason {
  text: string;
  /** In natural log odds: above 0 it speaks for the pair, and below against. */
  weight: number;
}

export interface ExplainedMatch extends TermPair, Pick<MatchRow, 'chance' | 'suggested' | 'doubtful'> {
  /** The strongest for, then the strongest against. */
  reasons: MatchReason[];
  /** If the two have one name: for each, a few words that are not true of the other. */
  apart?: PropertyTable['apart'];
}

/** The `evidence` of the table's rows and of its rest, and the weights of `beyond`, sum to `logOdds`. */
export interface MatchEvidence {
  /** As in the pair's row. */
  chance: number;
  /** Of the chance, before any decision on this pair itself. */
  logOdds: number;
  /** Aligned paths share a row, and the strongest evidence comes first. It splits no score: each `contribution` is 0. */
  table: PropertyTable;
  /** What no one property says: the odds beforehand, overall likeness, matched neighbours, other candidates. */
  beyond: MatchReason[];
}

/** What a file offers for telling which records are one thing. */
export interface MatchMethods {
  matches(ask: MatchAsk & { limit: number }, call: Call): Promise<MatchList>;
  /** Every suggested row, however many. */
  suggestedMatches(ask: MatchAsk, call: Call): Promise<SuggestedMatch[]>;
  /** The undecided pairs whose answers would teach most, the best first. No entity is in two of them. */
  doubtfulMatches(ask: MatchAsk & { limit: number }, call: Call): Promise<MatchRow[]>;
  /** For any pairs, listed or not. */
  explainMatches(ask: MatchAsk & { pairs: TermPair[] }, call: Call): Promise<ExplainedMatch[]>;
  matchEvidence(
    ask: MatchAsk & TermPair & { table?: Partial<TableSize> },
    call: Call,
  ): Promise<MatchEvidence>;
}

import type { EntityRef } from '../catalog/refs.ts';
import type { Call } from '../graph/progress.ts';
import type { Term } from '../graph/term.ts';
import type { Reason } from './answers.ts';
import type { Lens } from './source.ts';

/** Which pairs are meant. */
export interface PairScope {
  /** Pairs the first file's entities with the other files'. */
  across: boolean;
  /** Uses each entity at most once. */
  oneToOne: boolean;
  /** A class, or any entity of the kind. Across files it narrows only the first, as the others may have other classes. */
  kind?: Term;
}

export interface PairRow {
  a: EntityRef;
  b: EntityRef;
  score: number;
}

export interface PairList {
  rows: PairRow[];
  /** The score of the best pair that did not fit, or 0. */
  next: number;
}

export interface ExplainedPair extends PairRow {
  /** The strongest first. */
  reasons: Reason[];
}

export interface KindChoice {
  /** For `PairScope.kind`. */
  term: Term;
  label: string;
  count: number;
}

/** What a file offers for pairs. Each question goes by the automatic measure, and fails under another. */
export interface PairMethods {
  /** The kinds that can be chosen, the largest first. */
  pairKinds(ask: Lens & Pick<PairScope, 'across'>, call: Call): Promise<KindChoice[]>;
  pairs(ask: Lens & PairScope & { limit: number }, call: Call): Promise<PairList>;
  explainPairs(ask: Lens & { pairs: { a: Term; b: Term }[] }, call: Call): Promise<ExplainedPair[]>;
  /** Those of the terms that the dataset holds. */
  held(ask: { terms: Term[] }, call: Call): Promise<Term[]>;
}

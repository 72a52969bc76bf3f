import type { EntityRef } from '../catalog/refs.ts';
import type { Call } from '../graph/progress.ts';
import type { Term } from '../graph/term.ts';
import type { Reason, SimilarRow } from './answers.ts';
import type { Lens } from './source.ts';

/** The entities that the data says something of, and that are not parts of others. No term is spelt so. */
export const MAIN_KINDS = 'main';

/** Which pairs are meant. */
export interface PairScope {
  /** Pairs the first file's entities with the other files'. */
  across: boolean;
  /** Uses each entity at most once. */
  oneToOne: boolean;
  /**
   * `main`, a class, or any entity of the kind. Across files, one kind narrows only the first, as the others may have
   * other classes.
   */
  kind?: typeof MAIN_KINDS | Term;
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
  /** Where the pairs with a deprecated term begin, if the list reaches them. Their scores fall anew. */
  live?: number;
}

export interface ExplainedPair extends PairRow, Pick<SimilarRow, 'shares'> {
  /** The strongest first. */
  reasons: Reason[];
}

export interface KindChoice {
  /** For `PairScope.kind`. */
  term: Term;
  label: string;
  count: number;
}

/** What a file offers for pairs. */
export interface PairMethods {
  /** The kinds that can be chosen, the largest first. */
  pairKinds(ask: Lens & Pick<PairScope, 'across'>, call: Call): Promise<KindChoice[]>;
  pairs(ask: Lens & PairScope & { limit: number }, call: Call): Promise<PairList>;
  /** Two that `owl:sameAs` joins are compared as they were before, and not as one entity with itself. */
  explainPairs(ask: Lens & { pairs: { a: Term; b: Term }[] }, call: Call): Promise<ExplainedPair[]>;
  /**
   * All triples, with the records that the pairs join replaced by one of each group: the one among `survivors`, or else the
   * one that says most. With `prefixes` it is Turtle, and else N-Triples.
   */
  exportMerged(
    ask: { pairs: { a: Term; b: Term }[]; survivors: Term[]; prefixes?: Record<string, string> },
    call: Call,
  ): Promise<Blob>;
  /** For each term, the entity that stands for it and its twins. Undefined where the dataset does not hold it. */
  representatives(ask: Lens & { terms: Term[] }, call: Call): Promise<(Term | undefined)[]>;
}

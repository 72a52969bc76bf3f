import type { EntityRef, NodeRef } from '../catalog/refs.ts';
import type { Direction } from '../graph/links.ts';
import type { Term } from '../graph/term.ts';
import type { ResolvedSettings, Settings } from '../measure/settings.ts';
import type { Ignorable } from './ignorable.ts';
import type { PropertyTable } from './property-table.ts';
import type { ReversalReport } from './reversal-report.ts';

/** One link of a path: `direction` is `in` when the triple points from `node` back to where the hop began. */
export interface Hop {
  property: NodeRef;
  direction: Direction;
  node: NodeRef;
  /** What the picture calls the link, if not by its property's label. Empty where it only holds a path together. */
  words?: string;
}

/** A shared feature in words that are true of both entities: `via` "director" or "director ↔ actor", `node` Ron Howard. */
export interface Reason {
  via: string;
  node: NodeRef;
  contribution: number;
  /** Under the automatic measure, the property whose importance bears on it most directly. */
  property?: NodeRef;
  /** Under the automatic measure, the values or words that it comes from. */
  ignorable?: Ignorable[];
}

/** How much of a score one property accounts for. */
export interface Share {
  property: NodeRef;
  contribution: number;
}

export interface SimilarRow {
  entity: EntityRef;
  score: number;
  /** The strongest first. */
  reasons: Reason[];
  /** Under the automatic measure. They sum to the score. */
  shares?: Share[];
  /** It follows the entities of the same kind, which were too few to fill the list. */
  otherKind: boolean;
  /** A neighbourhood was cut short, so the score may be off. */
  cut: boolean;
}

/** Rows that share one telling feature with the entity. A row can be in several groups. */
export interface SimilarGroup {
  via: string;
  node: NodeRef;
  members: Term[];
}

export interface SimilarList {
  entity: EntityRef;
  measure: Settings['measure'];
  k: number;
  rows: SimilarRow[];
  groups: SimilarGroup[];
  /** Proven to be the list that scoring every entity would give. */
  exact: boolean;
  /** The last row ties with an entity that did not fit. */
  tiedBeyond: boolean;
  precomputed: boolean;
  /** An earlier release precomputed it. Its rows and scores are as stored, but its reasons are today's. */
  outdated?: true;
  reversal?: ReversalReport;
  /** The examples that the source lacks, and that were left out. */
  unknown?: Term[];
}

export type Side = 'shared' | 'a' | 'b';

export interface FeatureRow {
  /** Unique in its comparison. */
  id: number;
  node: NodeRef;
  /** The path to it in words. If it is shared, as in a `Reason`. */
  via: string;
  /** As in a `Reason`. */
  property?: NodeRef;
  ignorable?: Ignorable[];
  /** Shared features that follow from this one, and whose contributions it includes: how many, and the strongest. */
  behind?: { count: number; labels: string[]; rows: Omit<FeatureRow, 'id'>[] };
  /** Set when the feature is a pair. */
  pair?: { property: NodeRef; direction: Direction };
  /** A shortest path, and its length in steps; null outside that neighbourhood. Blank nodes passed through are hops. */
  a: { distance: number; path: Hop[] } | null;
  b: { distance: number; path: Hop[] } | null;
  /**
   * What it adds to the denominator and, if shared, to the numerator. Under the automatic measure: its contribution if
   * it is shared, and else its share of the one profile that has it.
   */
  weight: number;
  /** Its part of the score: 0 unless it is shared. */
  contribution: number;
}

export interface FeatureList {
  /** The most telling first, as many as were asked for. */
  rows: FeatureRow[];
  /** All the features of this side beyond `rows`. */
  rest: { count: number; weight: number; contribution: number };
}

/** A triple of either subgraph between nodes that the rows or their paths name. */
export interface SubgraphLink {
  subject: Term;
  property: NodeRef;
  object: Term;
  inA: boolean;
  inB: boolean;
}

export interface Comparison {
  a: EntityRef;
  b: EntityRef;
  measure: Settings['measure'];
  k: number;
  score: number;
  numerator: number;
  denominator: number;
  features: Record<Side, FeatureList>;
  links: SubgraphLink[];
  /** Under the automatic measure. */
  table?: PropertyTable;
  cut: boolean;
}

/** How alike the entities of one kind are to their best matches. */
export interface BestMatches {
  /** The kind in the plural, if it has a name in plain English letters. */
  kind?: string;
  /** The score of each one's first row, for those that have one. */
  scores: number[];
  /** They are those of an even sample of the kind. */
  isSample: boolean;
}

export interface Matrix {
  entities: EntityRef[];
  scores: number[][];
  /** For each entity, whether its neighbourhood was cut short. */
  cut: boolean[];
  /** Rarity was estimated among the first entity's candidates, where a comparison uses those of its own A. */
  estimated?: boolean;
  /** The entities that the source lacks, and that were left out. */
  unknown?: Term[];
}

/** What the settings come to on this source. */
export interface SettingsReport {
  resolved: ResolvedSettings;
  /** Why this radius, when it was chosen for the user. */
  radiusReason?: string;
  /** The source's properties, the most used first; on an endpoint, those seen so far. */
  properties: { property: NodeRef; count?: number }[];
  /** The roles by which names and pages are read, where they go beyond those of `resolved`. */
  roles?: ResolvedSettings['roles'];
  /** The languages of its labels, the most used first. */
  languages: string[];
  /** A sentence for each setting that this source cannot honour. */
  unsupported: string[];
}

import type { EntityRef } from '../catalog/refs.ts';
import type { Browse, BrowseAsk, EntityPage, LinkGroup, Overview, SearchHit } from '../catalog/types.ts';
import type { Filter } from '../facts/filters.ts';
import type { Direction } from '../graph/links.ts';
import type { Call } from '../graph/progress.ts';
import type { Iri, Term } from '../graph/term.ts';
import type { Examples } from '../measure/profile/query.ts';
import type { Settings } from '../measure/settings.ts';
import type { BestMatches, Comparison, Matrix, SettingsReport, Side, SimilarList } from './answers.ts';
import type { TableSize } from './property-table.ts';

/** How the user looks at a source. It goes with every question. */
export interface Lens {
  settings: Settings;
  /** Language tags, the preferred one first. */
  languages: string[];
}

/** Under the automatic measure, these go with the entity, or with A. */
export type Steering = Partial<Examples<Term>>;

/** How far a list goes. `effort` starts at 1 and rises with each "Search further"; only endpoints heed it. */
export interface Extent {
  limit: number;
  filters: Filter[];
  effort: number;
}

/** Everything that the page can ask, with what it gets. */
export interface Questions {
  settings: { ask: object; answer: SettingsReport };
  search: { ask: { text: string; limit: number }; answer: SearchHit[] };
  /** Names for terms, in their order, whether or not the source holds them. */
  names: { ask: { terms: Term[] }; answer: EntityRef[] };
  entity: { ask: { entity: Term }; answer: EntityPage };
  links: {
    ask: { entity: Term; property: Iri; direction: Direction; offset: number; limit: number };
    answer: LinkGroup;
  };
  overview: { ask: object; answer: Overview };
  browse: { ask: BrowseAsk; answer: Browse };
  similar: { ask: { entity: Term } & Extent & Steering; answer: SimilarList };
  /** `rows` says how many features of each side to spell out. An endpoint estimates as it did for A's `list`. */
  compare: {
    ask: {
      a: Term;
      b: Term;
      rows: Record<Side, number>;
      table?: Partial<TableSize>;
      list?: Extent;
    } & Steering;
    answer: Comparison;
  };
  /** Of the entity's kind. Null where it would take too long to learn, as on any endpoint. */
  bestMatches: { ask: { entity: Term }; answer: BestMatches | null };
  matrix: { ask: { entities: Term[] }; answer: Matrix };
  /** Both subgraphs, whole, as Turtle. */
  subgraphs: { ask: { a: Term; b: Term } & Steering; answer: string };
}

export type Question = keyof Questions;
export type Ask<Q extends Question> = Questions[Q]['ask'] & Lens;
export type Answer<Q extends Question> = Questions[Q]['answer'];

/** A file or an endpoint. A failure is an Error whose message is written for the user. */
export type Source = { [Q in Question]: (ask: Ask<Q>, call: Call<Answer<Q>>) => Promise<Answer<Q>> };

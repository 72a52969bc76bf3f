import type { Use } from '../../../facts/uses.ts';
import type { Value } from '../../../facts/values/values.ts';
import type { Field, Link } from './fields.ts';

/** Where a feature comes from: a field, the entity itself, or what follows from one of those. */
export interface FeatureSource {
  path: number;
  link?: Link;
  use?: Use;
  value?: Value;
  /** A text that no one triple holds: a name that came in parts, or one read from an IRI. */
  text?: string;
  /** The source that `link` leads on from, and how: up a hierarchy, to what a class gives its members, or to a label. */
  from?: FeatureSource;
  how?: 'above' | 'inherited' | 'label';
  /** For a count of links, the nodes that they lead to. */
  ends?: readonly number[];
}

/** Takes an entity's features as they are extracted, each with its weight before any counting. */
export interface Sink {
  /** `word` is a place among the extractor's `words`. */
  feature(feature: number, weight: number, source: FeatureSource, word?: number): void;
  /** A linked entity whose own features may stand in for it. `link` is the feature of the field. */
  neighbour?(link: number, weight: number, field: Field): void;
}

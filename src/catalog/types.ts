import type { Direction } from '../graph/links.ts';
import type { Iri, Term } from '../graph/term.ts';
import type { EntityRef, NodeRef } from './refs.ts';

export interface SearchHit extends EntityRef {
  /** A line that tells namesakes apart. */
  description?: string;
}

/** An entity passes when it has `value` for the property; without a property, when `value` is one of its classes. */
export interface Filter {
  property?: Iri;
  direction?: Direction;
  value: Term;
}

/** One page of the nodes that an entity reaches by one property. */
export interface LinkGroup {
  property: NodeRef;
  direction: Direction;
  total: number;
  nodes: NodeRef[];
}

export interface EntityPage {
  entity: EntityRef;
  kinds: NodeRef[];
  description?: string;
  image?: string;
  /** Its `owl:sameAs` twins. */
  twins: Iri[];
  links: LinkGroup[];
}

export interface Overview {
  classes: { node: NodeRef; count: number }[];
  /** Good entities to begin with, the best first. */
  starts: EntityRef[];
}

export interface Facet {
  /** Absent for the facet of classes. */
  property?: NodeRef;
  values: { filter: Filter; node: NodeRef; count: number }[];
}

export interface Browse {
  total: number;
  entities: EntityRef[];
  facets: Facet[];
}

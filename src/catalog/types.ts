import type { Filter } from '../facts/filters.ts';
import type { Direction } from '../graph/links.ts';
import type { Iri, Term } from '../graph/term.ts';
import type { EntityRef, NodeRef } from './refs.ts';

export interface SearchHit extends EntityRef {
  /** A line that tells namesakes apart. */
  description?: string;
}

export interface LinkedNode extends NodeRef {
  /** A restriction or other expression, as words between the nodes that it names. */
  phrase?: (string | NodeRef)[];
  /** What lies behind a connector: a line for each path, in words. */
  details?: { path: string; nodes: NodeRef[] }[];
  /** For each annotation on the link to this node, what it says. */
  annotations?: NonNullable<LinkedNode['details']>[];
  /** How many values the details leave out. */
  more?: number;
  /** The connector has a text of its own. Otherwise its label is only an id. */
  named?: boolean;
}

/** One page of the nodes that an entity reaches by one property. */
export interface LinkGroup {
  property: NodeRef;
  direction: Direction;
  /** Classes, names, descriptions and bookkeeping, which the page keeps folded away. */
  minor?: boolean;
  total: number;
  nodes: LinkedNode[];
}

/** A line of a page type, such as a film's "Directors". */
export interface Attribute {
  label: string;
  total: number;
  nodes: LinkedNode[];
  /** The link groups that it gathers, which the page then need not repeat. */
  gathers: { property: Iri; direction: Direction }[];
}

export interface EntityPage {
  entity: EntityRef;
  /** Its classes, the most telling first. */
  kinds: NodeRef[];
  /** "Film", or each role of a person; none on the general page. */
  pageTypes: string[];
  attributes: Attribute[];
  /** It is a class, and it or a subclass has members. */
  hasMembers?: boolean;
  description?: string;
  /** An http, https or data URL. */
  image?: string;
  /** The entity's own pages, http and https only. */
  webPages: string[];
  /** Its `owl:sameAs` twins. */
  twins: Iri[];
  /** Every property that it has, in and out, each with its first page. */
  links: LinkGroup[];
}

export interface Count {
  count: number;
  /** The source was too large to count, and there may be more. */
  atLeast?: boolean;
}

export interface Overview {
  /** The largest first. A count includes the members of subclasses. */
  classes: ({ node: NodeRef } & Count)[];
  /** Good entities to begin with, the best first. */
  starts: EntityRef[];
  /** Absent where the source cannot count them. */
  totals?: { entities: number; classes: number; properties: number };
  /** A caveat for the user, such as that the counts come from a sample. */
  note?: string;
}

export interface FacetValue extends Count {
  filter: Filter;
  node: NodeRef;
}

export interface Facet {
  /** Absent for the facet of classes. */
  property?: NodeRef;
  values: FacetValue[];
}

export interface BrowseAsk {
  filters: Filter[];
  offset: number;
  limit: number;
  /** Only these entities count, such as the rows of a list. */
  among?: Term[];
  /** Keeps only the facet values that these words name. */
  find?: string;
  /** False when only the entities are wanted. */
  facets?: boolean;
}

export interface Browse {
  total: number;
  entities: EntityRef[];
  facets: Facet[];
  /** For each filter that passes through connectors, its path in words. */
  paths?: (string | undefined)[];
  /** As in `Overview`. */
  note?: string;
}

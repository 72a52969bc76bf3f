import type { Iri, Term, Triple } from '../../../graph/term.ts';

/** All the outgoing links of a node or, given a property, the incoming links by that one. */
export interface ListKey {
  node: Term;
  property?: Iri;
}

export interface LinkList {
  triples: Triple[];
  /** The triples of the blank nodes in it. */
  around: Triple[];
  /** There are more links than these. */
  cut: boolean;
  /** Blank nodes whose own links are not all known. */
  unsure: Term[];
}

export const listId = ({ node, property }: ListKey): string => (property ? `${node} ${property}` : node);

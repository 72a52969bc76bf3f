import type { Iri, Term, Triple } from '../../../graph/term.ts';
import { isWritable } from '../protocol/escape.ts';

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

/**
 * The fetched triples of an entity and its candidates. A rarity that the endpoint did not count is estimated among
 * these.
 */
export interface CandidatePool {
  facts: Map<Term, Triple[]>;
  /** Counted on the whole endpoint: `size` entities have the entity's kind, and `holders` link to each of its values. */
  size: number;
  holders: Map<Term, number>;
}

/** By `listId`. */
export type Lists = Map<string, LinkList>;

export const isAskable = ({ node, property = node }: ListKey): boolean => [node, property].every(isWritable);

export const triplesIn = (lists: Iterable<LinkList>): Triple[] =>
  [...new Set(lists)].flatMap((list) => [...list.triples, ...list.around]);

export const listId = ({ node, property }: ListKey): string => (property ? `${node} ${property}` : node);

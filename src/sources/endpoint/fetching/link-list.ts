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

/** An entity and its candidates, as far as they were fetched. Rarities that were not counted are taken among these. */
export interface Pool {
  facts: Map<Term, Triple[]>;
  /** How many have the entity's kind, and each of its links, on the whole endpoint. */
  size: number;
  holders: Map<Term, number>;
}

/** By `listId`. */
export type Lists = Map<string, LinkList>;

export const isAskable = ({ node, property = node }: ListKey): boolean => [node, property].every(isWritable);

export const triplesIn = (lists: Iterable<LinkList>): Triple[] =>
  [...new Set(lists)].flatMap((list) => [...list.triples, ...list.around]);

export const listId = ({ node, property }: ListKey): string => (property ? `${node} ${property}` : node);

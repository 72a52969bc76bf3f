import { isBlank, type Term } from '../../../graph/term.ts';
import type { Inquiry } from '../policy.ts';
import { listId, triplesIn, type ListKey, type Pool } from './link-list.ts';
import { loadLists } from './load-lists.ts';
import { GLIMPSE, loadGlimpses } from './samples.ts';

/** Adds to the pool what the entities say of themselves, and some of what is said of them. It counts nothing. */
export async function loadFacts(inquiry: Inquiry, pool: Pool, terms: Term[], whose: string): Promise<void> {
  const nodes = terms.filter((node) => !pool.facts.has(node));
  const keys = nodes.map((node) => ({ node }));
  const [outgoing, glimpses] = await Promise.all([
    loadLists(inquiry, keys, `Links of ${whose}, step 1`),
    loadGlimpses(inquiry, inquiry.policy.goes('in') ? nodes : []),
  ]);
  // A blank node says nothing without its other links, which come only with the whole list.
  const throughBlanks = (node: Term, triples = glimpses.get(node)?.triples ?? []): ListKey[] =>
    triples.flatMap(([s, property]) => (isBlank(s) && triples.length < GLIMPSE ? [{ node, property }] : []));
  const deeper = nodes.flatMap((node) => throughBlanks(node));
  const whole = await loadLists(inquiry, deeper, `Links of ${whose}, incoming`);
  for (const [node, list] of outgoing) {
    const lists = [list, ...throughBlanks(node).flatMap((key) => whole.get(listId(key)) ?? [])];
    const incoming = glimpses.get(node)?.triples.filter(([s]) => !isBlank(s)) ?? [];
    pool.facts.set(node, [...triplesIn(lists), ...incoming]);
  }
}

import { isBlank, type Term } from '../../../graph/term.ts';
import type { CallContext } from '../policy.ts';
import { listId, triplesIn, type ListKey, type CandidatePool } from './link-list.ts';
import { loadLists } from './load-lists.ts';
import { INCOMING_SAMPLE, loadIncomingSamples } from './samples.ts';

/** Adds to the pool what the entities say of themselves, and some of what is said of them. It counts nothing. */
export async function loadFacts(
  context: CallContext,
  pool: CandidatePool,
  terms: Term[],
  whose: string,
): Promise<void> {
  const nodes = terms.filter((node) => !pool.facts.has(node));
  const keys = nodes.map((node) => ({ node }));
  const [outgoing, samples] = await Promise.all([
    loadLists(context, keys, `Links of ${whose}, step 1`),
    loadIncomingSamples(context, context.policy.goes('in') ? nodes : []),
  ]);
  // A blank node says nothing without its other links, which come only with the whole list.
  const throughBlanks = (node: Term, triples = samples.get(node)?.triples ?? []): ListKey[] =>
    triples.flatMap(([s, property]) =>
      isBlank(s) && triples.length < INCOMING_SAMPLE ? [{ node, property }] : [],
    );
  const deeper = nodes.flatMap((node) => throughBlanks(node));
  const whole = await loadLists(context, deeper, `Links of ${whose}, incoming`);
  for (const [node, list] of outgoing) {
    const lists = [list, ...throughBlanks(node).flatMap((key) => whole.get(listId(key)) ?? [])];
    const incoming = samples.get(node)?.triples.filter(([s]) => !isBlank(s)) ?? [];
    pool.facts.set(node, [...triplesIn(lists), ...incoming]);
  }
}

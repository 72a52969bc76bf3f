import { isBlank, isLiteral, type Term } from '../../../graph/term.ts';
import { renewPolicy, type CallContext } from '../policy.ts';
import { isWritable } from '../protocol/escape.ts';
import { BudgetSpent } from '../protocol/budget.ts';
import { loadFacts } from './facts.ts';
import { triplesIn, type CandidatePool } from './link-list.ts';
import type { FetchedNeighbourhood } from './fragment.ts';
import { gather } from './gather.ts';

/** The endpoint lacks an entity that the user named, or cannot be asked about it. */
export class UnknownEntity extends Error {
  constructor(
    readonly term: Term,
    message: string,
  ) {
    super(message);
  }
}

/** Adds entities that the user named, which must exist, to the pool. */
export async function loadEntities(context: CallContext, pool: CandidatePool, terms: Term[]): Promise<void> {
  terms.forEach(requireNameable);
  await loadFacts(context, pool, terms, terms.length === 1 ? 'the entity' : 'the entities');
  for (const term of terms) if (!pool.facts.get(term)?.length) await requireMentioned(context, term);
  if (!terms.every((term) => pool.facts.has(term))) throw new BudgetSpent();
  renewPolicy(context);
}

/** Fetches the neighbourhoods of entities that the user named, for the paper's measure. */
export async function gatherEntities(context: CallContext, roots: Term[]): Promise<FetchedNeighbourhood[]> {
  roots.forEach(requireNameable);
  const parts = await gather(context, roots, roots.length === 1 ? 'the entity' : 'the entities');
  if (renewPolicy(context)) return gatherEntities(context, roots);
  if (parts.some(({ lists }) => lists.size === 0)) throw new BudgetSpent();
  for (const { root, lists } of parts)
    if (triplesIn(lists).length === 0) await requireMentioned(context, root);
  return parts;
}

export function requireNameable(entity: Term): void {
  if (isBlank(entity))
    throw new UnknownEntity(
      entity,
      'A blank node has no name that an endpoint can be asked for. Open an entity that links to it.',
    );
  if (isLiteral(entity) || !isWritable(entity))
    throw new UnknownEntity(
      entity,
      `${entity} is not a full, valid IRI, so an endpoint cannot be asked about it.`,
    );
}

/** For an entity of which no link has come. */
export async function requireMentioned({ endpoint, budget }: CallContext, entity: Term): Promise<void> {
  const select = `SELECT ?p WHERE { { <${entity}> ?p ?o } UNION { ?s ?p <${entity}> } } LIMIT 1`;
  const rows = await endpoint.checked.marked(budget, { purpose: 'Look for the entity' }, () => select);
  if (rows.length === 0 && !endpoint.properties.has(entity))
    throw new UnknownEntity(
      entity,
      `This endpoint holds nothing about ${entity}. ${endpoint.dialect.elsewhere ?? 'Try searching for its name.'}`,
    );
}

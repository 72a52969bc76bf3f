import { isBlank, isLiteral, type Term } from '../../../graph/term.ts';
import type { Inquiry } from '../policy.ts';
import { isWritable } from '../protocol/escape.ts';
import { loadProfiles } from './counts.ts';
import type { Surroundings } from './fragment.ts';
import { gather } from './gather.ts';

/** The surroundings of entities that the user named, which must exist. */
export async function gatherEntities(inquiry: Inquiry, roots: readonly Term[]): Promise<Surroundings[]> {
  for (const root of roots) requireNameable(root);
  const parts = await gather(inquiry, roots, roots.length === 1 ? 'the entity' : 'the entities');
  for (const { root, lists } of parts) {
    if (lists.size === 0)
      throw new Error(
        `${inquiry.endpoint.client.host} took too long to send the links of ${root}. Try again.`,
      );
    if ([...lists].every((list) => list.triples.length === 0)) await requireMentioned(inquiry, root);
  }
  return parts;
}

export function requireNameable(entity: Term): void {
  if (isBlank(entity))
    throw new Error(
      'A blank node has no name that an endpoint can be asked for. Open an entity that links to it.',
    );
  if (isLiteral(entity) || !isWritable(entity))
    throw new Error(`${entity} is not a full, valid IRI, so an endpoint cannot be asked about it.`);
}

/** For an entity without outgoing links. */
export async function requireMentioned(inquiry: Inquiry, entity: Term): Promise<void> {
  const profile = (await loadProfiles(inquiry, [entity])).get(entity);
  if (profile?.size === 0 && !inquiry.endpoint.properties.has(entity))
    throw new Error(`This endpoint holds nothing about ${entity}. Try searching for its name.`);
}

import type { Term } from '../../graph/term.ts';
import { writeTerm, writeValidTriple } from '../../graph/rdf-text.ts';
import { isMarked, triplesOf } from './fetching/fragment.ts';
import { gatherEntities } from './fetching/entities.ts';
import { loadLabels } from './fetching/labels.ts';
import { loadLists } from './fetching/load-lists.ts';
import type { CallContext } from './policy.ts';

export interface Snapshot {
  turtle: string;
  triples: number;
  /** The entities whose neighbourhoods it does not hold whole. */
  cut: Term[];
}

/** The entities with everything within the policy's radius, and names for the nodes at the rim. */
export async function takeSnapshot(context: CallContext, entities: Term[]): Promise<Snapshot> {
  const parts = await gatherEntities(context, entities);
  const { endpoint, budget, policy } = context;
  // The chosen entities keep what their pages show, though it counts for nothing.
  const keys = entities.map((node) => ({ node }));
  const pages = await loadLists(context, keys, 'Links of the entities', true);
  const triples = [...triplesOf(parts), ...[...pages.values()].flatMap((list) => list.triples)];
  budget.notify('Fetching labels');
  const expanded = new Set(parts.flatMap((part) => [...part.expanded]));
  const rim = [...new Set(triples.flat())].filter((term) => !expanded.has(term));
  const lines = new Set([...triples, ...(await loadLabels(context, rim, 'kind'))].map(writeValidTriple));
  const cut = parts.filter(isMarked).map((part) => part.root);
  const comments = [
    `A snapshot of ${endpoint.client.host}, ${new Date().toISOString().slice(0, 10)}, to depth ${policy.k} around:`,
    ...entities.map((entity) => writeTerm(entity) + (cut.includes(entity) ? ' (incomplete)' : '')),
  ];
  return {
    turtle: comments.map((line) => `# ${line}\n`).join('') + [...lines].sort().join(''),
    triples: lines.size,
    cut,
  };
}

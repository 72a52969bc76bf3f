import { entityPage } from '../../../catalog/pages/entity-page.ts';
import { FIRST_PAGE, linkGroup } from '../../../catalog/pages/link-groups.ts';
import type { EntityPage, LinkGroup } from '../../../catalog/types.ts';
import { OWL_SAME_AS } from '../../../facts/roles.ts';
import type { Iri, Term, Triple } from '../../../graph/term.ts';
import type { Ask } from '../../../answers/source.ts';
import { loadIncoming } from '../fetching/counts.ts';
import { requireMentioned, requireNameable } from '../fetching/entities.ts';
import { withLabels } from '../fetching/labels.ts';
import { listId, triplesIn, type LinkList } from '../fetching/link-list.ts';
import { loadLists } from '../fetching/load-lists.ts';
import { loadIncomingSamples, loadSamples } from '../fetching/samples.ts';
import { renewPolicy, type CallContext } from '../policy.ts';
import { MAX_ROWS } from '../protocol/complete.ts';
import { onlyIris, isWritable, sparqlTerm, sparqlTerms } from '../protocol/escape.ts';
import { BudgetSpent } from '../protocol/budget.ts';

/** More than a page shows, so that a page type has enough to choose from. */
const SAMPLE = 3 * FIRST_PAGE;

async function ownLinks(context: CallContext, entity: Term, noise = true): Promise<LinkList> {
  requireNameable(entity);
  const [list] = (await loadLists(context, [{ node: entity }], 'Links of the entity', noise)).values();
  if (!list) throw new BudgetSpent();
  renewPolicy(context);
  return list;
}

export async function describeEntity(
  context: CallContext,
  entity: Term,
  onDraft?: (triples: Triple[]) => void,
): Promise<EntityPage> {
  const { endpoint, budget } = context;
  // The draft shares its request with the similar list.
  const draft = await ownLinks(context, entity, false);
  if (draft.triples.length > 0) onDraft?.(triplesIn([draft]));
  await endpoint.waitForPriority(budget);
  const own = await ownLinks(context, entity);
  if (own.triples.length === 0) await requireMentioned(context, entity);
  const incoming = (await loadIncoming(context, [entity])).get(entity);
  const keys = [...(incoming?.keys() ?? [])].map((property) => ({ node: entity, property }));
  const whole = keys.flatMap((key) => endpoint.lists.kept.peek(listId(key)) ?? []);
  const missing = keys.filter((key) => !endpoint.lists.kept.has(listId(key)));
  const samples = await (incoming
    ? loadSamples(context, missing, SAMPLE)
    : loadIncomingSamples(context, [entity]));
  return withLabels(context, triplesIn([own, ...whole, ...samples.values()]), [entity], (reading) => {
    const page = entityPage(reading, reading.graph.find(entity)!);
    const counted = (group: LinkGroup): LinkGroup =>
      group.direction === 'in'
        ? { ...group, total: incoming?.get(group.property.term) ?? group.total }
        : group;
    return { ...page, links: page.links.map(counted) };
  });
}

/** One page of a property's links. A hub's members are read a page at a time, in the engine's own order. */
export async function pageOfLinks(context: CallContext, ask: Ask<'links'>): Promise<LinkGroup> {
  const { endpoint, budget } = context;
  const { entity, property, direction, offset, limit } = ask;
  const show = (triples: Triple[], from: number): Promise<LinkGroup> =>
    withLabels(context, triples, [entity, property], (reading) => {
      const [node, by] = [entity, property].map((term) => reading.graph.find(term)!);
      return linkGroup(reading, node, by, direction, { offset: from, limit });
    });
  if (direction === 'out') return show(triplesIn([await ownLinks(context, entity)]), offset);
  const total = (await loadIncoming(context, [entity])).get(entity)?.get(property) ?? 0;
  const order = total < MAX_ROWS ? 'ORDER BY ?m' : '';
  const select = (room: number): string =>
    `SELECT DISTINCT ?m WHERE { ?m ${sparqlTerm(property)} ${sparqlTerm(entity)} } ${order} LIMIT ${Math.min(limit, room, Math.max(total - offset, 0))} OFFSET ${offset}`;
  const rows = await endpoint.checked.marked(budget, { purpose: 'A page of incoming links' }, select);
  const triples = rows.map(({ m }): Triple => [m, property, entity]);
  return { ...(await show(triples, 0)), total };
}

/** The page of whichever twin this endpoint knows: one that the first source names, or one that names the entity. */
export async function describeTwin(
  context: CallContext,
  entity: Term,
  twins: Iri[],
): Promise<EntityPage | null> {
  const { endpoint, budget } = context;
  const names = [...new Set([...twins, entity])].filter(isWritable);
  if (names.length === 0) return null;
  const values = sparqlTerms('?name', names);
  const rows = await endpoint.client.select(budget, {
    purpose: 'Look for a twin',
    text: `SELECT ?name ?twin WHERE {
{ SELECT DISTINCT ?name WHERE { ${values} ?name ?p ?o FILTER(?p != <${OWL_SAME_AS}>) } }
UNION { SELECT ?twin WHERE { ${values} ?twin <${OWL_SAME_AS}> ?name ${onlyIris('?twin')} } LIMIT 10 }
}`,
  });
  const twin =
    names.find((name) => rows.some((row) => row.name === name)) ??
    rows.map((row) => row.twin).find((iri) => iri && isWritable(iri));
  if (!twin) return null;
  return withLabels(context, triplesIn([await ownLinks(context, twin)]), [twin], (reading) =>
    entityPage(reading, reading.graph.find(twin)!),
  );
}

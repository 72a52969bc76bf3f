import { Names, RDF_VALUE } from '../../../catalog/names.ts';
import type { Reading } from '../../../catalog/reading.ts';
import { labelHolderOf } from '../../../facts/wikibase.ts';
import { Facts } from '../../../facts/facts.ts';
import { buildGraph } from '../../../graph/builder.ts';
import type { Graph } from '../../../graph/graph.ts';
import { isBlank, isIri, type Iri, type Term, type Triple } from '../../../graph/term.ts';
import { DECLARATIONS, NO_YAGO } from '../noise.ts';
import type { CallContext, Policy } from '../policy.ts';
import { isWritable, sparqlList, sparqlTerms, union } from '../protocol/escape.ts';
import { Fault } from '../protocol/faults.ts';

const MOST_NODES = 600;

/** How much to learn of a node: its name; that and its classes with their names; or its description too. */
export type Detail = 'name' | 'kind' | 'description';

export const readingOf = (graph: Graph, { roles, languages }: Policy): Reading => ({
  graph,
  roles,
  names: new Names(new Facts(graph, roles, { isFragment: true }), { languages }),
});

/** Triples that name the nodes. Names are a nicety: where the endpoint fails, nodes go by their IRIs. */
export function loadLabels(context: CallContext, terms: Iterable<Term>, detail: Detail): Promise<Triple[]> {
  const { endpoint, budget, policy } = context;
  const { label, type, description } = policy.roles;
  const names: Iri[] = [...label, RDF_VALUE];
  const more: Iri[] = { name: [], kind: type, description: [...type, ...description] }[detail];
  const own = sparqlList([
    ...names,
    ...more,
    ...(endpoint.isWikibase && detail !== 'name' ? DECLARATIONS : []),
  ]);
  const test = policy.languageTest();
  const filter = `${test ? `FILTER(${test})` : ''} ${policy.isProfile ? NO_YAGO : ''}`;
  const ofClasses = `?n ?t ?class . ?class ?p ?m FILTER(?t IN (${sparqlList(type)}) && ?p IN (${sparqlList(names)}))`;
  const ways = [`?n ?p ?m FILTER(?p IN (${own}))`, ...(more.includes(type[0]) ? [ofClasses] : [])];
  const found = endpoint.labels.load(budget, [...terms].filter(isIri).map(labelHolderOf).filter(isWritable), {
    keyOf: String,
    tag: own + filter,
    size: () => Math.min(MOST_NODES, Math.ceil(endpoint.checked.cap / 4)),
    async run(batch, put) {
      const pattern = union(ways.map((way) => `${sparqlTerms('?n', batch)} ${way} ${filter}`));
      const query = { purpose: 'Labels', canShrink: batch.length > 1, variables: '?n ?class ?p ?m' };
      const { rows, total } = await endpoint.checked.page(budget, { ...query, pattern, order: '?n' });
      if (rows.length < total && batch.length > 1) return batch;
      const triples = new Map(batch.map((node) => [node, [] as Triple[]]));
      // A blank class would come again, under another label, with the node's own links.
      for (const { n, class: s = n, p, m } of rows)
        if (![s, m].some(isBlank)) triples.get(n)?.push([s, p, m]);
      for (const [node, list] of triples) put(node, list);
    },
  });
  return found.then(
    (lists) => [...lists.values()].flat(),
    (error: unknown) => (error instanceof Fault ? [] : Promise.reject(error)),
  );
}

/** Every term that an answer shows by name. */
export function termsShown(answer: unknown, found = new Set<Term>()): Set<Term> {
  if (typeof answer !== 'object' || answer === null) return found;
  if ('term' in answer && 'label' in answer) found.add(answer.term as Term);
  for (const part of Object.values(answer)) termsShown(part, found);
  return found;
}

/** Makes an answer from triples once to see whom it shows, and again with their names. */
export async function withLabels<T>(
  context: CallContext,
  triples: Triple[],
  nodes: Term[],
  make: (reading: Reading) => T,
): Promise<T> {
  const draft = make(readingOf(buildGraph(triples, nodes), context.policy));
  await context.endpoint.waitForPriority(context.budget);
  const labels = await loadLabels(context, termsShown(draft), 'kind');
  return make(readingOf(buildGraph([...triples, ...labels], nodes), context.policy));
}

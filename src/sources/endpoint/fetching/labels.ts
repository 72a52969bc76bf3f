import { Names, RDF_VALUE } from '../../../catalog/names.ts';
import type { Reading } from '../../../catalog/reading.ts';
import { labelHolderOf } from '../../../facts/wikibase.ts';
import { Facts } from '../../../facts/facts.ts';
import { buildGraph } from '../../../graph/builder.ts';
import type { Graph } from '../../../graph/graph.ts';
import { isBlank, isIri, type Iri, type Term, type Triple } from '../../../graph/term.ts';
import type { Inquiry, Policy } from '../policy.ts';
import { inBatches } from '../protocol/batches.ts';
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
export async function loadLabels(inquiry: Inquiry, terms: Iterable<Term>, detail: Detail): Promise<Triple[]> {
  const { endpoint, ledger, policy } = inquiry;
  const { label, type, description } = policy.roles;
  const names: Iri[] = [...label, RDF_VALUE];
  const own = sparqlList([
    ...names,
    ...(detail === 'name' ? [] : type),
    ...(detail === 'description' ? description : []),
  ]);
  const test = policy.languageTest();
  const filter = test ? ` FILTER(${test})` : '';
  const pattern = (batch: Term[]): string => {
    const values = sparqlTerms('?n', batch);
    const ofClasses = `${values} ?n ?t ?class . ?class ?p ?m FILTER(?t IN (${sparqlList(type)}) && ?p IN (${sparqlList(names)}))${filter}`;
    return union([
      `${values} ?n ?p ?m FILTER(?p IN (${own}))${filter}`,
      ...(detail !== 'name' && type.length > 0 ? [ofClasses] : []),
    ]);
  };
  const nodes = [...terms].filter(isIri).map(labelHolderOf).filter(isWritable);
  try {
    const found = await endpoint.labels.load(
      ledger,
      nodes,
      (node) => `${own}${filter} ${node}`,
      async (missing, put) => {
        await inBatches(
          missing,
          () => Math.min(MOST_NODES, Math.ceil(endpoint.checked.cap / 4)),
          async (batch) => {
            const listing = {
              purpose: 'Labels',
              canShrink: batch.length > 1,
              variables: '?n ?class ?p ?m',
              order: '?n',
            };
            const { rows, total } = await endpoint.checked.page(ledger, {
              ...listing,
              pattern: pattern(batch),
            });
            if (rows.length < total && batch.length > 1) return batch;
            const triples = new Map(batch.map((node) => [node, [] as Triple[]]));
            // A blank class would come again, under another label, with the node's own links.
            for (const row of rows)
              if (!isBlank(row.m) && !isBlank(row.class ?? row.n))
                triples.get(row.n)?.push([row.class ?? row.n, row.p, row.m]);
            for (const [node, list] of triples) put(node, list);
          },
        );
      },
    );
    return [...found.values()].flat();
  } catch (error) {
    if (error instanceof Fault) return [];
    throw error;
  }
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
  inquiry: Inquiry,
  triples: Triple[],
  nodes: Term[],
  make: (reading: Reading) => T,
  detail: Detail = 'kind',
): Promise<T> {
  const draft = make(readingOf(buildGraph(triples, nodes), inquiry.policy));
  await inquiry.endpoint.giveWay(inquiry.ledger);
  const labels = await loadLabels(inquiry, termsShown(draft), detail);
  return make(readingOf(buildGraph([...triples, ...labels], nodes), inquiry.policy));
}

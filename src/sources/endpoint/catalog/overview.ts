import { overview } from '../../../catalog/browse/overview.ts';
import type { Overview } from '../../../catalog/types.ts';
import { withLabels } from '../fetching/labels.ts';
import { loadLists } from '../fetching/load-lists.ts';
import type { CallContext } from '../policy.ts';
import { onlyIris, sparqlList, union } from '../protocol/escape.ts';
import { countClasses } from './classes.ts';

const START_CLASSES = 8;
const STARTS_PER_CLASS = 12;

export async function endpointOverview(context: CallContext): Promise<Overview> {
  const { endpoint, budget, policy } = context;
  const classes = await countClasses(context);
  const types = sparqlList(policy.roles.type);
  const kinds = classes.map(({ kind }) => kind);
  const samples = kinds.slice(0, START_CLASSES).map((kind) => `?y ?t <${kind}> FILTER(?t IN (${types}))`);
  const text = `SELECT ?y WHERE { ${union((samples.length > 0 ? samples : ['?y ?p ?o']).map((pattern) => `SELECT DISTINCT ?y WHERE { ${pattern} ${onlyIris('?y')} } LIMIT ${STARTS_PER_CLASS}`))} }`;
  const some = await endpoint.client.select(budget, { purpose: 'Some entities', text });
  const lists = await loadLists(
    context,
    some.map(({ y }) => ({ node: y })),
    'Links of some entities',
  );
  const triples = [...lists.values()].flatMap((list) => list.triples);
  return withLabels(context, triples, kinds, (reading) => ({
    classes: classes.map(({ kind, ...count }) => ({
      node: { ...reading.names.term(kind), shape: 'class' as const },
      ...count,
    })),
    starts: overview(reading).starts.filter(({ term }) => lists.has(term)),
    note: classes.some(({ atLeast }) => atLeast)
      ? 'This endpoint holds more than Akin counts. A class marked + has at least so many members.'
      : undefined,
  }));
}

import type { Browse, BrowseAsk, Facet } from '../../../catalog/types.ts';
import type { Filter } from '../../../facts/filters.ts';
import { buildGraph } from '../../../graph/builder.ts';
import type { Term } from '../../../graph/term.ts';
import { loadLabels, readingOf } from '../fetching/labels.ts';
import { searchProperties } from '../noise.ts';
import type { CallContext } from '../policy.ts';
import { isWritable, onlyIris, sparqlTerm, sparqlTerms, union } from '../protocol/escape.ts';
import { conditionsOf } from '../reversal/restrictions.ts';
import { countRows } from './tally.ts';
import { FACET_SAMPLE, findValues, membersOf, type Scope } from './values.ts';

const [MOST_FACETS, VALUES_PER_FACET] = [12, 12];

const counted = (count: number): string => count.toLocaleString('en');

/** Matches each `?y` with a class, or any subject where the data has no classes. */
function anyEntity({ policy }: CallContext): string {
  const types = searchProperties(policy, 'type').map(sparqlTerm);
  return types.length > 0 ? union(types.map((type) => `?y ${type} ?anyClass`)) : '?y ?anyhow ?anything';
}

/** A row cap may cut a page short without a word, so it asks on until it has what the total promises. */
async function pageOf(
  { endpoint, budget }: CallContext,
  scope: Scope,
  { offset, limit }: BrowseAsk,
): Promise<Term[]> {
  const entities: Term[] = [];
  for (const wanted = Math.min(limit, scope.total - offset); entities.length < wanted;) {
    const text = `${membersOf(scope.pattern, wanted - entities.length)} OFFSET ${offset + entities.length}`;
    const rows = await endpoint.client.select(budget, { purpose: 'Matching entities', text });
    if (rows.length === 0) break;
    entities.push(...rows.map(({ y }) => y));
  }
  return entities;
}

/** A scan of all classes or values never finishes on a large endpoint, so this reads a bounded part. */
export async function browseEndpoint(context: CallContext, ask: BrowseAsk): Promise<Browse> {
  const { filters, among, facets: wantsFacets = true } = ask;
  const { endpoint, policy } = context;
  const find = ask.find?.trim().toLowerCase() ?? '';
  if (among?.length === 0) return { total: 0, entities: [], facets: [] };
  const { patterns, doubts } = await conditionsOf(context, filters);
  if (among) patterns.unshift(`${sparqlTerms('?y', among.filter(isWritable))} ?y ?anyhow ?anything .`);
  const conditions = patterns.join('\n');
  const pattern = `${conditions || anyEntity(context)} ${onlyIris('?y')}`;
  const total = await countRows(context, 'Count matching entities', membersOf(pattern, endpoint.work));
  const scope = { conditions, pattern, total };
  const [entities, values] = await Promise.all([
    pageOf(context, scope, ask),
    wantsFacets ? findValues(context, scope, find) : [],
  ]);
  const terms = [
    ...entities,
    ...values.flatMap(({ property, value }) => (property ? [property, value] : value)),
  ];
  const { graph, names } = readingOf(buildGraph(await loadLabels(context, terms, 'kind'), terms), policy);
  const facets = new Map<string, Facet>([['', { values: [] }]]);
  for (const { property = '', value, isFound, ...count } of values) {
    const filter: Filter = property ? { property, direction: 'out', value } : { value };
    const node = names.term(value);
    const isChosen = filters.some((chosen) => chosen.value === value && chosen.property === filter.property);
    const narrows = find !== '' || conditions === '' || count.count < total;
    if (isChosen || !narrows || !(isFound || node.label.toLowerCase().includes(find))) continue;
    if (!facets.has(property))
      facets.set(property, { property: names.property(graph.find(property)!), values: [] });
    const { values: listed } = facets.get(property)!;
    if (listed.length < VALUES_PER_FACET && !listed.some((other) => other.filter.value === value))
      listed.push({ filter, node, ...count });
  }
  const shown = [...facets.values()].filter((facet) => facet.values.length > 0).slice(0, MOST_FACETS);
  const notes = [
    total >= endpoint.work && `Counting stopped at ${counted(total)}.`,
    shown.some((facet) => facet.values.some(({ atLeast }) => atLeast)) &&
      'A count marked + is not complete: there are at least so many.',
    find &&
      shown.length === 0 &&
      `On an endpoint, Akin looks among the search’s best hits for this name, and among the texts of at most ${counted(FACET_SAMPLE)} entities.`,
    ...doubts,
  ];
  return {
    total,
    entities: entities.map((entity) => names.term(entity)),
    facets: shown,
    note: notes.filter(Boolean).join(' ') || undefined,
  };
}

import { overview } from '../../../catalog/browse/overview.ts';
import type { Browse, BrowseAsk, Facet, Overview } from '../../../catalog/types.ts';
import type { Filter } from '../../../facts/filters.ts';
import { YAGO } from '../../../facts/kinds.ts';
import { buildGraph } from '../../../graph/builder.ts';
import { isLiteral, type Term } from '../../../graph/term.ts';
import { loadLabels, readingOf, withLabels } from '../fetching/labels.ts';
import { loadLists } from '../fetching/load-lists.ts';
import { finding, withoutNoise } from '../noise.ts';
import type { Inquiry } from '../policy.ts';
import { onlyIris, isWritable, sparqlList, sparqlTerm, sparqlText, union } from '../protocol/escape.ts';
import { numberOf, type Row } from '../protocol/results.ts';
import { conditionsOf } from '../reversal/restrictions.ts';

// A scan of all classes or values never finishes on a large endpoint, so everything here reads a bounded part.

const MOST_CLASSES = 40;
const START_CLASSES = 8;
const STARTS_PER_CLASS = 12;
const FACET_SAMPLE = 2000;
const MOST_VALUES = 300;
const [MOST_FACETS, VALUES_PER_FACET] = [12, 12];
const LONGEST_VALUE = 80;

const counted = (count: number): string => count.toLocaleString('en');

const select = ({ endpoint, ledger }: Inquiry, purpose: string, text: string): Promise<Row[]> =>
  endpoint.client.select(ledger, { purpose, text });

/** Matches each `?y` with a class, or any subject where the data has no classes. */
function anyEntity({ policy }: Inquiry): string {
  const types = finding(policy, 'type').map(sparqlTerm);
  return types.length > 0 ? union(types.map((type) => `?y ${type} ?class`)) : '?y ?anyhow ?anything';
}

export async function endpointOverview(inquiry: Inquiry): Promise<Overview> {
  const { endpoint, policy } = inquiry;
  const counts = `SELECT ?class (COUNT(*) AS ?count) WHERE { SELECT ?class WHERE { ${anyEntity(inquiry)} } LIMIT ${endpoint.work} } GROUP BY ?class HAVING(!BOUND(?class) || !STRSTARTS(STR(?class), ${sparqlText(YAGO)})) ORDER BY DESC(COUNT(*)) LIMIT ${MOST_CLASSES}`;
  const classes = (await select(inquiry, 'Count classes', counts)).filter(
    (row) => row.class && isWritable(row.class),
  );
  const types = sparqlList(policy.roles.type);
  const kinds = classes.map((row) => row.class);
  const samples = kinds.slice(0, START_CLASSES).map((kind) => `?y ?t <${kind}> FILTER(?t IN (${types}))`);
  const some = `SELECT ?y WHERE { ${union((samples.length > 0 ? samples : ['?y ?p ?o']).map((pattern) => `SELECT DISTINCT ?y WHERE { ${pattern} ${onlyIris('?y')} } LIMIT ${STARTS_PER_CLASS}`))} }`;
  const members = (await select(inquiry, 'Some entities', some)).map(({ y }) => ({ node: y }));
  const lists = await loadLists(inquiry, members, 'Links of some entities');
  const triples = [...lists.values()].flatMap((list) => list.triples);
  return withLabels(inquiry, triples, kinds, (reading) => ({
    classes: classes.map((row) => ({
      node: { ...reading.names.term(row.class), shape: 'class' as const },
      count: numberOf(row.count),
    })),
    starts: overview(reading).starts.filter(({ term }) => lists.has(term)),
    note: `An endpoint can be too large to count. Classes show their direct members among at most ${counted(endpoint.work)} statements, and the values to narrow by come from at most ${counted(FACET_SAMPLE)} entities.`,
  }));
}

export async function browseEndpoint(inquiry: Inquiry, ask: BrowseAsk): Promise<Browse> {
  const { filters, offset, limit, find } = ask;
  const { endpoint, policy } = inquiry;
  const { patterns, doubts } = await conditionsOf(inquiry, filters);
  const members = (most: number): string =>
    `SELECT DISTINCT ?y WHERE { ${patterns.length > 0 ? patterns.join('\n') : anyEntity(inquiry)} ${onlyIris('?y')} } LIMIT ${most}`;
  const barred = sparqlList([...policy.roles.label, ...policy.roles.description, ...policy.roles.image]);
  const matching = `SELECT * WHERE { ${union([`SELECT (COUNT(*) AS ?total) WHERE { ${members(endpoint.work)} }`, `${members(limit)} OFFSET ${offset}`])} }`;
  const commonest = `SELECT ?p ?m (COUNT(DISTINCT ?y) AS ?count) WHERE { { ${members(FACET_SAMPLE)} } ?y ?p ?m ${withoutNoise(policy)} FILTER(!isBlank(?m) && (!isLiteral(?m) || STRLEN(STR(?m)) <= ${LONGEST_VALUE})${barred && ` && ?p NOT IN (${barred})`}) }
GROUP BY ?p ?m ORDER BY DESC(COUNT(DISTINCT ?y)) LIMIT ${MOST_VALUES}`;
  const [found, values] = await Promise.all([
    select(inquiry, 'Matching entities', matching),
    select(inquiry, 'Facets', commonest),
  ]);
  const total = numberOf(found.find((row) => row.total)?.total);
  const entities = found.flatMap((row) => row.y ?? []);
  const usable = values.filter(({ p, m }) => !policy.ignores(p) && isWritable(m) && isWritable(p));
  const terms: Term[] = [...entities, ...usable.flatMap(({ p, m }) => [p, m])];
  const { graph, names } = readingOf(buildGraph(await loadLabels(inquiry, terms, 'kind'), terms), policy);
  const facets = new Map<string, Facet>([['', { values: [] }]]);
  for (const { p, m, count } of usable) {
    const isClass = policy.roles.type.includes(p) && !isLiteral(m);
    const filter: Filter = isClass ? { value: m } : { property: p, direction: 'out', value: m };
    const node = names.term(m);
    const isChosen = filters.some((chosen) => chosen.value === m && chosen.property === filter.property);
    if (isChosen || !node.label.toLowerCase().includes(find?.trim().toLowerCase() ?? '')) continue;
    if (!isClass && !facets.has(p)) facets.set(p, { property: names.property(graph.find(p)!), values: [] });
    const { values: listed } = facets.get(isClass ? '' : p)!;
    if (listed.length < VALUES_PER_FACET) listed.push({ filter, node, count: numberOf(count) });
  }
  const notes = [
    total >= endpoint.work && `Counting stopped at ${counted(total)}.`,
    total > FACET_SAMPLE &&
      `The values and their counts are those of the first ${counted(FACET_SAMPLE)} entities.`,
    ...doubts,
  ];
  return {
    total,
    entities: entities.map((entity) => names.term(entity)),
    facets: [...facets.values()].filter((facet) => facet.values.length > 0).slice(0, MOST_FACETS),
    note: notes.filter(Boolean).join(' ') || undefined,
  };
}

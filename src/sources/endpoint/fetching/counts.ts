import type { Direction } from '../../../graph/links.ts';
import { isLiteral, type Iri, type Term } from '../../../graph/term.ts';
import { AKIN, LISTS } from '../../../precompute/vocabulary.ts';
import type { Endpoint } from '../endpoint.ts';
import type { CallContext } from '../policy.ts';
import { isWritable, sparqlTerms, sparqlText, sparqlTerm, matchEach, union } from '../protocol/escape.ts';
import { typedTwin } from '../protocol/literals.ts';
import { numberOf, type Row } from '../protocol/results.ts';

/** A bare node, or a pair. */
export interface Feature {
  node: Term;
  pair?: { property: Iri; direction: Direction };
}

/** How many links come in by each property. */
export type Incoming = Map<Iri, number>;

export const featureId = ({ node, pair }: Feature): string =>
  pair ? `${pair.direction} ${pair.property} ${node}` : node;

/** The count of a feature that the endpoint could not finish counting. */
export const UNCOUNTED = Infinity;
/** Stands in for the size of an endpoint that cannot count its triples. */
export const ASSUMED_TRIPLES = 1e9;
const [MOST_COUNTED, MOST_COUNTED_APART, MOST_PROFILED] = [1500, 250, 300];
/** One query counts at most this many times the links that a ranking may walk. */
const BATCH_CAP = 12;
const LONGEST_TEXT = 5000;

export const canAskFor = ({ node, pair }: Feature): boolean =>
  isWritable(node) && node.length <= LONGEST_TEXT && (!pair || isWritable(pair.property));

/** The ways in which this endpoint may spell a node. */
export const spellings = ({ dialect }: Endpoint, node: Term): Term[] =>
  dialect.typesStrings ? [node, ...typedTwin(node)] : [node];

/** Whether the query that gave these counts stopped at its cap. */
export const isCapped = ({ dialect, work }: Endpoint, counts: Iterable<number>): boolean =>
  !dialect.countsApart && [...counts].reduce((sum, count) => sum + count, 0) >= BATCH_CAP * work;

/** Precomputed lists mention entities, but are no part of the data. */
const dataOnly = (endpoint: Endpoint): string =>
  endpoint.properties.has(LISTS.settings) ? ` FILTER(!STRSTARTS(STR(?p), ${sparqlText(AKIN)}))` : '';

const count = (
  { endpoint, budget }: CallContext,
  purpose: string,
  size: number,
  select: string,
): Promise<Row[]> =>
  endpoint.checked.marked(budget, { purpose, canShrink: size > 1, isOptional: true }, () => select);

/** The patterns for the triples that use a feature, whose node and property stand as `n` and `p`. */
const TO = (n: string, p: string): string => `?s ${p} ${n}`;
const FROM = (n: string, p: string): string => `${n} ${p} ?o`;
const patternsOf = ({ node, pair }: Feature): (typeof TO)[] =>
  pair ? [pair.direction === 'out' ? TO : FROM] : isLiteral(node) ? [TO] : [TO, FROM];

/** The triples that use the features, up to a number. Each feature comes with the `?i` that stands for it. */
function usesOf(endpoint: Endpoint, batch: [number, Feature][], most: number): string {
  const part = (isPair: boolean, pattern: typeof TO, test: (n: string) => string = () => ''): string[] => {
    const rows = batch
      .filter(([, feature]) => Boolean(feature.pair) === isPair && patternsOf(feature).includes(pattern))
      .flatMap(([i, { node, pair }]) =>
        spellings(endpoint, node).map((n): [Term, ...(Term | number)[]] =>
          pair ? [n, i, pair.property] : [n, i],
        ),
      );
    return matchEach(isPair ? '?n ?i ?p' : '?n ?i', rows, (n) => pattern(n, '?p') + test(n), '?s ?p');
  };
  const bare = [part(false, TO, () => dataOnly(endpoint)), part(false, FROM, (n) => ` FILTER(${n} != ?o)`)];
  const matches = union([...bare, part(true, TO), part(true, FROM)].flat());
  return `SELECT ${endpoint.mayRepeat ? 'DISTINCT ?s ?p ?o ' : ''}?i WHERE { ${matches} } LIMIT ${most}`;
}

/** One pattern each, which such an engine counts from its index without reading a triple. */
function separateCounts(batch: Feature[]): string {
  const parts = batch.flatMap((feature, i) =>
    patternsOf(feature)
      .map((pattern) => pattern(sparqlTerm(feature.node), feature.pair ? `<${feature.pair.property}>` : '?p'))
      .map((pattern) => `{ SELECT (COUNT(*) AS ?part) WHERE { ${pattern} } } BIND(${i} AS ?i)`),
  );
  return `SELECT ?i (SUM(?part) AS ?count) WHERE { ${union(parts)} } GROUP BY ?i`;
}

/**
 * uses(n) of each feature, by `featureId`. It is 0 for a literal that the endpoint does not know by our spelling.
 * A batch is counted up to one cap. Where that is reached or bound to be, each feature gets a cap of its own.
 */
export function loadUses(context: CallContext, features: Feature[]): Promise<Map<string, number>> {
  const { endpoint, budget } = context;
  const { checked, dialect, work } = endpoint;
  let isApart = dialect.triples !== undefined || dialect.countsApart;
  // Literals come first, and only so many fit in a batch.
  const sorted = features.toSorted((x, y) => Number(isLiteral(y.node)) - Number(isLiteral(x.node)));
  const isNarrow = (queue: Feature[]): boolean => isApart || isLiteral(queue[MOST_COUNTED_APART]?.node ?? '');
  return endpoint.counts.load(budget, sorted.filter(canAskFor), {
    keyOf: featureId,
    size: (queue) => Math.min(checked.cap - 1, isNarrow(queue) ? MOST_COUNTED_APART : MOST_COUNTED),
    giveUp: (feature, put) => put(feature, UNCOUNTED),
    async run(batch, put) {
      const most = dialect.countsApart ? Infinity : isApart ? work : BATCH_CAP * work;
      const groups = isApart ? [...batch.entries()].map((entry) => [entry]) : [[...batch.entries()]];
      const select = dialect.countsApart
        ? separateCounts(batch)
        : `SELECT ?i (COUNT(*) AS ?count) WHERE { ${union(groups.map((group) => usesOf(endpoint, group, most)))} } GROUP BY ?i`;
      const rows = await count(context, 'Count how often features are used', batch.length, select);
      const counts = batch.map(() => 0);
      for (const row of rows) counts[numberOf(row.i)] = numberOf(row.count);
      if (!isApart && isCapped(endpoint, counts)) {
        isApart = true;
        return batch;
      }
      batch.forEach((feature, i) => put(feature, counts[i] >= most ? UNCOUNTED : counts[i]));
    },
  });
}

function incomingCounts(endpoint: Endpoint, batch: Term[]): string {
  // Such an engine answers from its index, if a count has one pattern and one grouping variable.
  const apart = (node: Term): string =>
    `{ SELECT ?p (COUNT(*) AS ?count) WHERE { ?s ?p <${node}> } GROUP BY ?p } BIND(<${node}> AS ?n)`;
  if (endpoint.dialect.countsApart) return union(batch.map(apart));
  const links = `SELECT ${endpoint.mayRepeat ? 'DISTINCT ' : ''}?s ?p ?n WHERE { ${sparqlTerms('?n', batch)} ?s ?p ?n${dataOnly(endpoint)} } LIMIT ${BATCH_CAP * endpoint.work}`;
  return `SELECT ?n ?p (COUNT(*) AS ?count) WHERE { ${links} } GROUP BY ?n ?p`;
}

/** The incoming links of each node that could be counted. Without them, a node's neighbourhood is marked as cut. */
export function loadIncoming(context: CallContext, nodes: Term[]): Promise<Map<Term, Incoming>> {
  const { endpoint, budget } = context;
  return endpoint.incoming.load(budget, nodes.filter(isWritable), {
    keyOf: String,
    size: () => MOST_PROFILED,
    giveUp() {},
    async run(batch, put) {
      const select = incomingCounts(endpoint, batch);
      const rows = (await count(context, 'Count incoming links', batch.length, select)).filter(({ p }) => p);
      const counts = rows.map((row) => numberOf(row.count));
      if (batch.length > 1 && isCapped(endpoint, counts)) return batch;
      for (const { p } of rows) endpoint.meet(p);
      for (const node of batch)
        put(node, new Map(rows.flatMap(({ n, p }, i) => (n === node ? [[p, counts[i]]] : []))));
    },
  });
}

/** T, which is UNCOUNTED if the endpoint cannot count that far in time, and undefined if the budget ran out. */
export async function loadTripleCount(context: CallContext): Promise<number | undefined> {
  const { endpoint, budget } = context;
  if (endpoint.dialect.triples) return endpoint.dialect.triples;
  const views = endpoint.properties.has(LISTS.settings) ? ` FILTER(?o != <${LISTS.View}>)` : '';
  const all = `?s ?p ?o${dataOnly(endpoint)}${views}`;
  const sizeOf = async (pattern: string): Promise<number> =>
    numberOf((await count(context, 'Count all triples', 1, `SELECT (COUNT(*) AS ?n) { ${pattern} }`))[0]?.n);
  const found = await endpoint.counts.load(budget, [''], {
    keyOf: String,
    size: () => 1,
    giveUp: (key, put) => put(key, UNCOUNTED),
    async run([key], put) {
      const total = await sizeOf(all);
      const isSmall = endpoint.mayRepeat && total <= 4 * endpoint.work;
      put(key, isSmall ? await sizeOf(`SELECT DISTINCT ?s ?p ?o WHERE { ${all} }`) : total);
    },
  });
  return found.get('');
}

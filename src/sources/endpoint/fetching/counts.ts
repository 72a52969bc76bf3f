import type { Direction } from '../../../graph/links.ts';
import { isLiteral, type Iri, type Term } from '../../../graph/term.ts';
import { AKIN, LISTS } from '../../../precompute/vocabulary.ts';
import type { Endpoint } from '../endpoint.ts';
import type { Inquiry } from '../policy.ts';
import { inBatches } from '../protocol/batches.ts';
import { isWritable, sparqlTerm, sparqlTerms, sparqlText, matchEach, union } from '../protocol/escape.ts';
import { callsForLess } from '../protocol/faults.ts';
import { typedTwin } from '../protocol/literals.ts';
import { numberOf } from '../protocol/results.ts';

/** A bare node, or a pair. */
export interface Feature {
  node: Term;
  pair?: { property: Iri; direction: Direction };
}

export const featureId = ({ node, pair }: Feature): string =>
  pair ? `${pair.direction} ${pair.property} ${node}` : node;

/** The count of a feature that the endpoint could not finish counting. */
export const UNCOUNTED = Infinity;
/** Stands in for the size of an endpoint that cannot count its triples. */
export const ASSUMED_TRIPLES = 1e9;
const MOST_COUNTED = 1500;
const MOST_COUNTED_APART = 250;
const MOST_PROFILED = 300;
const LONGEST_TEXT = 5000;

export const canAskFor = ({ node, pair }: Feature): boolean =>
  isWritable(node) && node.length <= LONGEST_TEXT && (!pair || isWritable(pair.property));

/** The ways in which this endpoint may spell a node. */
export function spellings({ dialect }: Endpoint, node: Term): Term[] {
  const twin = dialect.typesStrings ? typedTwin(node) : undefined;
  return twin ? [node, twin] : [node];
}

/** Precomputed lists mention entities, but are no part of the data. */
const dataOnly = (endpoint: Endpoint): string =>
  endpoint.properties.has(LISTS.settings) ? ` FILTER(!STRSTARTS(STR(?p), ${sparqlText(AKIN)}))` : '';

function groupedCounts(endpoint: Endpoint, batch: Feature[]): string {
  const part = (pick: (feature: Feature) => boolean, pattern: (node: string) => string): string[] => {
    const rows = batch.flatMap((feature, i) =>
      (pick(feature) ? spellings(endpoint, feature.node) : []).map((node): [Term, ...(Term | number)[]] =>
        feature.pair ? [node, i, feature.pair.property] : [node, i],
      ),
    );
    return matchEach(rows[0]?.length === 3 ? '?n ?i ?p' : '?n ?i', rows, pattern, '?s ?p');
  };
  const matches = union([
    ...part(
      ({ pair }) => !pair,
      (n) => `?s ?p ${n}${dataOnly(endpoint)}`,
    ),
    ...part(
      ({ pair, node }) => !pair && !isLiteral(node),
      (n) => `${n} ?p ?o FILTER(${n} != ?o)`,
    ),
    ...part(
      ({ pair }) => pair?.direction === 'out',
      (n) => `?s ?p ${n}`,
    ),
    ...part(
      ({ pair }) => pair?.direction === 'in',
      (n) => `${n} ?p ?o`,
    ),
  ]);
  const triples = endpoint.mayRepeat ? `SELECT DISTINCT ?i ?s ?p ?o WHERE { ${matches} }` : matches;
  return `SELECT ?i (COUNT(*) AS ?count) WHERE { ${triples} } GROUP BY ?i`;
}

function separateCounts(batch: Feature[]): string {
  const patternsOf = ({ node, pair }: Feature): string[] => {
    const [n, p] = [sparqlTerm(node), pair ? sparqlTerm(pair.property) : '?p'];
    if (pair) return [pair.direction === 'out' ? `?s ${p} ${n}` : `${n} ${p} ?o`];
    return isLiteral(node) ? [`?s ?p ${n}`] : [`?s ?p ${n}`, `${n} ?p ?o`];
  };
  const parts = batch.flatMap((feature, i) =>
    patternsOf(feature).map(
      (pattern) => `{ SELECT (COUNT(*) AS ?part) WHERE { ${pattern} } } BIND(${i} AS ?i)`,
    ),
  );
  return `SELECT ?i (SUM(?part) AS ?count) WHERE { ${union(parts)} } GROUP BY ?i`;
}

/** uses(n) of each feature, by `featureId`. It is 0 for a literal that the endpoint does not know by our spelling. */
export function loadUses(
  { endpoint, ledger }: Inquiry,
  features: Iterable<Feature>,
): Promise<Map<string, number>> {
  const { checked, dialect } = endpoint;
  // Literals come first, and only so many fit in a batch.
  const size = (queue: Feature[]): number => {
    const isApart = dialect.countsApart || isLiteral(queue[MOST_COUNTED_APART]?.node ?? '');
    return Math.min(checked.cap - 1, isApart ? MOST_COUNTED_APART : MOST_COUNTED);
  };
  return endpoint.counts.load(ledger, [...features].filter(canAskFor), featureId, (missing, put) =>
    inBatches(
      missing.toSorted((x, y) => Number(isLiteral(y.node)) - Number(isLiteral(x.node))),
      size,
      async (batch) => {
        const query = { purpose: 'Count how often features are used', canShrink: batch.length > 1 };
        const select = dialect.countsApart ? separateCounts(batch) : groupedCounts(endpoint, batch);
        const rows = await checked.marked(ledger, query, () => select);
        const counts = new Map(rows.map((row) => [numberOf(row.i), numberOf(row.count)]));
        batch.forEach((feature, i) => put(feature, counts.get(i) ?? 0));
      },
      (_, feature) => put(feature, UNCOUNTED),
    ),
  );
}

/** For each node, how many links come in by each property. */
export function loadProfiles(
  { endpoint, ledger }: Inquiry,
  nodes: Term[],
): Promise<Map<Term, Map<Iri, number>>> {
  return endpoint.profiles.load(ledger, nodes.filter(isWritable), String, (missing, put) =>
    inBatches(
      missing,
      () => MOST_PROFILED,
      async (batch) => {
        const query = { purpose: 'Count incoming links', canShrink: batch.length > 1 };
        const rows = await endpoint.checked.marked(
          ledger,
          query,
          () =>
            `SELECT ?n ?p (COUNT(${endpoint.mayRepeat ? 'DISTINCT ' : ''}?s) AS ?count) WHERE { ${sparqlTerms('?n', batch)} ?s ?p ?n${dataOnly(endpoint)} } GROUP BY ?n ?p`,
        );
        const profiles = new Map(batch.map((node) => [node, new Map<Iri, number>()]));
        for (const { n, p, count } of rows.filter((row) => row.p !== undefined)) {
          profiles.get(n)?.set(p, numberOf(count));
          endpoint.properties.add(p);
        }
        for (const [node, profile] of profiles) put(node, profile);
      },
      // Without its profile, a node's neighbourhood is marked as cut.
      () => {},
    ),
  );
}

/** T, which is UNCOUNTED if the endpoint cannot count that far, and undefined if the budget ran out. */
export async function loadTripleCount({ endpoint, ledger }: Inquiry): Promise<number | undefined> {
  if (endpoint.dialect.triples) return endpoint.dialect.triples;
  const views = endpoint.properties.has(LISTS.settings) ? ` FILTER(?o != <${LISTS.View}>)` : '';
  const all = `?s ?p ?o${dataOnly(endpoint)}${views}`;
  const count = async (pattern: string): Promise<number> => {
    const select = `SELECT (COUNT(*) AS ?count) WHERE { ${pattern} }`;
    const rows = await endpoint.checked.marked(ledger, { purpose: 'Count all triples' }, () => select);
    return numberOf(rows[0]?.count);
  };
  const found = await endpoint.counts.load(ledger, [''], String, async (_, put) => {
    try {
      const total = await count(all);
      const isSmall = endpoint.mayRepeat && total <= 4 * endpoint.work;
      put('', isSmall ? await count(`SELECT DISTINCT ?s ?p ?o WHERE { ${all} }`) : total);
    } catch (error) {
      if (!callsForLess(error)) throw error;
      put('', UNCOUNTED);
    }
  });
  return found.get('');
}

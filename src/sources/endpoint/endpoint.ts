import { LRUCache } from 'lru-cache';
import { buildGraph } from '../../graph/builder.ts';
import type { Graph } from '../../graph/graph.ts';
import { RDFS, WIKIBASE } from '../../graph/namespaces.ts';
import { KNOWN_ROLES, OWL_SAME_AS } from '../../facts/roles.ts';
import { WIKIBASE_CLAIM } from '../../facts/uses.ts';
import { isLiteral, parseLiteral, type Iri, type Term, type Triple } from '../../graph/term.ts';
import { LISTS } from '../../precompute/vocabulary.ts';
import type { Dialect } from './dialects.ts';
import type { LinkList, CandidatePool } from './fetching/link-list.ts';
import { BatchCache } from './fetching/batch-cache.ts';
import { Client, type Patience } from './protocol/client.ts';
import { Checked } from './protocol/complete.ts';
import { isWritable, sparqlTerm, union } from './protocol/escape.ts';
import { unlessTooHeavy } from './protocol/faults.ts';
import type { Row } from './protocol/results.ts';
import { Budget, sleep } from './protocol/budget.ts';
import { checkedUrl, type Address } from './protocol/transport.ts';

export interface EndpointOptions extends Address {
  /** In place of the one that would be recognised. */
  dialect?: Dialect;
  patience?: Patience;
  /** How many links one query may make the endpoint walk. */
  work?: number;
}

const SAMPLED_TRIPLES = 200;
const KEPT_TRIPLES = 1_000_000;
const KEPT_POOLS = 60;
const DEFAULT_WORK = 250_000;
const LONGEST_PRIORITY = 10_000;

/** One open endpoint: what all calls share. */
export class Endpoint {
  readonly client: Client;
  readonly checked: Checked;
  readonly work: number;
  /** Its default graph may be a union in which a triple comes once for each graph that holds it. */
  readonly mayRepeat: boolean;
  readonly lists = new BatchCache<LinkList>(
    KEPT_TRIPLES,
    (list) => 1 + list.triples.length + list.around.length,
  );
  readonly labels = new BatchCache<Triple[]>(KEPT_TRIPLES / 4, (triples) => 1 + triples.length);
  readonly incoming = new BatchCache<Map<Iri, number>>(KEPT_TRIPLES / 4, (counts) => 1 + counts.size);
  readonly counts = new BatchCache<number>(KEPT_TRIPLES / 2);
  /** The replies to the Browse tab's counting queries, by the query's text. */
  readonly tallies = new BatchCache<Row[]>(KEPT_TRIPLES / 10, (rows) => 1 + rows.length);
  /** Pins and examples that the endpoint turned out to lack. */
  readonly unknown = new Set<Term>();
  /** The candidates of the latest lists under the automatic measure. */
  readonly pools = new LRUCache<string, Promise<CandidatePool | undefined>>({ max: KEPT_POOLS });
  /** Every property met so far, with one of its values. */
  readonly properties = new Map<Iri, Term>();
  /** Whether it holds a Wikibase's claims. */
  isWikibase = false;
  /** Whether it is so small that the first reply showed every property. */
  isSampledWhole = false;
  /** The language tags in the sample. */
  languages: string[] = [];
  private urgent: Promise<unknown> = Promise.resolve();

  constructor({ url, graph, dialect, patience, work = DEFAULT_WORK }: EndpointOptions) {
    const address = { url: checkedUrl(url, globalThis.location?.protocol).href, graph };
    if (graph && !isWritable(graph)) throw new Error(`The graph must be a full IRI, and “${graph}” is not.`);
    this.client = new Client(address, patience, dialect);
    this.checked = new Checked(this.client);
    this.work = work;
    this.mayRepeat = !graph && this.client.dialect.triples === undefined;
  }

  get dialect(): Dialect {
    return this.client.dialect;
  }

  /** A triple for each property met so far. Roles are detected on these. */
  get sample(): Graph {
    return buildGraph([...this.properties].map(([property, value]): Triple => ['_:s', property, value]));
  }

  meet(property: Iri, value: Term = '_:o'): void {
    if (!this.properties.has(property)) this.properties.set(property, value);
  }

  /** One small query shows that it answers, which engine it is and which vocabularies it uses. */
  async connect(signal: AbortSignal, notify?: (message: string) => void): Promise<void> {
    const budget = new Budget(signal, { requests: 10, milliseconds: 120_000 }, notify);
    // The examples have no `?s`, so they come first, and a row cap spares them.
    const ask = (parts: string[]): Promise<Row[]> =>
      this.client.select(budget, { purpose: 'Connect', text: `SELECT * {\n${union(parts)}\n} ORDER BY ?s` });
    const telling = [
      ...Object.values(KNOWN_ROLES).flat(),
      OWL_SAME_AS,
      LISTS.settings,
      `${WIKIBASE}directClaim`,
    ];
    const examples = telling
      .filter(isWritable)
      .map(sparqlTerm)
      .map((p) => `SELECT (${p} AS ?p) ?o WHERE { ?s ${p} ?o } LIMIT 1`);
    const labels = `SELECT ?s (<${RDFS}label> AS ?p) ?o WHERE { ?s <${RDFS}label> ?o } LIMIT 30`;
    const any = `SELECT ?s ?p ?o WHERE { ?s ?p ?o } LIMIT ${SAMPLED_TRIPLES}`;
    const sampled = await unlessTooHeavy(ask([...examples, labels, any]));
    const rows = sampled ?? (await ask(examples));
    this.isSampledWhole = sampled !== undefined && rows.length < SAMPLED_TRIPLES;
    if (rows.length === 0)
      throw new Error(
        `${this.client.host} answers, but shows no triples. Check the name of the graph, or give one if its data lies in a named graph.`,
      );
    for (const { p, o } of rows) this.meet(p, o);
    // A Wikibase's declaration shows a claim that the sample may have missed.
    for (const { o } of rows) if (WIKIBASE_CLAIM.test(o)) this.meet(o);
    for (const property of this.dialect.properties ?? []) this.meet(property);
    this.isWikibase = [...this.properties.keys()].some((iri) => WIKIBASE_CLAIM.test(iri));
    const tags = rows.map(({ o }) => (isLiteral(o) ? parseLiteral(o).language : undefined));
    this.languages = [...new Set(tags.filter((tag) => tag !== undefined))];
  }

  /** Lets the first similar entities go before other panels' requests, until the returned function is called. */
  takePriority(): () => void {
    const done = new AbortController();
    this.urgent = sleep(LONGEST_PRIORITY, done.signal).catch(() => {});
    return () => done.abort();
  }

  async waitForPriority({ signal }: Budget): Promise<void> {
    // The panels of one screen ask in no fixed order.
    await sleep(30, signal);
    await this.urgent;
  }
}

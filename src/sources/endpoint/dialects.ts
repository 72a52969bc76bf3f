import { WDT, WIKIBASE } from '../../graph/namespaces.ts';
import type { Iri } from '../../graph/term.ts';

/** All that Akin knows about an engine. Nothing else asks which one it talks to. */
export interface Dialect {
  name: string;
  /** Recognises it by the endpoint's host, or by the text of any JSON reply. */
  host?: RegExp;
  reply?: RegExp;
  /** Requests at a time. */
  concurrency: number;
  /**
   * A pattern that finds `?s` through the engine's text index. `$TEXT` stands for the words, `$EXPRESSION` for the
   * words in the syntax below, `$LANGUAGE` for a language tag and `$LABELS` for the label properties. It may
   * also bind `?place`, the hit's rank, and `?name`.
   */
  textSearch?: { pattern: string; word?: string; prefix?: string; shortestPrefix?: number; and?: string };
  /** `ORDER BY STR(…)` is code point order, as ties are. Without that, a tie at the end of a list cannot be proven. */
  ordersByCodePoint: boolean;
  /** It prints only six digits of a double, but gives the rest to STR(). */
  roundsNumbers?: boolean;
  /** `"text"` and `"text"^^xsd:string` are two terms to it. */
  typesStrings?: boolean;
  /** It counts the matches of one pattern from its index, but a grouped count reads them all. */
  countsApart?: boolean;
  /** Its size, where counting would take too long. Rarity changes little with it. */
  triples?: number;
  /** Properties to expect, though a sample of its triples may miss them. */
  properties?: Iri[];
  /** Its labels come in so many languages that only the user's are fetched. */
  manyLanguages?: boolean;
  /** Where the entities are that its search finds, but that it does not hold. */
  elsewhere?: string;
}

const STANDARD: Dialect = { name: 'Standard SPARQL 1.1', concurrency: 2, ordersByCodePoint: true };

const VIRTUOSO: Dialect = {
  ...STANDARD,
  name: 'Virtuoso',
  reply: /^\s*\{ "head": \{ "link": \[\]/,
  textSearch: {
    pattern: '?s ?p ?label . ?label <bif:contains> $EXPRESSION FILTER(?p IN ($LABELS))',
    word: "'$WORD'",
    prefix: "'$WORD*'",
    shortestPrefix: 4,
    and: ' AND ',
  },
  roundsNumbers: true,
  typesStrings: true,
};

const MWAPI = 'https://www.mediawiki.org/ontology#API/';

export const DIALECTS = {
  standard: STANDARD,
  virtuoso: VIRTUOSO,
  dbpedia: {
    ...VIRTUOSO,
    name: 'Virtuoso (DBpedia)',
    host: /(^|\.)dbpedia\.org$/,
    reply: undefined,
    triples: 1e9,
    manyLanguages: true,
  },
  qlever: {
    ...STANDARD,
    name: 'QLever',
    reply: /"meta":\s*\{[^{}]*"(query-time-ms|result-size-total)"/,
    ordersByCodePoint: false,
  },
  wikidata: {
    ...STANDARD,
    name: 'Wikidata Query Service',
    host: /^query(-main|-scholarly)?\.wikidata\.org$/,
    concurrency: 1,
    textSearch: {
      pattern: `SERVICE <${WIKIBASE}mwapi> {
  <http://www.bigdata.com/rdf#serviceParam> <${WIKIBASE}endpoint> "www.wikidata.org" ;
    <${WIKIBASE}api> "EntitySearch" ; <${WIKIBASE}limit> "once" ;
    <${MWAPI}search> $TEXT ; <${MWAPI}language> $LANGUAGE .
  ?s <${WIKIBASE}apiOutputItem> <${MWAPI}item> .
  ?name <${WIKIBASE}apiOutput> "@label" .
  ?place <${WIKIBASE}apiOrdinal> true }`,
    },
    elsewhere:
      'Wikidata keeps scholarly articles at query-scholarly.wikidata.org/sparql, and all else at query.wikidata.org/sparql.',
    countsApart: true,
    triples: 8e9,
    properties: [`${WDT}P31`, `${WDT}P279`, `${WDT}P18`],
    manyLanguages: true,
  },
} satisfies Record<string, Dialect>;

const ALL: Dialect[] = Object.values(DIALECTS);

export const dialectOfHost = (host: string): Dialect =>
  ALL.find((dialect) => dialect.host?.test(host)) ?? STANDARD;

export const dialectOfReply = (body: string, assumed: Dialect): Dialect =>
  assumed === STANDARD ? (ALL.find((dialect) => dialect.reply?.test(body)) ?? STANDARD) : assumed;

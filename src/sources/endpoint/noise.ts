import { BOOKKEEPING_STARTS } from '../../facts/bookkeeping.ts';
import { YAGO } from '../../facts/kinds.ts';
import { RDF_TYPE } from '../../facts/roles.ts';
import { SITELINK } from '../../facts/uses.ts';
import { bothSchemas, WIKIBASE } from '../../graph/namespaces.ts';
import type { Iri } from '../../graph/term.ts';
import type { Policy } from './policy.ts';
import { isWritable, sparqlList, sparqlText } from './protocol/escape.ts';

// What counts for nothing is left on the server. The rules are those of `facts/`, which drops whatever still comes.

/** How a Wikibase says which of its claims are external ids. */
export const DECLARATIONS = [`${WIKIBASE}directClaim`, `${WIKIBASE}propertyType`];
export const NO_YAGO = `FILTER(isBlank(?m) || !STRSTARTS(STR(?m), ${sparqlText(YAGO)}))`;
/** Naming more in a query costs more than it saves. */
const MOST_NAMED = 40;
/** A hub can have millions of links that count for nothing, so the search for others ends after so many. */
const MOST_FILTERED = 20_000;
const IN_BOOKKEEPING = `^(${BOOKKEEPING_STARTS.join('|').replaceAll('.', '[.]')})`;
const OF_STATEMENT = '/prop/((statement|qualifier|reference|direct-normalized)/.*)?P[0-9]+$';

/** A FILTER against the properties that count for nothing and play no role, and the `others`. Namespaces go by pattern. */
export function noiseFilter(policy: Policy, p: string, others: Iri[] = []): string {
  const { ignoreDefaults, ignore, keep } = policy.settings;
  const hasStatements = ignoreDefaults && policy.isProfile && policy.endpoint.isWikibase;
  const pattern = hasStatements ? `${IN_BOOKKEEPING}|${OF_STATEMENT}` : IN_BOOKKEEPING;
  const isMatched = (iri: Iri): boolean => ignoreDefaults && new RegExp(pattern).test(iri);
  const wanted = [...keep.filter((iri) => !ignore.includes(iri)), ...Object.values(policy.roles).flat()];
  const met = policy.ignored.filter((iri) => !isMatched(iri)).slice(0, MOST_NAMED);
  const idle = [...ignore, ...(hasStatements ? SITELINK : []), ...met].filter((iri) => !wanted.includes(iri));
  const [named, kept] = [new Set([...idle, ...others]), wanted.filter(isMatched)].map(sparqlList);
  const outside = `FILTER(${kept && `${p} IN (${kept}) || `}!REGEX(STR(${p}), ${sparqlText(pattern)}))`;
  return `${named && `FILTER(${p} NOT IN (${named})) `}${ignoreDefaults ? outside : ''}`;
}

/** The matches of a pattern whose property `p` is not noise. */
export function noiseFiltered(policy: Policy, pattern: string, p: string): string {
  const filter = noiseFilter(policy, p);
  return filter ? `{ SELECT * WHERE { ${pattern} } LIMIT ${MOST_FILTERED} } ${filter}` : pattern;
}

/** What follows a triple pattern that ends in `?p ?m`, to keep only what the measure or a name could need. */
export function withoutNoise(policy: Policy): string {
  const { ignoreDefaults, keep } = policy.settings;
  if (!policy.isProfile) return noiseFilter(policy, '?p');
  const [claim, type] = DECLARATIONS;
  const ids = `OPTIONAL { ?id <${claim}> ?p ; <${type}> <${WIKIBASE}ExternalId> } FILTER(!BOUND(?id)${sparqlList(keep) && ` || ?p IN (${sparqlList(keep)})`})`;
  return `${noiseFilter(policy, '?p')} ${NO_YAGO} ${policy.endpoint.isWikibase && ignoreDefaults ? ids : ''}`;
}

/** The properties of a role by which entities are looked for. A Wikibase's statements and sitelinks are no entities. */
export function searchProperties({ endpoint, roles }: Policy, role: 'label' | 'type'): Iri[] {
  const own = roles[role].filter((iri) => ![RDF_TYPE, ...bothSchemas('name')].includes(iri));
  return (endpoint.isWikibase && own.length > 0 ? own : roles[role]).filter(isWritable);
}

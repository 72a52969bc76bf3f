import { bothSchemas, DBO, DBP, FOAF, RDFS, WDT } from '../../graph/namespaces.ts';
import { isLiteral, parseLiteral, type Iri, type Term } from '../../graph/term.ts';
import type { Reading } from '../reading.ts';
import { followAll } from '../../facts/facts.ts';

/** The properties that lead to an entity's own web pages. */
export const WEB_PAGE_PROPERTIES: Iri[] = [
  `${FOAF}homepage`,
  `${WDT}P856`,
  ...bothSchemas('url'),
  `${DBP}website`,
  `${FOAF}isPrimaryTopicOf`,
  `${FOAF}page`,
  ...bothSchemas('mainEntityOfPage', 'sameAs'),
  `${DBO}wikiPageExternalLink`,
  `${RDFS}seeAlso`,
];

const MAX_WEB_PAGES = 5;

const textOf = (term: Term): string => (isLiteral(term) ? parseLiteral(term).text.trim() : term);

/** The term as an address that is safe to link to: http or https. */
function webAddress(term: Term): string | undefined {
  const text = textOf(term);
  return /^https?:\/\//i.test(text) && URL.canParse(text) ? text : undefined;
}

export function webPagesOf({ graph }: Reading, entity: number): string[] {
  const addresses = followAll(graph.out, entity, graph.findAll(WEB_PAGE_PROPERTIES))
    .map((node) => webAddress(graph.term(node)))
    .filter((address) => address !== undefined);
  return [...new Set(addresses)].slice(0, MAX_WEB_PAGES);
}

export function imageOf({ graph, roles }: Reading, entity: number): string | undefined {
  // A schema.org ImageObject holds its address one step further on.
  const addressProperties = graph.findAll(bothSchemas('contentUrl', 'url'));
  return followAll(graph.out, entity, graph.findAll(roles.image))
    .flatMap((node) => [...followAll(graph.out, node, addressProperties), node])
    .map((node) => graph.term(node))
    .map((term) => (textOf(term).startsWith('data:image/') ? textOf(term) : webAddress(term)))
    .find((address) => address !== undefined);
}

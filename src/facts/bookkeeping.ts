import {
  bothFreebases,
  bothSchemas,
  DBO,
  DBP,
  DC,
  DCT,
  FOAF,
  LINKEDMDB,
  OWL,
  PROV,
  RDFS,
  SKOS,
  WDT,
  WIKIBASE,
} from '../graph/namespaces.ts';
import { localName, type Iri } from '../graph/term.ts';

/** A property's own name in lower case without separators: `subclass_of` and `subClassOf` are one. */
export const plainName = (property: Iri): string => localName(property).replace(/[-_]/g, '').toLowerCase();

const ALTERNATIVE_LABELS = new Set([
  `${DCT}alternative`,
  `${FOAF}nick`,
  // Title, official name, short name, nickname, birth name, name in native language, native label.
  ...[1476, 1448, 1813, 1449, 1477, 1559, 1705].map((id) => `${WDT}P${id}`),
  ...bothFreebases('common.topic.alias'),
]);

const ALTERNATIVE_LABEL_NAME =
  /^(alias(es)?|nickname|acronym|(has)?(exact|related)?synonym|(alt|alternate|alternative|hidden|other|original|birth|official|native|short|long|sort)(label|name|title|headline)s?)$/;

/** Whether a property gives a further name, which search finds but pages do not lead with. */
export function isAlternativeLabel(property: Iri): boolean {
  return (
    ALTERNATIVE_LABELS.has(property) ||
    ALTERNATIVE_LABEL_NAME.test(plainName(property)) ||
    (property.startsWith(LINKEDMDB) && property.endsWith('_name'))
  );
}

const BOOKKEEPING = new Set([
  `${DC}identifier`,
  `${RDFS}isDefinedBy`,
  `${OWL}versionInfo`,
  ...['wasDerivedFrom', 'generatedAtTime'].map((name) => PROV + name),
  ...['homepage', 'page', 'isPrimaryTopicOf', 'primaryTopic'].map((name) => FOAF + name),
  ...['notation', 'note', 'changeNote', 'editorialNote', 'historyNote'].map((name) => SKOS + name),
  ...['dateSubmitted', 'dateAccepted'].map((name) => DCT + name),
  ...bothSchemas('url', 'mainEntityOfPage', 'version', 'sdDatePublished'),
  ...['hasPhotoCollection', 'wordnet_type', 'caption', 'imageSize', 'alt', 'website'].map(
    (name) => DBP + name,
  ),
  `${LINKEDMDB}filmid`,
  // Official website, Commons category and gallery, topic's main category, and the WikiProjects that watch an item.
  ...[856, 373, 935, 910, 5008, 6104].map((id) => `${WDT}P${id}`),
  // The commonest external ids: IMDb, Freebase, VIAF, ISNI, GND, Library of Congress, Google Knowledge Graph.
  ...[345, 646, 214, 213, 227, 244, 2671].map((id) => `${WDT}P${id}`),
  ...bothFreebases('type.object.key', 'common.topic.webpage', 'common.topic.topic_equivalent_webpage'),
]);

export const BOOKKEEPING_STARTS = [
  `${DBO}wikiPage`,
  `${DBP}wikiPage`,
  WIKIBASE,
  'http://www.wikidata.org/prop/P',
  'http://www.wikidata.org/prop/direct-normalized/',
  'http://rdf.freebase.com/key/',
  'http://rdf.freebase.com/ns/common.topic.webpage.',
  'http://data.linkedmdb.org/resource/oddlinker/',
  'http://rdfs.org/ns/void#',
];

const BOOKKEEPING_NAME =
  /^((page|record|revision|object)?id|uuid|guid|identifier|revision|checksum|timestamp|(date|last)?(modified|updated)(at|on|by|date)?|modificationdate|lastupdate|created(at|on))$/;
/** `imdbId`, `actor_actorid` and `record-ID`, but not `orchid` or `paid`. */
const ID_ENDING = /[a-z\d](Id|ID)$|[-_.](id|Id|ID)$|(?:^|_)([a-z_]+)_\3id$/;

/** Whether a property is about the record and not the thing: ids, revisions, modification dates, web addresses. */
export function isBookkeeping(property: Iri): boolean {
  return (
    BOOKKEEPING.has(property) ||
    BOOKKEEPING_STARTS.some((start) => property.startsWith(start)) ||
    BOOKKEEPING_NAME.test(plainName(property)) ||
    ID_ENDING.test(localName(property))
  );
}

/** Bookkeeping that names the thing itself, so that two records which share a value are likely one thing. */
export function isIdentifier(property: Iri): boolean {
  if (BOOKKEEPING_STARTS.some((start) => property.startsWith(start))) return false;
  const name = plainName(property);
  return (
    /^(identifier|uuid|guid)$/.test(name) ||
    (ID_ENDING.test(localName(property)) && !BOOKKEEPING_NAME.test(name))
  );
}

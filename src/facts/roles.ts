import type { Graph } from '../graph/graph.ts';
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
  RDF,
  RDFS,
  SKOS,
  WDT,
} from '../graph/namespaces.ts';
import { isAlternativeLabel, isBookkeeping, plainName } from './bookkeeping.ts';
import type { Iri } from '../graph/term.ts';

export const RDF_TYPE = `${RDF}type`;
export const OWL_SAME_AS = `${OWL}sameAs`;

export type Role = 'label' | 'description' | 'image' | 'type' | 'subclass';

/** The properties that play each role, the preferred one first. */
export type Roles = Record<Role, Iri[]>;

/** The roles in the common vocabularies, whatever a graph holds. */
export const KNOWN_ROLES: Roles = {
  label: [
    `${SKOS}prefLabel`,
    // LinkedMDB's own labels end in "(Actor)" and the like, so its plain names come first.
    ...['actor', 'director', 'writer', 'editor', 'producer'].map((role) => `${LINKEDMDB}${role}_name`),
    `${RDFS}label`,
    ...bothSchemas('name'),
    `${FOAF}name`,
    `${DCT}title`,
    `${DC}title`,
    ...bothFreebases('type.object.name'),
    'http://www.w3.org/2008/05/skos-xl#literalForm',
    ...bothSchemas('headline'),
  ],
  description: [
    `${DBO}abstract`,
    ...bothSchemas('abstract', 'description'),
    `${DCT}abstract`,
    `${DCT}description`,
    `${DC}description`,
    `${SKOS}definition`,
    `${RDFS}comment`,
    `${DBO}description`,
    ...bothFreebases('common.topic.description'),
    `${SKOS}scopeNote`,
    ...bothSchemas('disambiguatingDescription'),
  ],
  image: [
    `${DBO}thumbnail`,
    ...bothSchemas('image', 'thumbnailUrl', 'photo', 'logo'),
    `${FOAF}img`,
    `${FOAF}depiction`,
    `${FOAF}thumbnail`,
    `${FOAF}logo`,
    `${WDT}P18`,
    `${WDT}P3383`,
    `${WDT}P154`,
    `${WDT}P41`,
    ...bothFreebases('common.topic.image'),
  ],
  type: [RDF_TYPE, `${WDT}P31`],
  subclass: [`${RDFS}subClassOf`, `${WDT}P279`],
};

/** What a property of an unknown vocabulary is called, in lower case without separators, the preferred name first. */
const NAMES: Record<Role, string[]> = {
  label: [
    'preflabel',
    'preferredlabel',
    'preferredname',
    'label',
    'name',
    'fullname',
    'displayname',
    'title',
  ],
  description: ['abstract', 'description', 'definition', 'summary', 'synopsis', 'biography', 'comment'],
  image: [
    'image',
    'imageurl',
    'thumbnail',
    'thumbnailurl',
    'picture',
    'photo',
    'poster',
    'depiction',
    'logo',
  ],
  type: ['type', 'instanceof', 'isa'],
  subclass: ['subclassof', 'subtypeof'],
};

/** Named like a role, but meant otherwise: `foaf:title` is "Dr", and `dbp:title` is an office held. */
export const FALSE_FRIENDS = [
  `${FOAF}title`,
  `${DBO}title`,
  `${DBP}title`,
  `${DBP}label`,
  ...bothSchemas('title'),
];

/** The roles of the graph's own properties. A role that the user corrected is taken as given. */
export function detectRoles(graph: Graph, corrected: Partial<Roles> = {}): Roles {
  const properties = [...graph.propertyCounts().keys()].map((property) => graph.term(property));
  const names = properties.map(plainName);
  const pick = (role: Role): Iri[] => {
    if (corrected[role]) return corrected[role];
    const known = KNOWN_ROLES[role].filter((iri) => properties.includes(iri));
    // These two change scores, so beside a standard property a namesake such as `dct:type` stays an ordinary one.
    if (known.length > 0 && (role === 'type' || role === 'subclass')) return known;
    const named = NAMES[role]
      .flatMap((name) => properties.filter((_, place) => names[place] === name))
      .filter((iri) => !known.includes(iri) && !FALSE_FRIENDS.includes(iri));
    if (role === 'image' || named.length === 0) return [...known, ...named];
    const wantsText = role === 'label' || role === 'description';
    return [...known, ...named.filter((iri) => leadsToText(graph, graph.find(iri)!) === wantsText)];
  };
  return {
    label: pick('label'),
    description: pick('description'),
    image: pick('image'),
    type: pick('type'),
    subclass: pick('subclass'),
  };
}

const textCounts = new WeakMap<Graph, Map<number, boolean>>();

/** Whether most of a property's values are literals: a record `label` is a company, not a name. */
function leadsToText(graph: Graph, property: number): boolean {
  const known = textCounts.get(graph) ?? new Map<number, boolean>();
  textCounts.set(graph, known);
  if (!known.has(property)) {
    const { offsets, properties } = graph.in;
    let texts = 0;
    for (let i = offsets[graph.literals.start]; i < offsets[graph.literals.end]; i++) {
      if (properties[i] === property) texts++;
    }
    known.set(property, 2 * texts > graph.propertyCounts().get(property)!);
  }
  return known.get(property)!;
}

/** Whether a property says nothing about likeness: a label, description, image or bookkeeping. */
export function isIgnoredByDefault(property: Iri, roles: Roles): boolean {
  if (roles.type.includes(property) || roles.subclass.includes(property)) return false;
  return (
    [roles.label, roles.description, roles.image].some((iris) => iris.includes(property)) ||
    isAlternativeLabel(property) ||
    isBookkeeping(property)
  );
}

import type { Graph } from './graph.ts';
import type { Iri } from './term.ts';

export const RDF_TYPE = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#type';
export const OWL_SAME_AS = 'http://www.w3.org/2002/07/owl#sameAs';

export type Role = 'label' | 'description' | 'image' | 'type' | 'subclass';

/** The properties that play each role, the preferred one first. */
export type Roles = Record<Role, Iri[]>;

/** The roles in the common vocabularies, whatever a graph holds. */
export const KNOWN_ROLES: Roles = {
  label: ['http://www.w3.org/2000/01/rdf-schema#label', 'http://www.w3.org/2004/02/skos/core#prefLabel'],
  description: ['http://www.w3.org/2000/01/rdf-schema#comment', 'http://schema.org/description'],
  image: ['http://xmlns.com/foaf/0.1/depiction'],
  type: [RDF_TYPE, 'http://www.wikidata.org/prop/direct/P31'],
  subclass: ['http://www.w3.org/2000/01/rdf-schema#subClassOf', 'http://www.wikidata.org/prop/direct/P279'],
};

/** The roles of the graph's own properties. A role that the user corrected is taken as given. */
export function detectRoles(graph: Graph, corrected: Partial<Roles> = {}): Roles {
  const pick = (role: Role): Iri[] =>
    corrected[role] ?? KNOWN_ROLES[role].filter((iri) => graph.find(iri) !== undefined);
  return {
    label: pick('label'),
    description: pick('description'),
    image: pick('image'),
    type: pick('type'),
    subclass: pick('subclass'),
  };
}

/** Whether a property says nothing about likeness: a label, description, image or bookkeeping. */
export function isIgnoredByDefault(property: Iri, roles: Roles): boolean {
  return [roles.label, roles.description, roles.image].some((iris) => iris.includes(property));
}

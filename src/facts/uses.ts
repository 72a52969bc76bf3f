import { follow } from '../graph/links.ts';
import type { Graph } from '../graph/graph.ts';
import { bothSchemas, OWL, RDF, RDFS, SKOS, WDT, WIKIBASE } from '../graph/namespaces.ts';
import type { Iri } from '../graph/term.ts';
import { isBookkeeping, isIdentifier, plainName } from './bookkeeping.ts';
import { isAnyName, placeInName } from './naming.ts';
import { findRecordStamps } from './record-stamps.ts';
import type { Roles } from './roles.ts';

/** What a property says about its subject. */
export type Use =
  | 'fact'
  | 'type'
  /** A fact about an entity, but on a connector it only describes the modelling, as a class does. */
  | 'typing'
  /** It leads up a hierarchy, or down. */
  | 'broader'
  | 'narrower'
  | 'name'
  /** A given or family name, which only together name someone. */
  | 'name part'
  | 'description'
  | 'identifier'
  /** It is about its subject alone: a shape says nothing of what it targets, nor a union of its members. */
  | 'one way'
  /** It is about the record, or is syntax, and says nothing about likeness. */
  | 'noise';

const NOISE = new Set([
  ...['disjointWith', 'propertyDisjointWith', 'differentFrom', 'complementOf'].map((name) => OWL + name),
  ...['members', 'distinctMembers', 'onProperty', 'onClass', 'imports', 'deprecated'].map(
    (name) => OWL + name,
  ),
  ...['annotatedSource', 'annotatedProperty', 'annotatedTarget'].map((name) => OWL + name),
  `${RDF}rest`,
  `${RDFS}seeAlso`,
  'http://www.geneontology.org/formats/oboInOwl#created_by',
  'http://www.geneontology.org/formats/oboInOwl#creation_date',
]);
/** A Wikibase repeats each direct claim as a statement node, with qualifiers and references. */
const WIKIBASE_STATEMENT = /\/prop\/(?!direct\/)([a-z-]+\/)*P\d+$/;
export const WIKIBASE_CLAIM = /\/prop\/direct\/P\d+$/;
export const SITELINK = bothSchemas('about', 'isPartOf', 'inLanguage');
const OPERATORS = ['someValuesFrom', 'allValuesFrom', 'hasValue', 'unionOf', 'oneOf'].map(
  (name) => OWL + name,
);
const SHACL = 'http://www.w3.org/ns/shacl#';

/** P171 is the parent taxon. An intersection's parts keep its property where a file never says `rdfs:subClassOf`. */
const BROADER = new Set([`${SKOS}broadMatch`, `${WDT}P171`, `${OWL}intersectionOf`]);
const BROADER_NAME =
  /^(has)?(broader.*|(instance)?hypernym|subpropertyof|parent(taxon|class|category|concept|term)|super(class|category|genre)|sub(genre|category)of)$/;
const NARROWER_NAME = /^(has)?(narrower.*|(instance)?hyponym|sub(class|category|genre))$/;
const TYPING = /^(p2hastype|p21hadgeneralpurpose)$/;

/** The use of each of the graph's properties, as far as its vocabulary and its name tell. */
export function findUses(graph: Graph, roles: Roles): Map<number, Use> {
  const properties = [...graph.propertyCounts().keys()].map((id) => ({ id, iri: graph.term(id) }));
  const noise = new Set([...roles.image, ...externalIds(graph), ...findRecordStamps(graph)]);
  if (properties.some(({ iri }) => WIKIBASE_CLAIM.test(iri))) {
    for (const { iri } of properties)
      if (WIKIBASE_STATEMENT.test(iri) || SITELINK.includes(iri)) noise.add(iri);
  }
  const useOf = (iri: Iri): Use => {
    const name = plainName(iri);
    if (roles.type.includes(iri)) return 'type';
    if (roles.subclass.includes(iri)) return 'broader';
    if (roles.label.includes(iri)) return placeInName(iri) < 0 ? 'name' : 'name part';
    if (roles.description.includes(iri)) return 'description';
    if (noise.has(iri) || NOISE.has(iri)) return 'noise';
    if (isBookkeeping(iri)) return isIdentifier(iri) ? 'identifier' : 'noise';
    if (isAnyName(iri)) return 'name';
    if (TYPING.test(name)) return 'typing';
    if (placeInName(iri) >= 0) return 'name part';
    if (BROADER.has(iri) || BROADER_NAME.test(name)) return 'broader';
    if (NARROWER_NAME.test(name)) return 'narrower';
    return iri.startsWith(SHACL) || OPERATORS.includes(iri) ? 'one way' : 'fact';
  };
  return new Map(properties.map(({ id, iri }) => [id, useOf(iri)]));
}

/** The properties that a Wikibase declares to hold another database's ids. */
function externalIds(graph: Graph): Iri[] {
  const terms = graph.findAll(['propertyType', 'ExternalId', 'directClaim'].map((name) => WIKIBASE + name));
  if (terms.length < 3) return [];
  const [propertyType, externalId, directClaim] = terms;
  return [...follow(graph.in, externalId, propertyType)].flatMap((property) =>
    [...follow(graph.out, property, directClaim)].map((claim) => graph.term(claim)),
  );
}

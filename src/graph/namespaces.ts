import type { Iri } from './term.ts';

export const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';
export const RDFS = 'http://www.w3.org/2000/01/rdf-schema#';
export const XSD = 'http://www.w3.org/2001/XMLSchema#';
export const OWL = 'http://www.w3.org/2002/07/owl#';
export const SKOS = 'http://www.w3.org/2004/02/skos/core#';
export const FOAF = 'http://xmlns.com/foaf/0.1/';
export const DC = 'http://purl.org/dc/elements/1.1/';
export const DCT = 'http://purl.org/dc/terms/';
export const PROV = 'http://www.w3.org/ns/prov#';
export const DBO = 'http://dbpedia.org/ontology/';
export const DBP = 'http://dbpedia.org/property/';
export const WD = 'http://www.wikidata.org/entity/';
export const WDT = 'http://www.wikidata.org/prop/direct/';
export const WIKIBASE = 'http://wikiba.se/ontology#';
export const FREEBASE = 'http://rdf.freebase.com/ns/';
export const LINKEDMDB = 'http://data.linkedmdb.org/resource/movie/';

/** Schema.org is written with http as often as with https. */
export const bothSchemas = (...names: string[]): Iri[] =>
  names.flatMap((name) => [`http://schema.org/${name}`, `https://schema.org/${name}`]);

/** Freebase is written with dots in its RDF dumps, and as relative paths in its own exports. */
export const bothFreebases = (...names: string[]): Iri[] =>
  names.flatMap((name) => [FREEBASE + name, `/${name.replaceAll('.', '/')}`]);

/** Prefixes that mean one thing everywhere, and that files therefore forget to declare. */
export const KNOWN_PREFIXES: ReadonlyMap<string, Iri> = new Map(
  Object.entries({
    rdf: RDF,
    rdfs: RDFS,
    xsd: XSD,
    owl: OWL,
    skos: SKOS,
    prov: PROV,
    dcat: 'http://www.w3.org/ns/dcat#',
    sh: 'http://www.w3.org/ns/shacl#',
    void: 'http://rdfs.org/ns/void#',
    foaf: FOAF,
    dc: DC,
    dct: DCT,
    dcterms: DCT,
    schema: 'http://schema.org/',
    dbo: DBO,
    dbp: DBP,
    dbr: 'http://dbpedia.org/resource/',
    wd: WD,
    wdt: WDT,
  }),
);

/** Classes that everything belongs to, and that say nothing about what a thing is. */
export const UNIVERSAL_CLASSES: readonly Iri[] = [
  `${OWL}Thing`,
  `${OWL}NamedIndividual`,
  `${RDFS}Resource`,
  `${WIKIBASE}Item`,
  ...bothSchemas('Thing'),
  ...bothFreebases('common.topic', 'type.object'),
];

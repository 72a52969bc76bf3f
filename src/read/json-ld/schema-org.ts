import { KNOWN_PREFIXES } from '../../graph/namespaces.ts';

/** The properties whose plain strings are read as IRIs (`@id`) or as dates (`Date`). */
export type Coercions = Record<string, string>;

const SCHEMA = 'http://schema.org/';
const RANGE =
  /^<https?:\/\/schema\.org\/(\w+)> <https?:\/\/schema\.org\/rangeIncludes> <https?:\/\/schema\.org\/(\w+)>/gm;

export const isSchemaOrg = (url: string): boolean =>
  /^https?:\/\/(www\.)?schema\.org(\/(docs\/jsonldcontext\.json(ld)?|version\/[^/]+\/schemaorgcontext\.jsonld)?)?#?$/i.test(
    url,
  );

/** Links in the context of release 30.0, though the vocabulary's package no longer has them. */
const RETIRED_LINKS = ['productReturnLink', 'shippingSettingsLink'];

/**
 * Picks, from the vocabulary's N-Quads, the properties that take a date or a URL and never a text. Up to release 30.0
 * schema.org's own context coerced these. It has since stopped, but links are what similarity is computed from.
 */
export function deriveCoercions(vocabulary: string): Coercions {
  const ranges = new Map<string, string[]>();
  for (const [, property, range] of vocabulary.matchAll(RANGE))
    ranges.set(property, [...(ranges.get(property) ?? []), range]);
  const coercions: Coercions = Object.fromEntries(RETIRED_LINKS.map((property) => [property, '@id']));
  for (const [property, range] of ranges) {
    if (range.includes('Text')) continue;
    if (range.includes('Date')) coercions[property] = 'Date';
    else if (range.includes('URL')) coercions[property] = '@id';
  }
  return coercions;
}

/** As much of the context as a file with these keys can tell from the whole. It may be repeated for every node. */
export function schemaOrgContext(coercions: Coercions, keys: ReadonlySet<string>): Record<string, unknown> {
  const used = Object.entries(coercions).filter(([property]) => keys.has(property));
  return {
    '@vocab': SCHEMA,
    type: '@type',
    id: '@id',
    ...Object.fromEntries(
      ['schema', 'rdf', 'rdfs', 'xsd', 'owl', 'skos', 'foaf', 'dc', 'dct', 'dcterms', 'dcat', 'void'].map(
        (prefix) => [prefix, KNOWN_PREFIXES.get(prefix)],
      ),
    ),
    ...Object.fromEntries(
      used.map(([property, type]) => [property, { '@id': SCHEMA + property, '@type': type }]),
    ),
  };
}

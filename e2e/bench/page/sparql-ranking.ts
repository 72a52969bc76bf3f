import { writeTerm } from '../../../src/graph/rdf-text.ts';

/** The top 10 of the `paper` preset at k = 1 as one query. `objects` are the entity's own. */
export function rankingQuery(term: string, objects: string[]): string {
  // SPARQL cannot write a relative IRI, so such an entity is found through a literal of its own.
  const literal = objects.find((object) => object.startsWith('"'));
  const bindA = /^\w+:/.test(term)
    ? `VALUES ?a { ${writeTerm(term)} }`
    : `{ SELECT DISTINCT ?a { ?a ?any ${literal ? writeTerm(literal) : '?thing'} FILTER(STR(?a) = ${JSON.stringify(term)}) } }`;
  const sizeOfA = new Set(objects.filter((object) => object !== term)).size;
  return `SELECT ?b (2e0 * ?shared / (${sizeOfA} + ?size) AS ?score) {
    { SELECT ?b (COUNT(DISTINCT ?x) AS ?shared) {
        ${bindA} LATERAL { ?a ?p ?x } LATERAL { ?b ?q ?x }
        FILTER(isIRI(?b) && !sameTerm(?b, ?a) && !sameTerm(?x, ?a) && !sameTerm(?x, ?b))
      } GROUP BY ?b }
    LATERAL { SELECT ?b (COUNT(DISTINCT ?y) AS ?size) { ?b ?r ?y FILTER(!sameTerm(?y, ?b)) } GROUP BY ?b }
  } ORDER BY DESC(?score) STR(?b) LIMIT 10`;
}

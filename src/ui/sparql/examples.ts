import { isWritableIri, type Term } from '../../graph/term.ts';

export interface Example {
  label: string;
  query: string;
}

const GENERAL: Example[] = [
  {
    label: 'The most used properties',
    query: `SELECT ?property (COUNT(*) AS ?uses)
WHERE { ?subject ?property ?object }
GROUP BY ?property
ORDER BY DESC(?uses)
LIMIT 100`,
  },
  {
    label: 'The most linked entities',
    query: `SELECT ?entity (COUNT(*) AS ?links)
WHERE {
  ?subject ?property ?entity
  FILTER isIRI(?entity)
}
GROUP BY ?entity
ORDER BY DESC(?links)
LIMIT 100`,
  },
];

/** Queries to start from, those about the entity first. */
export function examplesFor(entity: Term | undefined): Example[] {
  if (entity === undefined || !isWritableIri(entity)) return GENERAL;
  return [
    {
      label: 'Everything about the entity',
      query: `SELECT ?property ?value
WHERE {
  <${entity}>
    ?property ?value
}`,
    },
    {
      label: 'What shares values with the entity',
      query: `SELECT ?other (COUNT(DISTINCT ?value) AS ?shared)
WHERE {
  <${entity}>
    ?property ?value .
  ?other ?property ?value .
  FILTER (?other != <${entity}>)
}
GROUP BY ?other
ORDER BY DESC(?shared)
LIMIT 20`,
    },
    ...GENERAL,
  ];
}

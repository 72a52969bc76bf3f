export interface ReadyEndpoint {
  name: string;
  url: string;
  graph?: string;
  /** How the IRIs of its entities begin. */
  namespace: string;
  /** An entity to open it on. */
  entity: string;
}

/** Offered on the start page, and for twins. Nothing is asked of them until the user chooses one. */
export const READY_ENDPOINTS: ReadyEndpoint[] = [
  {
    name: 'DBpedia',
    url: 'https://dbpedia.org/sparql',
    graph: 'http://dbpedia.org',
    namespace: 'http://dbpedia.org/resource/',
    entity: 'http://dbpedia.org/resource/Forrest_Gump',
  },
  {
    name: 'Wikidata',
    url: 'https://query.wikidata.org/sparql',
    namespace: 'http://www.wikidata.org/entity/',
    entity: 'http://www.wikidata.org/entity/Q134773',
  },
];

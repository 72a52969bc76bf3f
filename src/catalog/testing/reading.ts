import { Graph } from '../../graph/graph.ts';
import { findRoles } from '../../facts/find-roles.ts';
import type { Roles } from '../../facts/roles.ts';
import { readFiles } from '../../read/read-files.ts';
import { readFacts } from '../../facts/read-facts.ts';
import { Names } from '../names.ts';
import { readingOf } from '../reading.ts';

export const EX = 'http://example.org/';

const PREFIXES = Object.entries({
  '': EX,
  rdf: 'http://www.w3.org/1999/02/22-rdf-syntax-ns#',
  rdfs: 'http://www.w3.org/2000/01/rdf-schema#',
  owl: 'http://www.w3.org/2002/07/owl#',
  skos: 'http://www.w3.org/2004/02/skos/core#',
  foaf: 'http://xmlns.com/foaf/0.1/',
  dct: 'http://purl.org/dc/terms/',
  schema: 'https://schema.org/',
  dbo: 'http://dbpedia.org/ontology/',
  wd: 'http://www.wikidata.org/entity/',
  wdt: 'http://www.wikidata.org/prop/direct/',
  fb: 'http://rdf.freebase.com/ns/',
  movie: 'http://data.linkedmdb.org/resource/movie/',
}).map(([prefix, namespace]) => `@prefix ${prefix}: <${namespace}> .\n`);

interface Options {
  languages?: string[];
  prefixes?: Record<string, string>;
  roles?: Partial<Roles>;
}

/** A reading of Turtle with the usual prefixes. `id` finds a node by its name in `:`, or by its IRI. */
export async function read(turtle: string, { languages = ['en'], prefixes, roles: corrected }: Options = {}) {
  const { data } = await readFiles([{ name: 'test.ttl', content: new Blob([...PREFIXES, turtle]) }]);
  const source = new Graph(data);
  const facts = readFacts(source, findRoles(source, corrected), 'join');
  const { graph } = facts;
  const id = (name: string) => {
    const node = graph.find(EX + name) ?? graph.find(name);
    if (node === undefined) throw new Error(`The test graph lacks ${name}`);
    return node;
  };
  return { ...readingOf(new Names(facts, { languages, prefixes })), id };
}

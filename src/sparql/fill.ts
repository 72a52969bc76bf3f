import { Store } from 'oxigraph';
import { Graph, reifiedIn, type GraphData } from '../graph/graph.ts';
import { RDF } from '../graph/namespaces.ts';
import type { Term } from '../graph/term.ts';
import { withWritableTag, writeTerm, writeTriple } from '../graph/rdf-text.ts';
import { wellKnownPrefixes } from './prefixes.ts';

const CHUNK_TRIPLES = 5000;
/**
 * Oxigraph renames blank nodes as it loads, but results must use the dataset's labels. So each blank node is loaded
 * with its label as a literal in this named graph, which is read and dropped before the first query.
 */
const BLANKS = '<urn:akin:blanks>';

export interface FilledStore {
  store: Store;
  /** The dataset's term for each of Oxigraph's blank node labels. */
  blanks: Map<string, Term>;
  /** The number of triples whose language tag N-Quads cannot hold, and which was respelt: `en_gb` as `en-gb`. */
  respelt: number;
  /** The prefixes that any query may use undeclared. */
  prefixes: Record<string, string>;
}

function takeBlanks(store: Store): Map<string, Term> {
  const table = store.query(`SELECT ?node ?term { GRAPH ${BLANKS} { ?node ?p ?term } }`, {
    results_format: 'tsv',
  });
  store.update(`DROP SILENT GRAPH ${BLANKS}`);
  const blanks = new Map<string, Term>();
  for (const [, label, term] of (table as string).matchAll(/^_:(\S+)\t"(.*)"$/gm)) blanks.set(label, term);
  return blanks;
}

/** Puts every triple of the graph into the default graph of a new store. */
export function fillStore(data: GraphData, onProgress?: (fraction: number) => void): FilledStore {
  const graph = new Graph(data);
  let respelt = 0;
  function* chunks(): Generator<string> {
    for (let node = graph.blanks.start; node < graph.blanks.end; node++)
      yield `${graph.term(node)} ${BLANKS} "${graph.term(node)}" ${BLANKS} .\n`;
    let chunk = '';
    let count = 0;
    for (const [subject, property, object] of graph.triples()) {
      const writable = withWritableTag(object);
      if (writable !== object) respelt++;
      chunk += writeTriple([subject, property, writable]);
      if (++count % CHUNK_TRIPLES > 0) continue;
      yield chunk;
      chunk = '';
      onProgress?.(count / graph.tripleCount);
    }
    yield chunk;
    for (const reified of reifiedIn(data)) {
      const [reifier, ...triple] = reified.map((node) => writeTerm(withWritableTag(graph.term(node))));
      yield `${reifier} <${RDF}reifies> <<( ${triple.join(' ')} )>> .\n`;
    }
  }
  const store = new Store();
  store.load(chunks(), { format: 'application/n-quads', lenient: true });
  return { store, blanks: takeBlanks(store), respelt, prefixes: wellKnownPrefixes(graph) };
}

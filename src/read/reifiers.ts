import { Graph, reifiedIn, type GraphData, type Reified } from '../graph/graph.ts';
import { RDF } from '../graph/namespaces.ts';
import type { Term } from '../graph/term.ts';
import type { Finding, Note } from './report.ts';

export const REIFIES = `${RDF}reifies`;
export const UNUSED_TRIPLE_TERM =
  'Its value is an RDF 1.2 triple term, which Akin reads only as an annotation on a triple that the data states.';

export const skippedReifier = ([, ...triple]: Reified<Term>): Finding => ({
  action: 'skipped',
  text: `${REIFIES} <<( ${triple.join(' ')} )>>`,
  cause: UNUSED_TRIPLE_TERM,
});

/**
 * Holds the `rdf:reifies` triples until the graph is whole. They add no term and no link to it, since the scores of the
 * paper's measure and the fingerprint of stored lists depend on those.
 */
export class Reifiers {
  private readonly found: { terms: Reified<Term>; file: string }[] = [];

  constructor(into?: GraphData) {
    if (!into) return;
    const graph = new Graph(into);
    for (const nodes of reifiedIn(into)) this.add(nodes.map((node) => graph.term(node)) as Reified<Term>, '');
  }

  add(terms: Reified<Term>, file: string): void {
    this.found.push({ terms, file });
  }

  /** The graph with those that annotate one of its links. */
  addTo(data: GraphData, note: (note: Note) => void): GraphData {
    const graph = new Graph(data);
    const kept = new Map<string, number[]>();
    for (const { terms, file } of this.found) {
      const nodes = graph.findAll(terms);
      if (nodes.length === 4 && graph.hasLink(nodes[1], nodes[2], nodes[3])) kept.set(nodes.join(), nodes);
      else note({ ...skippedReifier(terms), file });
    }
    return kept.size > 0 ? { ...data, reifiers: Uint32Array.from([...kept.values()].flat()) } : data;
  }
}

import type { Graph } from '../graph/graph.ts';
import type { Move, Paths } from '../measure/walk/paths.ts';
import { writeTerm, writeValidTriple } from '../graph/rdf-text.ts';
import type { Term } from '../graph/term.ts';

export interface SubgraphTriple {
  subject: number;
  property: number;
  object: number;
  inA: boolean;
  inB: boolean;
}

/** The triples that either walk takes, or only those between the given nodes. */
export function subgraphTriples(pathsA: Paths, pathsB: Paths, between?: Set<number>): SubgraphTriple[] {
  const triples = new Map<string, SubgraphTriple>();
  const add = (side: 'inA' | 'inB', { from, property, direction, to }: Move): void => {
    if (between && !between.has(to)) return;
    const [subject, object] = direction === 'out' ? [from, to] : [to, from];
    const key = `${subject} ${property} ${object}`;
    const triple = triples.get(key) ?? { subject, property, object, inA: false, inB: false };
    triple[side] = true;
    triples.set(key, triple);
  };
  pathsA.eachMove((move) => add('inA', move), between);
  pathsB.eachMove((move) => add('inB', move), between);
  return [...triples.values()];
}

/** Both subgraphs as Turtle, in three sections: what both hold, then what only one does. */
export function writeSubgraphs(
  graph: Graph,
  title: string,
  a: number,
  b: number,
  triples: SubgraphTriple[],
  notes: [heading: string, term: Term][] = [],
): string {
  const section = (heading: string, inA: boolean, inB: boolean): string =>
    `\n# ${heading}\n` +
    triples
      .filter((triple) => triple.inA === inA && triple.inB === inB)
      .map(({ subject, property, object }) =>
        writeValidTriple([graph.term(subject), graph.term(property), graph.term(object)]),
      )
      .join('');
  return (
    `# ${title}\n# A: ${writeTerm(graph.term(a))}\n# B: ${writeTerm(graph.term(b))}\n` +
    notes.map(([heading, term]) => `# ${heading}: ${writeTerm(term)}\n`).join('') +
    section('In both', true, true) +
    section('Only around A', true, false) +
    section('Only around B', false, true)
  );
}

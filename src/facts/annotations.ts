import { reifiedIn, type Graph, type Reified } from '../graph/graph.ts';
import { follow } from '../graph/links.ts';
import { RDF } from '../graph/namespaces.ts';
import { relink } from '../graph/relink.ts';
import { OWL_SAME_AS, type Roles } from './roles.ts';
import type { Joined } from './same-as.ts';

/** For each reifier, the stated triples that its own facts are about. */
export type Annotations = ReadonlyMap<number, [subject: number, property: number, object: number][]>;

const PARTS = ['subject', 'predicate', 'object'].map((name) => RDF + name);

/**
 * Makes each annotation a fact of its link: the subject gets a second link by the same property, to the reifier, which
 * is then a connector. An `rdf:Statement` that copies a stated triple mostly says where that came from. So it only
 * loses its ties to the triple's terms, and only the page shows it with the link.
 */
export function readAnnotations(
  { graph, representatives }: Joined,
  roles: Roles,
): { graph: Graph; annotations: Annotations } {
  const parts = graph.findAll(PARTS);
  const joined = (reified: Reified<number>): Reified<number> =>
    reified.map((node, place) => (place === 2 ? node : (representatives?.[node] ?? node))) as Reified<number>;
  const annotations = new Map<number, [number, number, number][]>();
  const reified = reifiedIn(graph.data).map(joined);
  const reifiers = new Set(reified.map(([reifier]) => reifier));
  for (const [reifier, ...triple] of [...reified, ...statementsIn(graph, parts)]) {
    if (!graph.hasLink(...triple)) continue;
    (annotations.get(reifier) ?? annotations.set(reifier, []).get(reifier)!).push(triple);
  }
  if (annotations.size === 0) return { graph, annotations };
  // A link by one of these would make the reifier a class, a name or a twin.
  const reserved = graph.findAll([...Object.values(roles).flat(), OWL_SAME_AS]);
  const { offsets, properties, nodes } = graph.out;
  const linked = relink(graph, (add) => {
    for (let node = 0; node < graph.nodeCount; node++) {
      const triples = annotations.get(node);
      for (let i = offsets[node]; i < offsets[node + 1]; i++)
        if (!triples || !parts.includes(properties[i])) add(node, properties[i], nodes[i]);
      for (const [subject, property] of triples ?? [])
        if (reifiers.has(node) && !reserved.includes(property)) add(subject, property, node);
    }
  });
  return { graph: linked, annotations };
}

function* statementsIn(graph: Graph, parts: number[]): Generator<Reified<number>> {
  for (let node = 0; parts.length === 3 && node < graph.nodeCount; node++) {
    if (!graph.hasAny(graph.out, node, parts)) continue;
    const triple = parts.flatMap((part) => follow(graph.out, node, part).at(0) ?? []);
    if (triple.length === 3) yield [node, ...triple] as Reified<number>;
  }
}

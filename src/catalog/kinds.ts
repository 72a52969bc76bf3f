import { bothFreebases, bothSchemas, OWL, RDFS } from '../graph/namespaces.ts';
import type { Iri } from '../graph/term.ts';
import { followAll, type Schema } from './schema.ts';

/** Classes that everything belongs to. */
const VAGUE = new Set<Iri>([
  `${OWL}Thing`,
  `${OWL}NamedIndividual`,
  `${RDFS}Resource`,
  ...bothSchemas('Thing'),
  ...bothFreebases('common.topic'),
]);

/**
 * A node's classes, the most telling first: those with no subclass among the others, then those with a label,
 * then the larger, because a tiny class is usually an oddity of the node and not what it is.
 */
export function rankKinds(schema: Schema, node: number): number[] {
  const { graph } = schema;
  const classes = schema.classesOf(node).filter((kind) => !schema.isJoint(kind));
  if (classes.length < 2) return classes;
  const parents = classes.flatMap((kind) =>
    followAll(graph.out, kind, schema.subclasses).filter((parent) => parent !== kind),
  );
  const above = schema.closure(parents, graph.out);
  const rankOf = (kind: number): number =>
    (VAGUE.has(graph.term(kind)) ? 8 : 0) + (above.has(kind) ? 2 : 0) + (schema.hasLabel(kind) ? 0 : 1);
  return classes
    .map((kind) => ({ kind, rank: rankOf(kind), size: schema.sizeOf(kind) }))
    .sort((a, b) => a.rank - b.rank || b.size - a.size)
    .map(({ kind }) => kind);
}

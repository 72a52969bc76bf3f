import { UNIVERSAL_CLASSES } from '../graph/namespaces.ts';
import { pageTermsOf, reversed, walk } from './pages/page-terms.ts';
import { followAll, type Schema } from '../facts/schema.ts';

/**
 * A node's classes, the most telling first: those with no subclass among the others; those that have a page type, the
 * job with most films first; those with a label; and then the larger, since a tiny class is usually an oddity.
 */
export function rankKinds(schema: Schema, node: number): number[] {
  const { graph } = schema;
  const classes = schema.classesOf(node).filter((kind) => !schema.isJoint(kind));
  if (classes.length < 2) return classes;
  const parents = classes.flatMap((kind) =>
    followAll(graph.out, kind, schema.subclasses).filter((parent) => parent !== kind),
  );
  const above = schema.closure(parents, graph.out);
  const terms = pageTermsOf(graph);
  const fame = (kind: number): number => {
    const name = terms.classes.get(kind);
    if (name === undefined) return 0;
    if (name === 'person' || name === 'film') return name === 'film' ? 2 : 1;
    return (terms.paths[name] ?? []).reduce((sum, path) => sum + walk(graph, node, reversed(path)).length, 2);
  };
  return classes
    .map((kind) => ({
      kind,
      vagueness: UNIVERSAL_CLASSES.includes(graph.term(kind)) ? 2 : Number(above.has(kind)),
      fame: fame(kind),
      labelled: Number(schema.hasLabel(kind)),
      size: schema.sizeOf(kind),
    }))
    .sort(
      (a, b) => a.vagueness - b.vagueness || b.fame - a.fame || b.labelled - a.labelled || b.size - a.size,
    )
    .map(({ kind }) => kind);
}

import { plainName } from '../facts/bookkeeping.ts';
import { pageTermsOf, reversed, walk } from './pages/page-terms.ts';
import { followAll, type Facts } from '../facts/facts.ts';

/** What the upper classes of many vocabularies are called. Files state them beside the real class, with no hierarchy. */
const UPPER_CLASS =
  /^(e\d+)?(crm|authority|named|owl|spatial|information|physical|cultural|rdf)?(thing|entity|resource|object|item|agent|concept|individual|record|document|feature|work|creativework|providedcho)$/;

/**
 * A node's classes, the most telling first: those that are neither vague nor above another of them; those that have a page type, the
 * job with most films first; those with a label; and then the larger, since a tiny class is usually an oddity.
 */
export function rankKinds(facts: Facts, node: number): number[] {
  const { graph } = facts;
  const classes = facts.classesOf(node).filter((kind) => !facts.isJoint(kind));
  if (classes.length < 2) return classes;
  const parents = classes.flatMap((kind) =>
    followAll(graph.out, kind, facts.subclasses).filter((parent) => parent !== kind),
  );
  const above = facts.closure(parents, graph.out);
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
      vagueness: facts.vagueClasses[kind]
        ? 3
        : Number(above.has(kind)) + Number(UPPER_CLASS.test(plainName(graph.term(kind)))),
      fame: fame(kind),
      labelled: Number(facts.hasLabel(kind)),
      size: facts.sizeOf(kind),
    }))
    .sort(
      (a, b) => a.vagueness - b.vagueness || b.fame - a.fame || b.labelled - a.labelled || b.size - a.size,
    )
    .map(({ kind }) => kind);
}

import type { Graph } from '../graph/graph.ts';
import { degree, follow } from '../graph/links.ts';
import { bothSchemas, OWL, RDF } from '../graph/namespaces.ts';
import { parseLiteral } from '../graph/term.ts';
import { OWL_SAME_AS } from './roles.ts';

/**
 * 1 for each term that its makers have withdrawn. Twins are one entity, which is deprecated only if no live record is
 * among them: a withdrawn record often points at its successor with `owl:sameAs`.
 */
export function findDeprecated(graph: Graph, representatives?: Uint32Array): Uint8Array {
  const stated = new Uint8Array(graph.nodeCount);
  const [flags, superseded, types, sameAs, classes] = [
    [`${OWL}deprecated`],
    bothSchemas('supersededBy'),
    [`${RDF}type`],
    [OWL_SAME_AS],
    [`${OWL}DeprecatedClass`, `${OWL}DeprecatedProperty`],
  ].map((iris) => graph.findAll(iris));
  if (flags.length + superseded.length + classes.length === 0) return stated;
  const isTrue = (value: number): boolean =>
    graph.isLiteral(value) && /^\s*(true|1)\s*$/i.test(parseLiteral(graph.term(value)).text);
  for (let node = 0; node < graph.nodeCount; node++)
    if (
      graph.hasAny(graph.out, node, superseded) ||
      flags.some((flag) => follow(graph.out, node, flag).some(isTrue))
    )
      stated[node] = 1;
  for (const kind of classes)
    for (const type of types) for (const node of follow(graph.in, kind, type)) stated[node] = 1;
  if (!representatives) return stated;

  const groups = new Uint8Array(graph.nodeCount);
  representatives.forEach((group, node) => (groups[group] |= stated[node]));
  representatives.forEach((group, node) => {
    if (groups[group] && !stated[node] && degree(graph.out, node) > follow(graph.out, node, sameAs[0]).length)
      groups[group] = 0;
  });
  return groups.map((_, node) => groups[representatives[node]]);
}

import type { Graph } from '../graph/graph.ts';
import { plainName } from './bookkeeping.ts';

/** What finding the same names needs of the facts. */
interface Known {
  graph: Graph;
  types: number[];
  vagueClasses: Uint8Array;
}

/**
 * For each node, the one that stands for it. Properties of the same name in any namespace are one, and so are such
 * classes: `dbo:director` is `schema:director`, and `foaf:Person` is `schema:Person`. The first of them stands for all.
 */
export function findSameNames({ graph, types, vagueClasses }: Known): Uint32Array {
  const firsts = new Uint32Array(graph.nodeCount);
  const classes: number[] = [];
  for (let node = 0; node < graph.nodeCount; node++) {
    firsts[node] = node;
    const isNamed = !graph.isLiteral(node) && !graph.isBlank(node);
    if (isNamed && !vagueClasses[node] && graph.hasAny(graph.in, node, types)) classes.push(node);
  }
  for (const nodes of [classes, graph.propertyCounts().keys()]) {
    const byName = new Map<string, number>();
    for (const node of nodes) {
      const name = plainName(graph.term(node));
      // A number, as in `terms/12` or `Q5`, names nothing outside its own namespace.
      if (!byName.has(name) && /\p{L}{2}/u.test(name)) byName.set(name, node);
      firsts[node] = byName.get(name) ?? node;
    }
  }
  return firsts;
}

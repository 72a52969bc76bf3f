import type { Graph } from '../graph/graph.ts';
import { Facts, type Census } from './facts.ts';
import { liftNames } from './name-nodes.ts';
import type { Roles } from './roles.ts';
import { joinSameAs } from './same-as.ts';
import { readSyntax } from './syntax.ts';

const latest = new WeakMap<Graph, { key: string; facts: Facts }>();

/** Reads a whole graph's triples into facts, once: the measure, names, pages and filters all get the same. */
export function readFacts(source: Graph, roles: Roles, sameAs: 'join' | 'link', census?: Census): Facts {
  const key = JSON.stringify([roles, sameAs]);
  if (latest.get(source)?.key !== key) {
    const joined = sameAs === 'join' ? joinSameAs(source, 'to twins') : { graph: source };
    const plain = readSyntax(joined.graph);
    const { graph, nameNodes } = liftNames(plain.graph, roles);
    const { representatives, graph: stated } = joined;
    const facts = new Facts(graph, roles, {
      stated,
      representatives,
      restrictions: plain.restrictions,
      nameNodes,
      isFragment: census !== undefined,
      census,
    });
    latest.set(source, { key, facts });
  }
  return latest.get(source)!.facts;
}

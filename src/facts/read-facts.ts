import type { Graph } from '../graph/graph.ts';
import { readAnnotations } from './annotations.ts';
import { Facts, type Census } from './facts.ts';
import { liftNames } from './name-nodes.ts';
import { refusedSameAs } from './refused-same-as.ts';
import type { Roles } from './roles.ts';
import { joinSameAs } from './same-as.ts';
import { readSyntax } from './syntax.ts';

const latest = new WeakMap<Graph, { key: string; facts: Facts }>();

/** Reads a whole graph's triples into facts, once: the measure, names, pages and filters all get the same. */
export function readFacts(source: Graph, roles: Roles, sameAs: 'join' | 'link', census?: Census): Facts {
  const key = JSON.stringify([roles, sameAs]);
  if (latest.get(source)?.key !== key) {
    const joined =
      sameAs === 'join' ? joinSameAs(source, 'to twins', refusedSameAs(source)) : { graph: source };
    const annotated = readAnnotations(joined, roles);
    const plain = readSyntax(annotated.graph);
    const { graph, nameNodes } = liftNames(plain.graph, roles);
    const { representatives, graph: stated } = joined;
    const facts = new Facts(graph, roles, {
      source,
      stated,
      representatives,
      restrictions: plain.restrictions,
      nameNodes,
      annotations: annotated.annotations,
      isFragment: census !== undefined,
      census,
    });
    latest.set(source, { key, facts });
  }
  return latest.get(source)!.facts;
}

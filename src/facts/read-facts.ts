import { Graph, type GraphData } from '../graph/graph.ts';
import { readAnnotations } from './annotations.ts';
import { Facts, type Census, type Origin } from './facts.ts';
import { liftNames } from './name-nodes.ts';
import { refusedSameAs } from './refused-same-as.ts';
import type { Roles } from './roles.ts';
import { joinSameAs } from './same-as.ts';
import { readSyntax } from './syntax.ts';

/** Facts as plain data, for another worker or a later visit. Links that are the source's own are left out. */
export interface PortableFacts {
  roles: Roles;
  sameAs: 'join' | 'link';
  links?: Pick<GraphData, 'out' | 'in'>;
  statedLinks?: Pick<GraphData, 'out' | 'in'>;
  origin: Pick<Origin, 'representatives' | 'restrictions' | 'nameNodes' | 'annotations' | 'found'>;
}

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

/** The arrays are not copied. */
export function portableFacts(facts: Facts, sameAs: 'join' | 'link'): PortableFacts {
  const { graph, stated, roles, origin, sameName, kinds, connectors, deprecated } = facts;
  const { source, representatives, restrictions, nameNodes, annotations } = origin;
  const linksOf = (of: Graph): PortableFacts['links'] =>
    of === source ? undefined : { out: of.out, in: of.in };
  const found = { sameName, kinds, connectors, deprecated };
  return {
    roles,
    sameAs,
    links: linksOf(graph),
    statedLinks: linksOf(stated),
    origin: { representatives, restrictions, nameNodes, annotations, found },
  };
}

/** Has `readFacts` give these, which were read from an equal graph. */
export function adoptFacts(
  source: Graph,
  { roles, sameAs, links, statedLinks, origin }: PortableFacts,
): void {
  const graphOf = (own: PortableFacts['links']): Graph =>
    own ? new Graph({ ...source.data, ...own }) : source;
  const graph = graphOf(links);
  const stated = links?.out.nodes === statedLinks?.out.nodes ? graph : graphOf(statedLinks);
  const facts = new Facts(graph, roles, { ...origin, source, stated });
  latest.set(source, { key: JSON.stringify([roles, sameAs]), facts });
}

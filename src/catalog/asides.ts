import type { Facts } from '../facts/facts.ts';
import { bothSchemas } from '../graph/namespaces.ts';

const found = new WeakMap<Facts, Uint8Array>();

/**
 * 1 for each node that can be opened, but that nobody comes for: a connector, a sitelink's article, or a node without
 * a name that only the record mentions, such as a Wikibase statement.
 */
export function asidesOf(facts: Facts): Uint8Array {
  if (!found.has(facts)) found.set(facts, findAsides(facts));
  return found.get(facts)!;
}

function findAsides(facts: Facts): Uint8Array {
  const { graph, uses, connectors } = facts;
  const isNoise = new Uint8Array(graph.nodeCount);
  for (const [property, use] of uses) isNoise[property] = Number(use === 'noise');
  const sitelinks = graph.findAll(bothSchemas('about')).filter((property) => isNoise[property]);
  const { offsets, properties } = graph.in;
  return connectors.map((isConnector, node) => {
    // JSON-LD gives many a real thing, such as a book's author, a name but no IRI.
    if (isConnector) return Number(!graph.isBlank(node) || facts.isNameNode(node) || !facts.hasLabel(node));
    if (graph.isLiteral(node)) return 0;
    if (graph.hasAny(graph.out, node, sitelinks)) return 1;
    let at = offsets[node];
    while (at < offsets[node + 1] && isNoise[properties[at]]) at++;
    return Number(at > offsets[node] && at === offsets[node + 1] && !facts.hasLabel(node));
  });
}

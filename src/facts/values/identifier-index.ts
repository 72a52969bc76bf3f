import type { Graph } from '../../graph/graph.ts';
import { degree } from '../../graph/links.ts';
import type { Use } from '../uses.ts';
import type { Values } from './values.ts';

/** For the plain form of each identifier in a graph, the literals and IRIs that spell it. */
export type IdentifierIndex = ReadonlyMap<string, readonly number[]>;

/** What indexing needs of the facts. */
interface Known {
  graph: Graph;
  uses: ReadonlyMap<number, Use>;
  values: Values;
}

/** It covers the whole graph, since one thing may be described under two classes or in two files. */
export function indexIdentifiers({ graph, uses, values }: Known): IdentifierIndex {
  const index = new Map<string, number[]>();
  const add = (plain: string, node: number): void => {
    const known = index.get(plain);
    if (!known) index.set(plain, [node]);
    else if (known.at(-1) !== node) known.push(node);
  };
  const holdsIdentifiers = new Uint8Array(graph.nodeCount);
  for (const [property, use] of uses) {
    const mayHold = use === 'fact' || use === 'one way';
    holdsIdentifiers[property] = Number(
      use === 'identifier' || (mayHold && values.formatOf(property)?.is === 'identifier'),
    );
  }
  const { offsets, properties, nodes } = graph.in;
  for (let node = 0; node < graph.nodeCount; node++) {
    if (!graph.isLiteral(node)) {
      const value = degree(graph.in, node) > 0 ? values.identifierAt(node) : undefined;
      if (value) add(value.plain, node);
      continue;
    }
    let at = offsets[node];
    while (at < offsets[node + 1] && !holdsIdentifiers[properties[at]]) at++;
    if (at === offsets[node + 1]) continue;
    const value = values.read(nodes[at], properties[at], node, uses.get(properties[at])!);
    if (value.is === 'identifier') add(value.plain, node);
  }
  return index;
}

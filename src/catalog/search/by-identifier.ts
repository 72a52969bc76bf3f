import type { Facts } from '../../facts/facts.ts';
import { identifierOf } from '../../facts/values/identifiers.ts';
import type { Match } from './rank.ts';

const MOST = 50;

/** The entities that have the text as an identifier, however either is written: a DOI with its address, an old ISBN. */
export function findByIdentifier(facts: Facts, text: string): { matches: Match[]; isGlobal: boolean } {
  // Names are typed far more often, and need not wait for the index.
  if (!/\d/.test(text)) return { matches: [], isGlobal: false };
  const { plain, isGlobal } = identifierOf(text);
  const { offsets, nodes } = facts.graph.in;
  const holders = (node: number): number[] => [
    ...nodes.subarray(offsets[node], offsets[node + 1]).subarray(0, MOST),
  ];
  // An identifier often has a node of its own, with its scheme. Then that node's owner is meant.
  const owners = (node: number): number[] => (facts.connectors[node] ? holders(node) : [node]);
  const matches = (facts.identifiers.get(plain) ?? []).flatMap((term) =>
    holders(term)
      .flatMap(owners)
      .filter((entity) => facts.isEntity(entity))
      .map((entity) => ({ entity, term })),
  );
  return { matches, isGlobal };
}

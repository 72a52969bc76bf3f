import type { Direction } from '../../graph/links.ts';
import type { Facts } from '../../facts/facts.ts';

export interface FacetScope {
  members: Uint8Array;
  total: number;
  /** When given, only these values are offered, however few members have them. */
  only?: readonly number[];
}

/** Counts the members that have each value for each property, as `filterMask` would: also through a node between. */
export function countValues(
  facts: Facts,
  { members, only }: FacetScope,
  direction: Direction,
  report: (property: number, value: number, count: number) => void,
): void {
  const { graph } = facts;
  const { offsets, properties, nodes } = direction === 'out' ? graph.in : graph.out;
  const between = facts.betweenMask();
  const hasBetween = between.includes(1);

  /** For each property, the members that it links to the value through a node between. */
  const indirectMembers = (value: number): Map<number, Set<number>> | undefined => {
    let found: Map<number, Set<number>> | undefined;
    for (let i = offsets[value]; i < offsets[value + 1]; i++) {
      if (!between[nodes[i]]) continue;
      for (let j = offsets[nodes[i]]; j < offsets[nodes[i] + 1]; j++) {
        if (!members[nodes[j]]) continue;
        found ??= new Map();
        found.set(properties[j], (found.get(properties[j]) ?? new Set<number>()).add(nodes[j]));
      }
    }
    return found;
  };

  const countAt = (value: number): void => {
    if (between[value]) return;
    const indirect = hasBetween ? indirectMembers(value) : undefined;
    for (let i = offsets[value], end = offsets[value + 1]; i < end;) {
      const property = properties[i];
      const joined = indirect?.get(property);
      let count = joined?.size ?? 0;
      for (; i < end && properties[i] === property; i++)
        if (!joined?.has(nodes[i])) count += members[nodes[i]];
      if (count > 0) report(property, value, count);
      indirect?.delete(property);
    }
    if (indirect && isTelling(facts, value))
      indirect.forEach((joined, property) => report(property, value, joined.size));
  };

  if (only) only.forEach(countAt);
  else for (let value = 0; value < graph.nodeCount; value++) countAt(value);
}

/** Behind a node between, its class and unnamed codes describe the modelling and not the member. */
function isTelling(facts: Facts, value: number): boolean {
  const isNamed = facts.graph.isLiteral(value) || facts.labels.length === 0 || facts.hasLabel(value);
  return isNamed && !facts.isClass(value);
}

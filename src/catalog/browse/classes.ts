import { asidesOf } from '../asides.ts';
import { Best } from '../best.ts';
import type { Facts } from '../../facts/facts.ts';

export interface ClassCount {
  kind: number;
  count: number;
}

/** How many members name each class itself as theirs. */
export function directCounts({ graph, types }: Facts, members: Uint8Array): Map<number, number> {
  const counts = new Map<number, number>();
  const { offsets, properties, nodes } = graph.in;
  for (const type of types) {
    for (let kind = 0; kind < graph.nodeCount; kind++) {
      let count = 0;
      for (let i = offsets[kind]; i < offsets[kind + 1]; i++)
        if (properties[i] === type) count += members[nodes[i]];
      if (count > 0) counts.set(kind, (counts.get(kind) ?? 0) + count);
    }
  }
  return counts;
}

export function largest(counts: Map<number, number>, limit: number): number[] {
  const best = new Best(limit);
  for (const [kind, count] of counts) best.offer(kind, count);
  return best.items();
}

/** The classes that hold any members, subclasses included, the largest first. Those of connectors come last. */
export function countClasses(facts: Facts, classes: readonly number[], members: Uint8Array): ClassCount[] {
  const countedFor = new Int32Array(members.length).fill(-1);
  const asides = asidesOf(facts);
  return classes
    .filter((kind) => !facts.isJoint(kind))
    .map((kind) => {
      let [count, aside] = [0, 0];
      facts.forEachMember(kind, (member) => {
        if (countedFor[member] === kind) return;
        count += members[member];
        aside += members[member] & asides[member];
        countedFor[member] = kind;
      });
      return { kind, count, isAside: 2 * aside > count };
    })
    .filter(({ count }) => count > 0)
    .sort((a, b) => Number(a.isAside) - Number(b.isAside) || b.count - a.count);
}

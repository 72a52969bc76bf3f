import { IntList } from '../../graph/int-list.ts';
import { filterMask } from '../../facts/filters.ts';
import type { Reading } from '../reading.ts';
import type { Filter } from '../../facts/filters.ts';

/** 1 for each entity that passes the filters. Twins count once, and a property that nothing is said about is left out. */
export function membersOf({ graph, names: { facts } }: Reading, filters: readonly Filter[]): Uint8Array {
  const members = filterMask(facts, filters).fill(0, graph.literals.start, graph.literals.end);
  for (let node = 0; node < members.length; node++)
    if (members[node] && !facts.isListed(node)) members[node] = 0;
  return members;
}

export function listOf(members: Uint8Array): Uint32Array {
  const nodes = new IntList();
  for (let node = 0; node < members.length; node++) if (members[node]) nodes.push(node);
  return nodes.view();
}

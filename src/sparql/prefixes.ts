import { WELL_KNOWN_PREFIXES } from '../catalog/prefixes.ts';
import { termsStarting } from '../catalog/search/pasted.ts';
import type { Graph } from '../graph/graph.ts';
import { isWritableIri } from '../graph/term.ts';
import { bareText } from './query-text.ts';

/** Where a prefix has two namespaces, it gets the one that the graph uses. */
export function wellKnownPrefixes(graph: Graph): Record<string, string> {
  const used = WELL_KNOWN_PREFIXES.filter(([, namespace]) => termsStarting(graph, namespace, 1).length > 0);
  return Object.fromEntries([...WELL_KNOWN_PREFIXES, ...used.toReversed()]);
}

/** The prefixes that a query uses and does not declare. */
export function undeclaredPrefixes(query: string): string[] {
  const text = bareText(query);
  const declared = new Set(['_', ...[...text.matchAll(/prefix\s*([^\s:]*):/gi)].map(([, name]) => name)]);
  const used = [...text.matchAll(/(?<![\p{L}\p{N}_:?$%-]|[\p{L}\p{N}]\.)([\p{L}_][\p{L}\p{N}_.-]*|):/gu)];
  return [...new Set(used.map(([, name]) => name))].filter((name) => !declared.has(name));
}

/** One line that declares those of the prefixes that the query needs, or nothing. */
export function prologueFor(query: string, prefixes: Record<string, string>): string {
  const needed = undeclaredPrefixes(query).filter(
    (name) => Object.hasOwn(prefixes, name) && isWritableIri(prefixes[name]),
  );
  return needed.length > 0
    ? `${needed.map((name) => `PREFIX ${name}: <${prefixes[name]}>`).join(' ')}\n`
    : '';
}

import { isWritableIri } from '../graph/term.ts';
import { bareText } from './query-text.ts';

/** The prefixes that a query uses and does not declare. */
export function undeclaredPrefixes(query: string): string[] {
  const text = bareText(query);
  const declared = new Set(['_', ...[...text.matchAll(/prefix\s*([^\s:]*):/gi)].map(([, name]) => name)]);
  const used = [...text.matchAll(/(?<![\p{L}\p{N}_:?$%-]|[\p{L}\p{N}]\.)([\p{L}_][\p{L}\p{N}_.-]*|):/gu)];
  return [...new Set(used.map(([, name]) => name))].filter((name) => !declared.has(name));
}

/** One line that declares those of the file's prefixes that the query needs, or nothing. */
export function prologueFor(query: string, prefixes: Record<string, string>): string {
  const needed = undeclaredPrefixes(query).filter(
    (name) => Object.hasOwn(prefixes, name) && isWritableIri(prefixes[name]),
  );
  return needed.length > 0
    ? `${needed.map((name) => `PREFIX ${name}: <${prefixes[name]}>`).join(' ')}\n`
    : '';
}

import type { Graph } from '../graph/graph.ts';
import type { Roles } from '../facts/roles.ts';
import { parseLiteral, type Literal } from '../graph/term.ts';

const QUOTE = 0x22;
const AT = 0x40;

/** The language tags of a graph's labels, the most used first. */
export function labelLanguages(graph: Graph, roles: Roles): string[] {
  const labels = graph.findAll(roles.label);
  const { termBytes, termOffsets } = graph.data;
  const counts = new Map<string, number>();
  for (let node = graph.literals.start; node < graph.literals.end; node++) {
    if (!graph.hasAny(graph.in, node, labels)) continue;
    // Only the tag is read: decoding every label would take ten times as long.
    const end = termOffsets[node + 1];
    let at = end;
    while (termBytes[at - 1] !== QUOTE) at--;
    if (at === end || termBytes[at] !== AT) continue;
    let tag = '';
    while (++at < end) tag += String.fromCharCode(termBytes[at]);
    tag = shortTag(tag);
    counts.set(tag, (counts.get(tag) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1]).map(([tag]) => tag);
}

const shortTags = new Map<string, string>();

/**
 * A tag with its language in two letters where it has such a code: `eng` is `en`, and both `deu` and `ger` are `de`. A
 * direction, as in `ar--rtl`, is no part of the language.
 */
function shortTag(tag: string): string {
  return tag.split('--', 1)[0].replace(/^[a-z]{3}(?=-|$)/, (code) => {
    if (!shortTags.has(code)) shortTags.set(code, new Intl.Locale(code).language ?? code);
    return shortTags.get(code)!;
  });
}

const primary = (tag: string): string => tag.split('-', 1)[0];

/** Lower is better: each of the user's languages, then its regional kin; then no language, English, any other. */
export function languageRank(stated: string | undefined, preferred: readonly string[]): number {
  const tag = stated && shortTag(stated);
  const languages = preferred.map((wanted) => shortTag(wanted.toLowerCase()));
  const others = 3 * languages.length;
  if (tag === undefined || tag === 'mul') return others;
  const place = languages.findIndex((wanted) => primary(wanted) === primary(tag));
  if (place < 0) return others + (tag === 'en' ? 1 : primary(tag) === 'en' ? 2 : 3);
  return 3 * place + (languages[place] === tag ? 0 : tag === primary(tag) ? 1 : 2);
}

/** The text that suits the reader best; of equals, the first. Empty texts do not count. */
export function bestText(
  graph: Graph,
  nodes: readonly number[],
  languages: readonly string[],
): Literal | undefined {
  let best: Literal | undefined;
  let bestRank = Infinity;
  for (const node of nodes) {
    if (!graph.isLiteral(node)) continue;
    const literal = parseLiteral(graph.term(node));
    const rank = languageRank(literal.language, languages);
    if (rank < bestRank && literal.text.trim() !== '') [best, bestRank] = [literal, rank];
  }
  return best;
}

import type { Graph } from '../graph/graph.ts';

const [QUOTE, AT, HYPHEN] = [0x22, 0x40, 0x2d];
const ENGLISH = (0x65 << 8) | 0x6e;

/** The first letters of a literal's language tag as a number, or 0 if it has none. */
function languageOf({ data: { termBytes, termOffsets } }: Graph, literal: number): number {
  const end = termOffsets[literal + 1];
  let at = end;
  while (termBytes[at - 1] !== QUOTE) at--;
  let language = 0;
  if (at < end && termBytes[at] === AT)
    while (++at < end && termBytes[at] !== HYPHEN) language = (language << 8) | termBytes[at];
  return language;
}

export const [UNTAGGED, MAIN, OTHER] = [0, 1, 2];

/**
 * Whether each literal is in the graph's main language. That is the commonest, or English where that is at least half
 * as common. It does not follow the reader's, so that a score is the same for everyone.
 */
export function findLanguages(graph: Graph): Uint8Array {
  const { start, end } = graph.literals;
  const counts = new Map<number, number>();
  for (let literal = start; literal < end; literal++) {
    const language = languageOf(graph, literal);
    if (language !== 0)
      counts.set(language, (counts.get(language) ?? 0) + (language === ENGLISH ? 2.001 : 1));
  }
  const languages = new Uint8Array(graph.nodeCount);
  const [main] = [...counts].sort((x, y) => y[1] - x[1]).at(0) ?? [];
  for (let literal = start; literal < end && counts.size > 1; literal++) {
    const language = languageOf(graph, literal);
    languages[literal] = language === 0 ? UNTAGGED : language === main ? MAIN : OTHER;
  }
  return languages;
}

import type { Graph } from '../graph/graph.ts';
import { degree, follow } from '../graph/links.ts';

const [QUOTE, AT, HYPHEN] = [0x22, 0x40, 0x2d];
/** `en` and `eng`. */
const ENGLISH = [0x656e, 0x656e67];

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

const [MAIN, OTHER] = [1, 2];

/**
 * A graph's main language: the commonest, or English where that is at least half as common. It does not follow the
 * reader's, so that a score is the same for everyone.
 */
export class MainLanguage {
  private readonly graph: Graph;
  /** `MAIN` or `OTHER` for each literal with a tag, if there are several languages. */
  private readonly marks: Uint8Array;
  /** The last answers, since a subject's literals are asked about one after another. */
  private spoken = { subject: -1, hasMain: false };
  private counted = { subject: -1, property: -1, share: 1 };

  constructor(graph: Graph) {
    const { start, end } = graph.literals;
    const counts = new Map<number, number>();
    for (let literal = start; literal < end; literal++) {
      const language = languageOf(graph, literal);
      if (language !== 0)
        counts.set(
          language,
          (counts.get(language) ?? 0) + degree(graph.in, literal) * (ENGLISH.includes(language) ? 2.001 : 1),
        );
    }
    const [main] = [...counts].sort((x, y) => y[1] - x[1]).at(0) ?? [];
    this.graph = graph;
    this.marks = new Uint8Array(graph.nodeCount);
    for (let literal = start; literal < end && counts.size > 1; literal++) {
      const language = languageOf(graph, literal);
      if (language !== 0) this.marks[literal] = language === main ? MAIN : OTHER;
    }
  }

  /** Whether the literal is in another language, while its subject is also described in the main one. */
  isTranslation(subject: number, literal: number): boolean {
    if (this.marks[literal] !== OTHER) return false;
    if (this.spoken.subject !== subject) {
      const { offsets, nodes } = this.graph.out;
      const values = nodes.subarray(offsets[subject], offsets[subject + 1]);
      this.spoken = { subject, hasMain: values.some((node) => this.marks[node] === MAIN) };
    }
    return this.spoken.hasMain;
  }

  /** The share of a property's values that are no translations. */
  originalShare(subject: number, property: number): number {
    if (this.counted.subject !== subject || this.counted.property !== property) {
      const values = follow(this.graph.out, subject, property);
      const originals = values.reduce((count, node) => count + Number(!this.isTranslation(subject, node)), 0);
      this.counted = { subject, property, share: originals / values.length };
    }
    return this.counted.share;
  }
}

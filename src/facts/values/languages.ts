import type { Graph } from '../../graph/graph.ts';
import { degree } from '../../graph/links.ts';

const [QUOTE, AT, HYPHEN] = [0x22, 0x40, 0x2d];
/** `mul` is for texts that are the same in every language; the others say that there is none or that it is unknown. */
const NEUTRAL = ['mul', 'und', 'zxx'];
/** English is the main language if it is at least half as common as any other. */
const ENGLISH_BONUS = 2.001;
const NONE = 0;

/** Where a literal's text ends in the graph's bytes. It starts one byte after its term does. */
export function textEnd({ data: { termBytes, termOffsets } }: Graph, literal: number): number {
  let end = termOffsets[literal + 1];
  while (termBytes[--end] !== QUOTE);
  return end;
}

/** The languages of a graph's texts. The main one does not follow the reader's, so that a score is the same for all. */
export class Languages {
  private readonly graph: Graph;
  /** Each language's shortest code. The first place is for texts without one. */
  private readonly codes: string[] = [''];
  /** For each literal, counted from the first, the place of its language. */
  private readonly places: Uint16Array;
  private readonly main: number;
  /** 1 for each language that some subject has without having the main one. */
  private readonly isNeeded: Uint8Array;

  constructor(graph: Graph) {
    const { start, end } = graph.literals;
    const byTag = new Map<number, number>([[0, NONE]]);
    const counts = [0];
    this.graph = graph;
    this.places = new Uint16Array(end - start);
    for (let literal = start; literal < end; literal++) {
      const tag = this.tagOf(literal);
      if (!byTag.has(tag)) byTag.set(tag, this.placeOf(tag));
      const place = (this.places[literal - start] = byTag.get(tag)!);
      if (place !== NONE) counts[place] = (counts[place] ?? 0) + degree(graph.in, literal);
    }
    const worths = this.codes.map((code, place) => counts[place] * (code === 'en' ? ENGLISH_BONUS : 1));
    this.main = worths.indexOf(Math.max(...worths));
    this.isNeeded = new Uint8Array(this.codes.length);
    const { offsets, nodes } = graph.out;
    for (let subject = 0; subject < graph.nodeCount && this.codes.length > 2; subject++) {
      if (this.hasMain(subject)) continue;
      for (let i = offsets[subject]; i < offsets[subject + 1]; i++) this.isNeeded[this.place(nodes[i])] = 1;
    }
  }

  /** '' for a text without a language. */
  codeOf(literal: number): string {
    return this.codes[this.place(literal)];
  }

  /** Whether the literal has a language, and not the main one. */
  isForeign(literal: number): boolean {
    const place = this.place(literal);
    return place !== NONE && place !== this.main;
  }

  /** Whether any two subjects that share the literal's language also share the main one. */
  isRedundant(literal: number): boolean {
    return this.isForeign(literal) && !this.isNeeded[this.place(literal)];
  }

  hasMain(subject: number): boolean {
    const { offsets, nodes } = this.graph.out;
    for (let i = offsets[subject]; i < offsets[subject + 1]; i++)
      if (this.place(nodes[i]) === this.main) return true;
    return false;
  }

  private place(node: number): number {
    return this.graph.isLiteral(node) ? this.places[node - this.graph.literals.start] : NONE;
  }

  /** The first three letters of a literal's tag as one number, since decoding each would take long. */
  private tagOf(literal: number): number {
    const { termBytes, termOffsets } = this.graph.data;
    const first = textEnd(this.graph, literal) + 2;
    const end = termBytes[first - 1] === AT ? Math.min(termOffsets[literal + 1], first + 3) : 0;
    let tag = 0;
    for (let at = first; at < end && termBytes[at] !== HYPHEN; at++) tag = (tag << 8) | termBytes[at];
    return tag;
  }

  private placeOf(tag: number): number {
    const written = String.fromCharCode(...[16, 8, 0].map((shift) => (tag >> shift) & 0xff).filter(Boolean));
    if (NEUTRAL.includes(written)) return NONE;
    // `eng` is `en`, and both `deu` and `ger` are `de`.
    const code = /^[a-z]{3}$/.test(written) ? new Intl.Locale(written).language : written;
    return this.codes.includes(code) ? this.codes.indexOf(code) : this.codes.push(code) - 1;
  }
}

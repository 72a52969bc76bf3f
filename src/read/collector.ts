import { GraphBuilder } from '../graph/builder.ts';
import { Graph, type GraphData, type Reified } from '../graph/graph.ts';
import { Interner } from '../graph/interner.ts';
import { isBlank, type Term } from '../graph/term.ts';
import { COLON, hasAt, toBytes, UNDERSCORE, type Bytes } from './bytes.ts';
import { Reifiers } from './reifiers.ts';
import type { Note } from './report.ts';
import type { Rows } from './rows.ts';

/**
 * Oxigraph renames blank nodes in every load, so labels cross batches as IRIs that begin with this. Either the IRI
 * stands in for the node, or a triple `_:x <akin-blank:label> <akin-blank:x>` says which label a renamed node had.
 */
export const BLANK_SCHEME = 'akin-blank:';
export const HAS_LABEL = `${BLANK_SCHEME}label`;

/** Gathers the batches of all files into one graph, and labels blank nodes `_:b0`, `_:b1`… as they first appear. */
export class Collector {
  /** The size of the distinct terms so far. */
  termBytes = 0;
  private readonly builder = new GraphBuilder();
  private termCount = 0;
  private nextBlank = 0;
  private labels = new Interner();
  /** The node for each id in `labels`, or -1 if no triple has used it yet. */
  private blanks: number[] = [];
  /** In the current batch: for each label that Oxigraph made up, the file's own label. Both are ids in `labels`. */
  private readonly renamed = new Map<number, number>();
  private readonly reifiers: Reifiers;
  /** The current file's `rdf:reifies` triples. A blank node is its id in `labels`, since it may have no node yet. */
  private reified: (Term | number)[][] = [];
  /** For each id in `labels` that has a node, the n of its `_:bn`. */
  private numbers: number[] = [];

  constructor(into?: GraphData, intoName?: string) {
    this.reifiers = new Reifiers(into);
    if (!into) return;
    this.builder.addGraph(into, intoName);
    const graph = new Graph(into);
    this.termBytes = into.termBytes.length;
    this.termCount = graph.nodeCount;
    this.nextBlank = graph.blanks.end - graph.blanks.start;
  }

  /** A triple that several batches hold counts once for each. */
  get triples(): number {
    return this.builder.size;
  }

  /** Blank node labels hold within one file, so those seen so far are forgotten. */
  startFile(): void {
    this.labels = new Interner();
    this.blanks = [];
    this.numbers = [];
    this.reified = [];
  }

  /** Ends a file that could be read. */
  endFile(name: string): void {
    const termOf = (part: Term | number): Term =>
      typeof part === 'string' ? part : `_:b${this.numbers[part] ?? ''}`;
    for (const parts of this.reified) this.reifiers.add(parts.map(termOf) as Reified<Term>, name);
  }

  add(parts: readonly Rows[]): void {
    this.renamed.clear();
    for (const { bytes, spans } of parts) {
      for (let i = 0; i < spans.length; i += 6) {
        if (!tellsLabel(bytes, spans, i)) continue;
        const label = this.labels.intern(bytes, spans[i + 4], spans[i + 5]);
        this.renamed.set(this.labels.intern(bytes, spans[i], spans[i + 1]), label);
      }
    }
    for (const { bytes, spans, reified = [] } of parts) {
      for (const terms of reified)
        this.reified.push(
          terms.map((term) =>
            isBlank(term) || term.startsWith(BLANK_SCHEME) ? this.labelOf(toBytes(term)) : term,
          ),
        );
      // A triple mostly has the subject of the one before, and often its property.
      for (let i = 0, subject = -1, property = -1; i < spans.length; i += 6) {
        if (tellsLabel(bytes, spans, i)) continue;
        subject = this.node(bytes, spans[i], spans[i + 1], subject);
        property = this.node(bytes, spans[i + 2], spans[i + 3], property);
        this.builder.add(subject, property, this.node(bytes, spans[i + 4], spans[i + 5], -1));
      }
    }
  }

  /** Ends one of the files that the user gave. An archive is one, whatever it holds. */
  endInput(name: string): void {
    this.builder.endFile(name);
  }

  finish(note: (note: Note) => void): GraphData {
    return this.reifiers.addTo(this.builder.finish(), note);
  }

  private labelOf(bytes: Bytes, start: number = 0, end: number = bytes.length): number {
    const seen = this.labels.intern(bytes, start, end);
    return this.renamed.get(seen) ?? seen;
  }

  private node(bytes: Bytes, start: number, end: number, likely: number): number {
    if ((bytes[start] === UNDERSCORE && bytes[start + 1] === COLON) || hasAt(bytes, start, BLANK_SCHEME)) {
      const label = this.labelOf(bytes, start, end);
      while (this.blanks.length <= label) this.blanks.push(-1);
      if (this.blanks[label] < 0) {
        this.numbers[label] = this.nextBlank;
        this.blanks[label] = this.builder.intern(`_:b${this.nextBlank++}`);
      }
      return this.blanks[label];
    }
    const id = this.builder.internBytes(bytes, start, end, likely);
    if (id >= this.termCount) {
      this.termCount = id + 1;
      this.termBytes += end - start;
    }
    return id;
  }
}

const tellsLabel = (bytes: Bytes, spans: Uint32Array, row: number): boolean =>
  hasAt(bytes, spans[row + 2], HAS_LABEL);

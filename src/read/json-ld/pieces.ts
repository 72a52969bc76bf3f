import { hasAt, OPEN_BRACE, OPEN_BRACKET, skipSpace, toText, type Bytes } from '../bytes.ts';
import { BLANK_SCHEME, HAS_LABEL } from '../collector.ts';
import { checkLimit } from '../limits.ts';
import type { Reading } from '../reading.ts';
import type { Inlined } from './contexts.ts';
import { childrenOf, commasIn, valueEnd, type Span } from './json-scan.ts';
import { partAt, type Part } from './parts.ts';
import type { Survey } from './survey.ts';

/** A top-level node. */
export interface Piece {
  /** Where it stands in the file. */
  span: Span;
  /** With its contexts written out. */
  text: string;
  /** The contexts of the objects in whose `@graph` it stands. Its neighbours there share the array. */
  outer: Inlined[];
  /** Its own `@graph`, if the nodes in that are pieces themselves. */
  graph?: Span;
}

export type ContextAt = Span & { inlined: Inlined };

const BLANK_LABEL = /(?<!\\)"_:([^"\\]*)"/g;

/** Cuts a JSON-LD file into nodes that Oxigraph can read one without the other. */
export class Pieces {
  private readonly bytes: Bytes;
  private readonly reading: Reading;
  private readonly contexts: ContextAt[];
  private readonly ends: Survey['ends'];

  constructor(bytes: Bytes, contexts: ContextAt[], ends: Survey['ends'], reading: Reading) {
    this.ends = ends;
    this.bytes = bytes;
    this.reading = reading;
    this.contexts = contexts;
  }

  /** Several documents may follow one another, as in JSON Lines. */
  *[Symbol.iterator](): Generator<Piece> {
    const { bytes } = this;
    const outer: Inlined[] = [];
    for (let start = skipSpace(bytes, 0); start < bytes.length;) {
      const end = this.ends.get(start) ?? valueEnd(bytes, start);
      yield* this.split({ start, end }, outer);
      start = skipSpace(bytes, end);
    }
  }

  /** The piece as a tree, for repairs. */
  partOf({ span, graph }: Piece): Part {
    return partAt(this.bytes, { start: span.start, end: span.end }, ({ start }) => {
      const context = this.contextAt(start);
      return context
        ? { context, text: context.text }
        : start === graph?.start
          ? { text: '[', parts: [] }
          : undefined;
    });
  }

  /** Opens arrays, and large objects with a `@graph`, whose name does not matter in the union of all graphs. */
  private *split(span: Span, outer: Inlined[]): Generator<Piece> {
    const { bytes } = this;
    if (bytes[span.start] === OPEN_BRACKET) {
      for (const item of childrenOf(bytes, span, this.ends)) yield* this.split(item, outer);
      return;
    }
    const large = span.end - span.start > this.reading.batchBytes && bytes[span.start] === OPEN_BRACE;
    const members = large ? [...childrenOf(bytes, span, this.ends)] : [];
    const [graph, context] = ['"@graph"', '"@context"'].map((key) =>
      members.find((member) => hasAt(bytes, member.key!.start, key)),
    );
    if (!graph) {
      const { limits } = this.reading;
      checkLimit(limits, 'statementBytes', span.end - span.start);
      if (span.end - span.start > limits.statementValues)
        checkLimit(limits, 'statementValues', commasIn(bytes, span));
      return yield { span, outer, text: this.textOf(span.start, span.end) };
    }
    const text = `${this.textOf(span.start, graph.start)}[]${this.textOf(graph.end, span.end)}`;
    yield { span, outer, text, graph };
    const inlined = context && this.contextAt(context.start);
    yield* this.split(graph, inlined ? [...outer, inlined] : outer);
  }

  private contextAt(start: number): Inlined | undefined {
    const context = this.contexts[this.firstContextFrom(start)];
    return context?.start === start ? context.inlined : undefined;
  }

  private firstContextFrom(start: number): number {
    let low = 0;
    for (let high = this.contexts.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.contexts[middle].start < start) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private textOf(start: number, end: number): string {
    const { bytes, contexts } = this;
    let text = '';
    for (let i = this.firstContextFrom(start); contexts[i]?.start < end; start = contexts[i++].end) {
      text += toText(bytes, start, contexts[i].start) + contexts[i].inlined.text;
      checkLimit(this.reading.limits, 'statementBytes', text.length);
    }
    return text + toText(bytes, start, end);
  }
}

/** Neighbouring nodes as one document, which also tells its blank nodes' labels. */
export function documentOf(outer: readonly Inlined[], texts: readonly string[]): string {
  const nodes = outer.reduceRight(
    (inner, { text }) => `{"@context":${text},"@graph":[${inner}]}`,
    texts.filter(Boolean).join(',') || '{}',
  );
  const labels = new Set(Array.from(nodes.matchAll(BLANK_LABEL), ([, label]) => label));
  const labelling = Array.from(
    labels,
    (label) => `,{"@id":"_:${label}","${HAS_LABEL}":{"@id":"${BLANK_SCHEME}${label}"}}`,
  );
  return `[${nodes}${labelling.join('')}]`;
}

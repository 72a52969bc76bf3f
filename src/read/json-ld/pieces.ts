import { countLines, hasAt, OPEN_BRACE, OPEN_BRACKET, skipSpace, toText, type Bytes } from '../bytes.ts';
import { BLANK_SCHEME, HAS_LABEL } from '../collector.ts';
import { checkLimit } from '../limits.ts';
import type { Reading } from '../reading.ts';
import { messageOf } from '../refusal.ts';
import type { ContextInliner } from './contexts.ts';
import { childrenOf, damagedJson, valueEnd, type Span } from './json-scan.ts';

/** A top-level node, complete with the contexts around it. */
export interface Piece {
  /** Where it stands in the file. */
  span: Span;
  text: string;
  /** What to put before and after it, shared with its neighbours. */
  around: [before: string, after: string];
}

const BLANK_LABEL = /(?<!\\)"_:([^"\\]*)"/g;

/** Cuts a JSON-LD file into nodes that Oxigraph can read one without the other. */
export class Pieces {
  private readonly bytes: Bytes;
  private readonly reading: Reading;
  private readonly contexts: (Span & { text: string })[];

  constructor(bytes: Bytes, contexts: Span[], inliner: ContextInliner, reading: Reading) {
    this.bytes = bytes;
    this.reading = reading;
    this.contexts = contexts.map((span) => {
      try {
        // As many lines as before, so that Oxigraph's line numbers hold.
        const padding = '\n'.repeat(countLines(bytes, span.start, span.end));
        return { ...span, text: inliner.inline(toText(bytes, span.start, span.end)) + padding };
      } catch (error) {
        throw error instanceof SyntaxError
          ? damagedJson(bytes, span.start, `in the @context, ${messageOf(error)}`)
          : error;
      }
    });
  }

  /** Several documents may follow one another, as in JSON Lines. */
  *[Symbol.iterator](): Generator<Piece> {
    const { bytes } = this;
    const around: Piece['around'] = ['', ''];
    for (let start = skipSpace(bytes, 0); start < bytes.length;) {
      if (bytes[start] !== OPEN_BRACE && bytes[start] !== OPEN_BRACKET) {
        throw damagedJson(bytes, start, 'text follows the end of the document');
      }
      const end = valueEnd(bytes, start);
      yield* this.split({ start, end }, around);
      start = skipSpace(bytes, end);
    }
  }

  /** Opens arrays, and large objects with a `@graph`, whose name does not matter in the union of all graphs. */
  private *split(span: Span, around: Piece['around']): Generator<Piece> {
    const { bytes } = this;
    if (bytes[span.start] === OPEN_BRACKET) {
      for (const item of childrenOf(bytes, span)) yield* this.split(item, around);
      return;
    }
    const large = span.end - span.start > this.reading.batchBytes && bytes[span.start] === OPEN_BRACE;
    const members = large ? [...childrenOf(bytes, span)] : [];
    const [graph, context] = ['"@graph"', '"@context"'].map((key) =>
      members.find((member) => hasAt(bytes, member.key!.start, key)),
    );
    if (!graph) {
      checkLimit(this.reading.limits, 'statementBytes', span.end - span.start);
      return yield { span, around, text: this.textOf(span.start, span.end) };
    }
    yield {
      span,
      around,
      text: `${this.textOf(span.start, graph.start)}[]${this.textOf(graph.end, span.end)}`,
    };
    const before = context && `${around[0]}{"@context":${this.textOf(context.start, context.end)},"@graph":[`;
    yield* this.split(graph, before ? [before, `]}${around[1]}`] : around);
  }

  /** With the contexts written out. */
  private textOf(start: number, end: number): string {
    const { bytes, contexts } = this;
    let low = 0;
    for (let high = contexts.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (contexts[middle].start < start) low = middle + 1;
      else high = middle;
    }
    let text = '';
    for (; contexts[low]?.start < end; start = contexts[low++].end) {
      text += toText(bytes, start, contexts[low].start) + contexts[low].text;
      checkLimit(this.reading.limits, 'statementBytes', text.length);
    }
    return text + toText(bytes, start, end);
  }
}

/** Neighbouring pieces as one document, which also tells its blank nodes' labels. */
export function documentOf(batch: Piece[]): string {
  const [before, after] = batch[0].around;
  const nodes = before + batch.map((piece) => piece.text).join(',') + after;
  const labels = new Set(Array.from(nodes.matchAll(BLANK_LABEL), ([, label]) => label));
  const labelling = Array.from(
    labels,
    (label) => `,{"@id":"_:${label}","${HAS_LABEL}":{"@id":"${BLANK_SCHEME}${label}"}}`,
  );
  return `[${nodes}${labelling.join('')}]`;
}

import {
  COLON,
  countLines,
  hasAt,
  join,
  OPEN_BRACE,
  OPEN_BRACKET,
  skipSpace,
  toText,
  UNDERSCORE,
  type Bytes,
  type Chunks,
} from '../bytes.ts';
import { BLANK_SCHEME, HAS_LABEL } from '../collector.ts';
import { checkLimit } from '../limits.ts';
import { describeJson } from '../not-rdf.ts';
import { isRejection, parse, type Syntax } from '../parse.ts';
import type { Reading } from '../reading.ts';
import { messageOf, NotRdf } from '../refusal.ts';
import { shorten } from '../report.ts';
import type { Rows } from '../rows.ts';
import { ContextInliner, type ContextSources } from './contexts.ts';
import { childrenOf, damagedJson, survey, valueEnd, type Span } from './json-scan.ts';

/** A top-level node, complete with the contexts around it. */
interface Piece {
  /** Where it stands in the file. */
  span: Span;
  text: string;
  /** What to put before and after it, shared with its neighbours. */
  around: [before: string, after: string];
}

const BLANK_LABEL = /(?<!\\)"_:([^"\\]*)"/g;

/** Reads JSON-LD in batches of top-level nodes. The file is held whole, because its context may come last. */
export async function readJsonLd(chunks: Chunks, sources: ContextSources, reading: Reading): Promise<string> {
  const parts: Bytes[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    checkLimit(reading.limits, 'jsonBytes', (size += chunk.length));
    parts.push(chunk);
  }
  await new JsonLdReader(join(parts.splice(0)), sources, reading).read();
  return 'JSON-LD';
}

class JsonLdReader {
  private readonly bytes: Bytes;
  private readonly reading: Reading;
  private readonly keys: Set<string>;
  private readonly contexts: (Span & { text: string })[];
  private readonly undefinedKeys = new Map<string, number>();
  private anyTriples = false;

  constructor(bytes: Bytes, sources: ContextSources, reading: Reading) {
    this.bytes = bytes;
    this.reading = reading;
    const { keys, contexts } = survey(bytes, reading.limits);
    this.keys = keys;
    if (![...keys].some((key) => /^@(context|id|graph|type)$/.test(key)))
      throw new NotRdf(describeJson(keys));
    const inliner = new ContextInliner(sources, keys, reading);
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

  async read(): Promise<void> {
    const { bytes } = this;
    const batch: Piece[] = [];
    let length = 0;
    // Several documents may follow one another, as in JSON Lines.
    for (let start = skipSpace(bytes, 0); start < bytes.length;) {
      if (bytes[start] !== OPEN_BRACE && bytes[start] !== OPEN_BRACKET)
        throw damagedJson(bytes, start, 'text follows the end of the document');
      const end = valueEnd(bytes, start);
      for (const piece of this.split({ start, end }, ['', ''])) {
        if (batch.length > 0 && (length >= this.reading.batchBytes || piece.around !== batch[0].around)) {
          await this.loadAhead(batch.splice(0), length);
          length = 0;
        }
        batch.push(piece);
        length += piece.text.length;
      }
      start = skipSpace(bytes, end);
    }
    if (batch.length > 0) await this.loadAhead(batch, length);
    await this.reading.pipeline.drain();
    if (!this.anyTriples) throw new NotRdf(describeJson(this.keys));
    for (const [key, count] of this.undefinedKeys) {
      const cause = `The @context does not define this key, so ${count === 1 ? 'its value is' : `its ${count} values are`} not RDF.`;
      this.reading.notify({ action: 'skipped', text: `"${key}"`, cause });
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

  private get syntax(): Syntax {
    return { format: 'jsonld', base: this.reading.base };
  }

  private loadAhead(batch: Piece[], size: number): Promise<void> {
    return this.reading.pipeline.push(
      size,
      () => documentOf(batch),
      this.syntax,
      (rows) => (rows ? this.take(rows, batch) : this.load(batch)),
    );
  }

  private load(batch: Piece[]): void {
    const rows = parse(documentOf(batch), this.syntax, this.reading.notify);
    if (!isRejection(rows)) return this.take(rows, batch);
    // One by one, to say where the fault is.
    if (batch.length > 1) return batch.forEach((piece) => this.load([piece]));
    const cause = shorten(rows.cause.replace(/\.$/, ''));
    const [{ span, around }] = batch;
    if (!rows.line) throw damagedJson(this.bytes, span.start, `${cause}, in the object that begins there`);
    throw damagedJson(this.bytes, span.start, cause, rows.line - around[0].split('\n').length);
  }

  private take(rows: Rows[], batch: Piece[]): void {
    const kept = rows.map((part) => this.withoutUndefinedKeys(part));
    this.anyTriples ||= kept.some(({ spans }) => spans.length > 0);
    this.reading.accept(kept, batch[batch.length - 1].span.start / this.bytes.length);
  }

  /** Being lenient, Oxigraph makes a property of any key. */
  private withoutUndefinedKeys({ bytes, spans }: Rows): Rows {
    let length = 0;
    for (let row = 0; row < spans.length; row += 6) {
      const [start, end] = [spans[row + 2], spans[row + 3]];
      let colon = start;
      while (colon < end && bytes[colon] !== COLON) colon++;
      if (colon < end && bytes[start] !== UNDERSCORE) {
        if (length < row) spans.copyWithin(length, row, row + 6);
        length += 6;
      } else {
        const key = toText(bytes, start, end);
        this.undefinedKeys.set(key, (this.undefinedKeys.get(key) ?? 0) + 1);
      }
    }
    return { bytes, spans: spans.subarray(0, length) };
  }
}

function documentOf(batch: Piece[]): string {
  const [before, after] = batch[0].around;
  const nodes = before + batch.map((piece) => piece.text).join(',') + after;
  const labels = new Set(Array.from(nodes.matchAll(BLANK_LABEL), ([, label]) => label));
  const labelling = Array.from(
    labels,
    (label) => `,{"@id":"_:${label}","${HAS_LABEL}":{"@id":"${BLANK_SCHEME}${label}"}}`,
  );
  return `[${nodes}${labelling.join('')}]`;
}

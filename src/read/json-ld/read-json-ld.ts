import { COLON, join, toText, UNDERSCORE, type Bytes, type Chunks } from '../bytes.ts';
import { checkLimit } from '../limits.ts';
import { describeJson } from '../not-rdf.ts';
import { isRejection, parse, type Syntax } from '../parse.ts';
import type { Reading } from '../reading.ts';
import { NotRdf } from '../refusal.ts';
import { shorten } from '../report.ts';
import type { Rows } from '../rows.ts';
import { ContextInliner, type ContextSources } from './contexts.ts';
import { damagedJson, survey } from './json-scan.ts';
import { documentOf, Pieces, type Piece } from './pieces.ts';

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
  private readonly pieces: Pieces;
  private readonly undefinedKeys = new Map<string, number>();
  private anyTriples = false;

  constructor(bytes: Bytes, sources: ContextSources, reading: Reading) {
    this.bytes = bytes;
    this.reading = reading;
    const { keys, contexts } = survey(bytes, reading.limits);
    this.keys = keys;
    if (![...keys].some((key) => /^@(context|id|graph|type)$/.test(key)))
      throw new NotRdf(describeJson(keys));
    this.pieces = new Pieces(bytes, contexts, new ContextInliner(sources, keys, reading), reading);
  }

  async read(): Promise<void> {
    const batch: Piece[] = [];
    let length = 0;
    for (const piece of this.pieces) {
      if (batch.length > 0 && (length >= this.reading.batchBytes || piece.around !== batch[0].around)) {
        await this.loadAhead(batch.splice(0), length);
        length = 0;
      }
      batch.push(piece);
      length += piece.text.length;
    }
    if (batch.length > 0) await this.loadAhead(batch, length);
    await this.reading.pipeline.drain();
    if (!this.anyTriples) throw new NotRdf(describeJson(this.keys));
    for (const [key, count] of this.undefinedKeys) {
      const cause = `The @context does not define this key, so ${count === 1 ? 'its value is' : `its ${count} values are`} not RDF.`;
      this.reading.notify({ action: 'skipped', text: `"${key}"`, cause });
    }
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

import { hasAt, toBytesInOnePass, toText, type Bytes, type Chunks } from '../bytes.ts';
import { checkLimit } from '../limits.ts';
import { isRejection, parse, type Syntax } from '../parse.ts';
import type { Reading } from '../reading.ts';
import { sentence } from '../report.ts';
import type { Rows } from '../rows.ts';
import { salvage, type Anatomy } from '../salvage.ts';
import { documentOf, namesBlankNodes } from './frame.ts';
import { isElement, write, type XmlElement } from './markup.ts';
import { tidied, type Piece } from './piece.ts';
import { Splitter } from './splitter.ts';
import { RESERVED } from './tidy.ts';

const ELEMENTS: Anatomy<XmlElement> = {
  partsOf: ({ children }) => children.filter(isElement),
  withParts: (element, children) => ({ ...element, children }),
  governing: () => [],
};

/** Reads RDF/XML in batches of whole top-level elements, each under a copy of the root. */
export async function readXml(chunks: Chunks, reading: Reading): Promise<string> {
  const { batchBytes, limits } = reading;
  const splitter = new Splitter(reading);
  const loader = new XmlLoader(reading);
  let wanted = batchBytes;
  for await (const text of withLineFeeds(chunks)) {
    if ((splitter.rest += text).length < wanted) continue;
    await loader.loadAhead(splitter.split(false));
    const { length } = splitter.rest;
    checkLimit(limits, 'statementBytes', length);
    // Doubling keeps a very long element from being scanned again for every chunk.
    wanted = Math.min(Math.max(batchBytes, length * 2), limits.statementBytes + 1);
  }
  await loader.loadAhead(splitter.split(true));
  await reading.pipeline.drain();
  return 'RDF/XML';
}

/** XML reads every kind of line end as LF. Oxigraph does not. */
async function* withLineFeeds(chunks: Chunks): AsyncGenerator<string> {
  let afterReturn = false;
  for await (const chunk of chunks) {
    const text = toText(chunk);
    if (text === '') continue;
    const rest = afterReturn && text[0] === '\n' ? text.slice(1) : text;
    yield rest.includes('\r') ? rest.replace(/\r\n?/g, '\n') : rest;
    afterReturn = text.endsWith('\r');
  }
}

/** As bytes, which reach a parse worker and Oxigraph faster than a string does. */
const bytesOf = (batch: Piece[]): Bytes =>
  toBytesInOnePass(documentOf(batch[0].frame, batch.map(({ text }) => text).join('')));

/** The documents of a joined file may share a batch if their roots are alike, but not their blank node labels. */
const fits = (piece: Piece, { frame }: Piece): boolean =>
  piece.frame === frame || (piece.frame.opening === frame.opening && !namesBlankNodes(piece.text));

class XmlLoader {
  private readonly reading: Reading;
  private readonly syntax: Syntax;
  /** The causes of the guesses that have been reported. */
  private readonly guesses = new Set<string>();

  constructor(reading: Reading) {
    this.reading = reading;
    this.syntax = { format: 'rdf', base: reading.base };
  }

  async loadAhead(pieces: Iterable<Piece>): Promise<void> {
    const waiting: Piece[] = [];
    let size = 0;
    const flush = async (): Promise<void> => {
      const batch = waiting.splice(0);
      await this.reading.pipeline.push(
        size,
        () => bytesOf(batch),
        this.syntax,
        (rows) => (rows ? this.take(rows, batch) : this.load(batch)),
      );
      size = 0;
    };
    for (const piece of pieces) {
      if (waiting.length > 0 && (size >= this.reading.batchBytes * 2 || !fits(piece, waiting[0])))
        await flush();
      waiting.push(piece);
      size += piece.text.length;
    }
    if (waiting.length > 0) await flush();
  }

  /** A rejected batch is tidied, and if that is not enough, halved until the faulty element stands alone. */
  private load(batch: Piece[]): void {
    const rows = parse(bytesOf(batch), this.syntax, this.reading.notify);
    if (!isRejection(rows)) return this.take(rows, batch);
    if (batch.some((piece) => piece.text && !piece.tidied))
      return this.load(batch.map((piece) => tidied(piece, this.reading.limits)));
    if (batch.length === 1) return this.loadRest(batch[0]);
    this.load(batch.slice(0, batch.length >> 1));
    this.load(batch.slice(batch.length >> 1));
  }

  /** Loads as much of a piece as Oxigraph accepts. */
  private loadRest(piece: Piece): void {
    this.take([], [piece]);
    if (!piece.tidied) return;
    const { elements, flaws } = piece.tidied;
    const parseAlone = (element: XmlElement): ReturnType<typeof parse> =>
      parse(documentOf(piece.frame, write(element)), this.syntax, () => {});
    const objectionTo = (element: XmlElement): string | undefined => {
      const rows = parseAlone(element);
      return isRejection(rows) ? rows.cause : undefined;
    };
    for (const element of elements) {
      const { kept, lost } = salvage(element, objectionTo, ELEMENTS);
      for (const { part, cause } of lost) flaws.add(part.at, 'skipped', sentence(cause));
      const rows = kept ? parseAlone(kept) : [];
      if (!isRejection(rows)) this.take(rows, [{ ...piece, findings: flaws.take() }]);
    }
  }

  private take(rows: Rows[], batch: Piece[]): void {
    const tidiedOnes = batch.filter((piece) => piece.findings);
    for (const finding of tidiedOnes.flatMap(({ findings }) => findings ?? [])) {
      // A prefix is guessed wherever it is used, and told once.
      if (this.guesses.has(finding.cause)) continue;
      if (finding.action === 'guessed') this.guesses.add(finding.cause);
      this.reading.notify(finding);
    }
    for (const { bytes, spans } of tidiedOnes.length > 0 ? rows : []) {
      for (let i = 2; i < spans.length; i += 6)
        if (hasAt(bytes, spans[i], RESERVED)) spans[i] += RESERVED.length;
    }
    this.reading.accept(rows);
  }
}

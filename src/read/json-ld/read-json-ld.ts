import { join, toText, type Bytes, type Chunks } from '../bytes.ts';
import { checkLimit } from '../limits.ts';
import { describeJson } from '../not-rdf.ts';
import { isRejection, parse, type Syntax } from '../parse.ts';
import type { Reading } from '../reading.ts';
import { NotRdf, Refusal } from '../refusal.ts';
import { located, sentence, type Finding, type Notify } from '../report.ts';
import type { Rows } from '../rows.ts';
import { salvage } from '../salvage.ts';
import { ContextInliner, type ContextSources } from './contexts.ts';
import { Findings } from './findings.ts';
import { CUT_OFF, mendSyntax } from './mend-syntax.ts';
import { anatomyOf, write, type Part } from './parts.ts';
import { documentOf, Pieces, type ContextAt, type Piece } from './pieces.ts';
import { survey, type Survey } from './survey.ts';
import type { Terms } from './terms.ts';
import { tidy } from './tidy.ts';

/** Reads JSON-LD in batches of top-level nodes. The file is held whole, because its context may come last. */
export async function readJsonLd(chunks: Chunks, sources: ContextSources, reading: Reading): Promise<string> {
  const { limits } = reading;
  const parts: Bytes[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    checkLimit(limits, 'jsonBytes', (size += chunk.length));
    parts.push(chunk);
  }
  let bytes = join(parts.splice(0));
  const start = toText(bytes, 0, Math.min(bytes.length, 2000));
  let damage: Finding | undefined;
  const notify: Notify = (finding) => {
    if (finding.action === 'skipped' || finding.cause.includes(CUT_OFF)) damage ??= finding;
    reading.notify(finding);
  };
  const found = survey(bytes, limits) ?? survey((bytes = mendSyntax(bytes, limits, notify)), limits);
  if (!found) throw new Refusal('is JSON that is damaged beyond repair. Export it again.');
  if (isJsonLd(found.keys) && (await new JsonLdReader(bytes, found, sources, reading).read()))
    return 'JSON-LD';
  // What is left of a damaged file may look like a context alone, or like plain JSON.
  if (damage && (isJsonLd(found.keys) || /"@[cgi]/.test(start)))
    throw new Refusal(
      `is JSON-LD that breaks before its first triple. ${located(damage)} Export or download it again.`,
    );
  throw new NotRdf(describeJson(found.keys));
}

/** JSON-LD needs no context if its keys are IRIs. RDF/JSON has such keys too, but its values have a `type`. */
function isJsonLd(keys: ReadonlySet<string>): boolean {
  if (['@context', '@id', '@graph', '@type'].some((key) => keys.has(key))) return true;
  const fitting = [...keys].filter((key) => /^(https?:\/\/|urn:|@(value|list|language)$)/.test(key));
  return fitting.length > 0 && fitting.length >= keys.size / 2 && !(keys.has('type') && keys.has('value'));
}

/** A piece, and its tree once it has been tidied. */
type Node = Piece & { tidied?: { part?: Part } };

class JsonLdReader {
  private readonly bytes: Bytes;
  private readonly reading: Reading;
  private readonly syntax: Syntax;
  private readonly survey: Survey;
  private readonly terms: Terms;
  private readonly pieces: Pieces;
  private readonly findings: Findings;
  private anyTriples = false;
  private anyLost = false;

  constructor(bytes: Bytes, found: Survey, sources: ContextSources, reading: Reading) {
    this.bytes = bytes;
    this.reading = reading;
    this.syntax = { format: 'jsonld', base: reading.base };
    const inliner = new ContextInliner(sources, found.keys, reading);
    const { terms } = inliner;
    const contexts: ContextAt[] = [];
    // Outer ones first, since they may say that an inner one is just part of a JSON literal.
    for (const { start, end, path } of found.contexts.toSorted((a, b) => a.path.length - b.path.length)) {
      if (path.some((key) => terms.literal.has(key) || terms.meaningOf(key) === '@value')) continue;
      contexts.push({ start, end, inlined: inliner.inline(toText(bytes, start, end)) });
    }
    const hidesValues = [...terms.aliases.values()].some((keyword) => /^@(value|language)$/.test(keyword));
    this.survey = hidesValues ? survey(bytes, reading.limits, terms.aliases)! : found;
    this.terms = terms;
    this.pieces = new Pieces(
      bytes,
      contexts.sort((a, b) => a.start - b.start),
      found.ends,
      reading,
    );
    this.findings = new Findings(bytes, reading.notify);
  }

  /** Says whether there was anything to read. */
  async read(): Promise<boolean> {
    const { doubtful } = this.survey;
    const batch: Node[] = [];
    let length = 0;
    let next = 0;
    for (const piece of this.pieces) {
      if (batch.length > 0 && (length >= this.reading.batchBytes || piece.outer !== batch[0].outer)) {
        await this.loadAhead(batch.splice(0), length);
        length = 0;
      }
      while (doubtful[next] < piece.span.start) next++;
      batch.push(doubtful[next] < piece.span.end ? this.tidied(piece) : piece);
      length += piece.text.length;
    }
    if (batch.length > 0) await this.loadAhead(batch, length);
    await this.reading.pipeline.drain();
    this.findings.finish();
    return this.anyTriples || this.anyLost;
  }

  private loadAhead(batch: Node[], size: number): Promise<void> {
    return this.reading.pipeline.push(
      size,
      () => textOf(batch),
      this.syntax,
      (rows) => (rows ? this.take(rows, batch) : this.load(batch)),
    );
  }

  private tidied(node: Node): Node {
    if (node.tidied) return node;
    const part = tidy(this.pieces.partOf(node), this.terms, this.findings);
    return { ...node, tidied: { part } };
  }

  /** A rejected batch is tidied, and if that is not enough, halved until the faulty node stands alone. */
  private load(batch: Node[]): void {
    const rows = parse(textOf(batch), this.syntax, this.reading.notify);
    if (!isRejection(rows)) return this.take(rows, batch);
    if (batch.some((node) => !node.tidied)) return this.load(batch.map((node) => this.tidied(node)));
    if (batch.length === 1) return this.loadRest(batch[0]);
    this.load(batch.slice(0, batch.length >> 1));
    this.load(batch.slice(batch.length >> 1));
  }

  /** Loads as much of a node as Oxigraph accepts. */
  private loadRest(node: Node): void {
    const whole = node.tidied?.part;
    if (!whole) return;
    const objectionTo = (part: Part): string | undefined => {
      const rows = parse(documentOf(node.outer, [write(part)]), this.syntax, () => {});
      return isRejection(rows) ? rows.cause : undefined;
    };
    const { kept, lost } = salvage(whole, objectionTo, anatomyOf(this.terms));
    for (const { part, cause } of lost) {
      const isEmpty = part.key !== undefined && /^(null|""|\[\]|\{\})$/.test(write(part));
      if (isEmpty) this.findings.note(part, 'repaired', `An empty ${part.key} was ignored.`);
      else this.findings.note(part, 'skipped', sentence(cause));
      // Other nodes may have the same context, and need not find its faults again.
      if (part.context && objectionTo({ at: part.at, text: '{', parts: [part] })) part.context.text = '[]';
      this.anyLost = true;
    }
    if (!kept) return;
    keepContexts(kept);
    const rows = parse(documentOf(node.outer, [write(kept)]), this.syntax, this.reading.notify);
    if (!isRejection(rows)) this.take(rows, [node]);
  }

  private take(rows: Rows[], batch: Node[]): void {
    const source = { start: batch[0].span.start, end: Math.max(batch[0].span.end, batch.at(-1)!.span.end) };
    const kept = rows.map((part) => this.findings.withoutUndefinedKeys(part, source));
    this.anyTriples ||= kept.some(({ spans }) => spans.length > 0);
    this.reading.accept(kept, batch.at(-1)!.span.start / this.bytes.length);
  }
}

const textOf = (batch: Node[]): string =>
  documentOf(
    batch[0].outer,
    batch.map(({ text, tidied }) => (tidied ? (tidied.part ? write(tidied.part) : '') : text)),
  );

/** Has the contexts that were mended stay so for all nodes. */
function keepContexts(part: Part): void {
  if (part.context) part.context.text = write(part);
  else part.parts?.forEach(keepContexts);
}

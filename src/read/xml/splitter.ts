import { checkLimit } from '../limits.ts';
import { describeXml } from '../not-rdf.ts';
import type { Reading } from '../reading.ts';
import { NotRdf } from '../refusal.ts';
import type { Finding } from '../report.ts';
import { countOf } from '../utf8.ts';
import type { Scope } from './attributes.ts';
import { Envelope } from './envelope.ts';
import { DOCTYPE, entitiesOf, frameOf, isLoneNode, isWrapper, WRAPPER_TAG, type Frame } from './frame.ts';
import { localOf, type Flaw, type XmlElement } from './markup.ts';
import { Flaws, pieceOf, type Piece } from './piece.ts';
import { plainEnd } from './plain.ts';
import { tidy } from './tidy.ts';
import { matchAt, readToken, type Source, type Token } from './tokens.ts';
import { CUT_OFF, readElement, XML_DECLARATION } from './tree.ts';

/** So that gigabytes of XML with no RDF are refused at once. */
const MOST_TAGS_BEFORE_RDF = 100_000;
const NOT_SPACE = /\S/g;
/** In GeoNames' dump, each document follows a line with its address. */
const ADDRESS = /^https?:\/\/\S+\s*$/;

/**
 * Cuts RDF/XML that arrives bit by bit into top-level elements. Several documents may follow one another,
 * or lie inside XML of another kind.
 */
export class Splitter {
  /** What has arrived and is not split yet. */
  rest = '';
  private line = 1;
  private readonly reading: Reading;
  private readonly fileScope: Scope;
  private frame: Frame;
  /** Where the text stands in relation to the current document's root. */
  private place: 'before' | 'inside' | 'after' = 'before';
  /** Whether that root is `rdf:RDF`, rather than the document's only node. */
  private wrapped = false;
  private entities = new Map<string, string>();
  private secondDocument?: number;
  /** The XML of another kind that the file is, if it did not begin with RDF. */
  private envelope?: Envelope;

  constructor(reading: Reading) {
    this.reading = reading;
    this.fileScope = new Map([['xml:base', reading.base]]);
    this.frame = frameOf(
      undefined,
      { scope: this.fileScope, entities: this.entities, document: 0 },
      reading.base,
      () => {},
    );
  }

  /** The pieces that are complete. `final` says that no more text follows. */
  *split(final: boolean): Generator<Piece> {
    const { rest: text } = this;
    const { limits } = this.reading;
    let done = 0;
    let counted = 0;
    for (NOT_SPACE.lastIndex = 0; NOT_SPACE.test(text); NOT_SPACE.lastIndex = done) {
      const at = NOT_SPACE.lastIndex - 1;
      const line = this.line + countOf('\n', text.slice(counted, at));
      const mayBePlain = this.place === 'inside' && text[at] === '<' && !matchAt(WRAPPER_TAG, text, at);
      const plain = mayBePlain && plainEnd(text, at, limits);
      if (plain === 'incomplete' && !final) break;
      const [piece, end] =
        typeof plain === 'number'
          ? [{ text: text.slice(at, plain), frame: this.frame, line }, plain]
          : (this.readOther(text, at, line, final) ?? []);
      if (!piece || !end) break;
      checkLimit(limits, 'statementBytes', end - at);
      [this.line, counted, done] = [line, at, end];
      if (piece.text || piece.findings?.length) yield piece;
    }
    this.line += countOf('\n', text.slice(counted, done));
    this.rest = text.slice(done);
    if (final) yield { text: '', frame: this.frame, line: this.line, findings: this.lastFindings() };
  }

  private lastFindings(): Finding[] {
    const findings: Finding[] = [];
    const { envelope } = this;
    if (envelope && this.frame.document === 0) throw new NotRdf(describeXml(envelope.root));
    if (envelope) {
      const { document } = this.frame;
      const held = document === 1 ? 'rdf:RDF element' : `${document.toLocaleString('en')} rdf:RDF elements`;
      const cause = `This is XML with the root element <${envelope.root}>. All but its ${held} was left out.`;
      findings.push({ action: 'skipped', cause });
    } else if (this.secondDocument) {
      const cause = `The file joins ${this.frame.document.toLocaleString('en')} XML documents; each was read.`;
      findings.push({ action: 'repaired', line: this.secondDocument, cause });
    }
    const text = this.rest.trim();
    const line = this.line + countOf('\n', this.rest.trimEnd());
    if (text || this.place === 'inside' || (envelope?.isOpen && !/html/i.test(envelope.root)))
      findings.push({ action: text ? 'skipped' : 'repaired', line, text, cause: CUT_OFF });
    return findings;
  }

  /** Reads anything but a plain element. Gives nothing, and changes nothing, if the text ends first. */
  private readOther(
    text: string,
    at: number,
    line: number,
    final: boolean,
  ): [Piece, end: number] | undefined {
    const flaws = new Flaws(text, at, line);
    const source: Source = { text, final, entities: this.entities, flaw: flaws.add };
    const read = (end: number, elements: XmlElement[] = []): [Piece, number] => [
      pieceOf(elements, this.frame, line, flaws),
      end,
    ];
    if (/^<!doctype/i.test(text.slice(at, at + 9))) {
      if (this.frame.document === 0 && /^<!doctype\s+html/i.test(text.slice(at, at + 99)))
        this.envelope ??= this.envelopeOf('html');
      const doctype = matchAt(DOCTYPE, text, at)?.[0];
      if (doctype) {
        this.beginProlog(at, flaws.add);
        this.entities = entitiesOf(doctype, at, flaws.add);
        return read(at + doctype.length);
      }
      if (!final) return undefined;
    }
    const token = readToken(source, at);
    if (!token) return undefined;
    const isFirstRoot = token.kind === 'start' && this.frame.document === 0 && !this.envelope;
    if (isFirstRoot && !isWrapper(token.element) && !isLoneNode(token.element, this.reading.name, text))
      this.envelope = this.envelopeOf(token.element.name);
    const outer = this.place === 'inside' ? this.frame.scope : this.envelope?.scope;
    const begins = token.kind === 'start' && isWrapper(token.element, outer);
    if (this.envelope && this.place !== 'inside' && !begins) {
      this.envelope.pass(token);
      if (this.frame.document === 0 && this.envelope.tags > MOST_TAGS_BEFORE_RDF)
        throw new NotRdf(describeXml(this.envelope.root));
      return [{ text: '', frame: this.frame, line }, token.end];
    }
    if (token.kind === 'text') {
      const { text: content, aside = '' } = token.node;
      if (XML_DECLARATION.test(aside)) this.beginProlog(at, flaws.add);
      else if (content.trim() && !(this.place !== 'inside' && ADDRESS.test(content)))
        flaws.add(at, 'skipped', 'This text stands outside any node, where it is the value of nothing.');
    } else if (token.kind === 'end') {
      if (localOf(token.name) === 'RDF') this.place = 'after';
      else flaws.add(at, 'repaired', `</${token.name}> closes nothing, and was ignored.`);
    } else if (begins) {
      this.beginDocument(token.element, line, flaws.add, outer);
      this.place = token.empty ? 'after' : 'inside';
    } else {
      const node = this.readNode(source, token, line);
      return node && read(node.end, node.elements);
    }
    return read(token.end);
  }

  private readNode(
    source: Source,
    token: Token & { kind: 'start' },
    line: number,
  ): { elements: XmlElement[]; end: number } | undefined {
    const { name, at } = token.element;
    const isRoot = this.place === 'before' || (this.place === 'after' && !this.wrapped);
    const isRdf = !isRoot || isLoneNode(token.element, this.reading.name, source.text);
    const parsed = readElement(source, token, this.reading.limits);
    if (!parsed) return undefined;
    const { element, end } = parsed;
    if (!isRdf) source.flaw(at, 'skipped', `This document ${describeXml(name)}`);
    else if (isRoot) this.beginDocument(token.element, line, source.flaw);
    else if (this.place === 'after')
      source.flaw(at, 'repaired', 'This comes after the root has ended; read too.');
    if (isRoot || parsed.cutOff) this.place = 'after';
    return { elements: element && isRdf ? tidy(element, this.frame.scope, source.flaw) : [], end };
  }

  private beginProlog(at: number, flaw: Flaw): void {
    if (this.place === 'inside')
      flaw(at, 'repaired', 'A document begins here, before the last one has ended.');
    this.place = 'before';
    this.entities = new Map();
  }

  private envelopeOf(root: string): Envelope {
    return new Envelope(root, this.fileScope, this.reading.limits.depth);
  }

  /** An rdf:RDF inside other XML, or inside another, may use the `outer` prefixes. */
  private beginDocument(root: XmlElement, line: number, flaw: Flaw, outer: Scope = this.fileScope): void {
    this.wrapped = isWrapper(root, outer);
    this.frame = frameOf(
      this.wrapped ? root : undefined,
      { scope: outer, entities: this.entities, document: this.frame.document + 1 },
      this.reading.base,
      flaw,
    );
    if (this.frame.document === 2) this.secondDocument = line;
    for (const [name, namespace] of [...root.attributes, ...outer])
      if (/^xmlns(:|$)/.test(name)) this.reading.declare(name.slice('xmlns:'.length), namespace);
  }
}

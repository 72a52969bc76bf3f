import { KNOWN_PREFIXES, RDF } from '../../graph/namespaces.ts';
import { toText, type Chunks } from '../bytes.ts';
import { BLANK_SCHEME } from '../collector.ts';
import { checkLimit } from '../limits.ts';
import { isRejection, parse, type Rejection, type Syntax } from '../parse.ts';
import type { Reading } from '../reading.ts';
import { Refusal } from '../refusal.ts';
import { shorten } from '../report.ts';
import { countOf } from '../utf8.ts';
import { ElementScanner } from './elements.ts';
import { mendElement } from './mend.ts';
import { readProlog, type Prolog } from './prolog.ts';

/** A stretch of the file, and the line on which it begins. */
interface Stretch {
  text: string;
  line: number;
}

const NODE_ID = /:nodeID\s*=\s*("[^"<&]*"|'[^'<&]*')/g;
const UNDECLARED = /Unknown prefix (\S+?):?$/;

/** Reads RDF/XML in batches of whole top-level elements, each under a copy of the root. */
export async function readXml(chunks: Chunks, reading: Reading): Promise<string> {
  const reader = new XmlReader(reading);
  let text = '';
  let wanted = reading.batchBytes;
  for await (const piece of withLineFeeds(chunks)) {
    if ((text += piece).length < wanted) continue;
    text = await reader.read(text);
    checkLimit(reading.limits, 'statementBytes', text.length);
    wanted = Math.max(reading.batchBytes, text.length * 2);
  }
  const rest = await reader.read(text);
  await reading.pipeline.drain();
  reader.finish(rest);
  return 'RDF/XML';
}

/** XML reads every kind of line end as LF. Oxigraph does not. */
async function* withLineFeeds(chunks: Chunks): AsyncGenerator<string> {
  let afterReturn = false;
  for await (const chunk of chunks) {
    const text = toText(chunk);
    if (text === '') continue;
    yield (afterReturn && text[0] === '\n' ? text.slice(1) : text).replace(/\r\n?/g, '\n');
    afterReturn = text.endsWith('\r');
  }
}

class XmlReader {
  private readonly reading: Reading;
  private readonly scanner: ElementScanner;
  private prolog?: Prolog;
  private rootTag = '';
  /** Of the text that is left. */
  private line = 1;

  constructor(reading: Reading) {
    this.reading = reading;
    this.scanner = new ElementScanner(reading.limits);
  }

  /** Gives back the text from the first element that is not complete. */
  async read(whole: string): Promise<string> {
    const text = this.prolog ? whole : this.start(whole);
    if (!this.prolog) return whole;
    const ends = this.scanner.scan(text);
    if (this.scanner.fault) refuse({ text, line: this.line }, this.scanner.at, this.scanner.fault);
    const done = ends.at(-1) ?? 0;
    const { line, reading } = this;
    await reading.pipeline.push(
      done,
      () => this.documentOf(text.slice(0, done)),
      this.syntax,
      (rows) => {
        if (rows) return reading.accept(rows);
        if (done === 0 || !this.load(text.slice(0, done))) return;
        // One by one, to say where the fault is.
        let at = { line, place: 0 };
        for (const [i, end] of ends.entries()) {
          const place = text.indexOf('<', ends[i - 1] ?? 0);
          at = { line: at.line + countOf('\n', text.slice(at.place, place)), place };
          this.loadOrRefuse(text.slice(place, end), at.line);
        }
      },
    );
    this.line += countOf('\n', text.slice(0, done));
    this.scanner.at -= done;
    if (this.scanner.parentEnd !== undefined) this.scanner.parentEnd -= done;
    return text.slice(done);
  }

  /** Oxigraph takes a file that is cut off for a complete one. */
  finish(rest: string): void {
    const { at, parentEnd } = this.scanner;
    const tail = rest.replace(/<!--[^]*?-->|<\?[^]*?\?>/g, '').trim();
    const closer = this.prolog?.wraps && !this.rootTag.endsWith('/>') ? `</${this.prolog.rootName}>` : '';
    if (this.prolog && tail.replace(/\s+>$/, '>') === closer) return;
    if (parentEnd !== undefined)
      refuse({ text: rest, line: this.line }, parentEnd, 'the root element ends here, but the file does not');
    const cutOff = !rest.includes('>', at);
    refuse(
      { text: rest, line: this.line },
      at,
      cutOff ? 'the file ends before its elements do, so it is probably cut off' : 'this is not a valid tag',
    );
  }

  private start(text: string): string {
    this.prolog = readProlog(text);
    if (!this.prolog) return text;
    const { wraps, rootStart, rootEnd, namespaces } = this.prolog;
    for (const [prefix, namespace] of namespaces) this.reading.declare(prefix, namespace);
    this.rootTag = wraps ? text.slice(rootStart, rootEnd) : `<akin:RDF xmlns:akin="${RDF}">`;
    const start = wraps ? rootEnd : rootStart;
    this.line += countOf('\n', text.slice(0, start));
    if (wraps && !namespaces.has('rdf') && this.prolog.rootName === 'rdf:RDF')
      this.guessPrefix('rdf', this.line);
    return text.slice(start);
  }

  private get syntax(): Syntax {
    return { format: 'rdf', base: this.reading.base };
  }

  private documentOf(elements: string): string {
    const { doctype, wraps, rootName } = this.prolog!;
    const labels = new Set(Array.from(elements.matchAll(NODE_ID), ([, quoted]) => quoted.slice(1, -1)));
    const labelling = Array.from(
      labels,
      (label) =>
        `<r:Description xmlns:r="${RDF}" r:nodeID="${label}"><label xmlns="${BLANK_SCHEME}" r:resource="${BLANK_SCHEME}${label}"/></r:Description>`,
    );
    return `${doctype}${this.rootTag}${elements}${labelling.join('')}</${wraps ? rootName : 'akin:RDF'}>`;
  }

  private load(elements: string): Rejection | undefined {
    const rows = parse(this.documentOf(elements), this.syntax, this.reading.notify);
    if (isRejection(rows)) return rows;
    this.reading.accept(rows);
    return undefined;
  }

  /** Loads one element, mended if need be. */
  private loadOrRefuse(element: string, line: number): void {
    const rejection = this.load(element);
    if (!rejection) return;
    const prefix = UNDECLARED.exec(rejection.cause)?.[1];
    if (prefix && this.guessPrefix(prefix, line)) return this.loadOrRefuse(element, line);
    const mended = mendElement(element, rejection.cause);
    if (!mended) refuse({ text: element, line }, 0, `${rejection.cause}, in the element that begins`);
    this.reading.notify({ action: 'repaired', line, text: element, cause: mended.cause });
    this.loadOrRefuse(mended.text, line);
  }

  private guessPrefix(prefix: string, line: number): boolean {
    const namespace = KNOWN_PREFIXES.get(prefix);
    if (!namespace || this.rootTag.includes(`xmlns:${prefix}=`)) return false;
    this.rootTag = this.rootTag.replace(/\/?>$/, ` xmlns:${prefix}="${namespace}"$&`);
    this.reading.notify({
      action: 'guessed',
      line,
      cause: `The prefix ${prefix}: is not declared; taken to be <${namespace}>.`,
    });
    return true;
  }
}

const lineAt = ({ text, line }: Stretch, at: number): number => line + countOf('\n', text.slice(0, at));

function refuse(stretch: Stretch, at: number, cause: string): never {
  const quote = shorten(stretch.text.slice(at, at + 100).split('\n')[0], 80);
  throw new Refusal(
    `is damaged RDF/XML. Line ${lineAt(stretch, at)}: ${shorten(cause)}${quote && ` “${quote}”`}. Mend it, or export it again.`,
  );
}

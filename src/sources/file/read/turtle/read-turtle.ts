import { isSpace, join, toText, type Bytes, type Chunks } from '../bytes.ts';
import { checkLimit } from '../limits.ts';
import type { Rejection } from '../parse.ts';
import type { Reading } from '../reading.ts';
import { NotRdf } from '../refusal.ts';
import { shorten, type Note } from '../report.ts';
import { parseDirective } from './directives.ts';
import { Loader } from './loader.ts';
import { repair } from './repair.ts';
import { Scanner, type Statement } from './scanner.ts';
import { isLineEnd } from './tokens.ts';

/** A file that begins with this many broken statements, and no good one, is not RDF. */
const HOPELESS = 2000;

/** Reads N-Triples, N-Quads, Turtle, TriG and N3 in batches that end with a statement. Gives the format's name. */
export async function readTurtle(chunks: Chunks, lines: boolean, reading: Reading): Promise<string> {
  const reader = new TurtleReader(reading, lines);
  let parts: Bytes[] = [];
  let size = 0;
  let wanted = reading.batchBytes;
  for await (const chunk of chunks) {
    parts.push(chunk);
    if ((size += chunk.length) < wanted) continue;
    parts = [reader.read(join(parts), false)];
    size = parts[0].length;
    checkLimit(reading.limits, 'statementBytes', size);
    // Doubling keeps a very long statement from being scanned again for every chunk.
    wanted = Math.max(reading.batchBytes, size * 2);
  }
  reader.read(join(parts), true);
  return reader.finish();
}

class TurtleReader {
  private readonly reading: Reading;
  private readonly loader: Loader;
  private bytes: Bytes = new Uint8Array();
  private line = 1;
  /** Of what is left over from the last bytes. */
  private indent = 0;
  private final = false;
  private hasGraphs = false;
  private openGraph?: number;
  private skipped = 0;
  private firstSkipped?: Omit<Note, 'file'>;

  constructor(reading: Reading, lines: boolean) {
    this.reading = reading;
    this.loader = new Loader(reading, { lines, n3: /\.n3(\.|$)/i.test(reading.name) });
  }

  /** Gives back the bytes that belong to a statement whose end is yet to come. */
  read(bytes: Bytes, final: boolean): Bytes {
    this.bytes = bytes;
    this.final = final;
    const scanner = new Scanner(bytes, this.line, this.loader.dialect, final);
    const run: Statement[] = [];
    for (let statement = scanner.next(); statement; statement = scanner.next()) {
      checkLimit(this.reading.limits, 'depth', statement.depth);
      const { kind, fault } = statement;
      if (kind === 'open' || kind === 'close') this.trackGraph(statement);
      if (kind === 'formula') this.skipFormula(statement, run);
      else if (fault) this.repair(statement, fault, run);
      else if (kind === 'directive') this.declare(statement, run);
      else run.push(statement);
      if (run.length > 0 && statement.end - run[0].start >= this.reading.batchBytes * 2)
        this.load(run.splice(0));
    }
    this.load(run);
    this.line = scanner.line;
    this.indent = this.indentAt(scanner.at);
    return bytes.subarray(scanner.at);
  }

  finish(): string {
    if (this.loader.triples === 0 && this.firstSkipped) this.giveUp(this.firstSkipped);
    if (this.openGraph) {
      this.note({
        action: 'repaired',
        line: this.openGraph,
        cause: 'This graph is never closed with “}”; the file may be cut off.',
      });
    }
    const { lines, n3 } = this.loader.dialect;
    return lines ? 'N-Triples or N-Quads' : this.hasGraphs ? 'TriG' : n3 ? 'N3' : 'Turtle';
  }

  /** Halves a rejected run until the broken statements stand alone. */
  private load(run: Statement[]): void {
    const rejection = run.length > 0 && this.loader.load(this.bytes, run);
    if (!rejection) return;
    if (run.length === 1) return this.repair(run[0], rejection, []);
    this.load(run.slice(0, run.length >> 1));
    this.load(run.slice(run.length >> 1));
  }

  private declare(statement: Statement, run: Statement[]): void {
    const text = this.textOf(statement);
    const directive = parseDirective(text);
    if (!directive) return this.repair(statement, { cause: 'This is not a valid directive.' }, run);
    if (this.loader.dialect.lines || !this.loader.scope.holds(directive)) {
      this.load(run.splice(0));
      const rejection = this.loader.declare(directive);
      if (rejection) return this.repair(statement, rejection, run);
      // What began as N-Triples has turned out to be Turtle.
      this.loader.dialect.lines = false;
    } else run.push(statement);
    if (directive.wellFormed) return;
    const cause =
      'Write “@prefix” and “@base” in lower case with a final dot, “PREFIX” and “BASE” without one.';
    this.note({ action: 'repaired', line: statement.line, text, cause });
  }

  private trackGraph({ kind, line }: Statement): void {
    this.hasGraphs = true;
    if (kind === 'close' ? !this.openGraph : this.openGraph) {
      const cause =
        kind === 'close' ? 'This “}” closes no graph.' : 'A graph begins before the last one is closed.';
      this.note({ action: 'repaired', line, cause });
    }
    this.openGraph = kind === 'open' ? line : undefined;
  }

  private skipFormula(statement: Statement, run: Statement[]): void {
    this.load(run.splice(0));
    const cause = 'N3 rules and formulas are not triples, so Akin cannot compare them.';
    this.note({ action: 'skipped', line: statement.line, text: this.textOf(statement), cause });
  }

  private repair(statement: Statement, rejection: Rejection, run: Statement[]): void {
    this.load(run.splice(0));
    const { start, end, line, kind } = statement;
    const text = this.textOf(statement) + (kind === 'last' ? '\n.' : '');
    const cutOff = this.final && end === this.bytes.length && !isLineEnd(this.bytes[end - 1]);
    const findings = repair(this.loader, { text, line, indent: this.indentAt(start), cutOff, rejection });
    for (const finding of findings) this.note(finding);
    this.reading.accept([]);
  }

  private note(note: Omit<Note, 'file'>): void {
    this.reading.notify(note);
    if (note.action !== 'skipped') return;
    this.firstSkipped ??= note;
    if (++this.skipped >= HOPELESS && this.loader.triples === 0) this.giveUp(this.firstSkipped);
  }

  private giveUp({ line, text = '', cause }: Omit<Note, 'file'>): never {
    throw new NotRdf(
      `holds no statement that can be read as RDF. On line ${line}, “${shorten(text.trim(), 80)}”: ${shorten(cause)}`,
    );
  }

  private indentAt(start: number): number {
    let at = start;
    while (at > 0 && isSpace(this.bytes[at - 1]) && !isLineEnd(this.bytes[at - 1])) at--;
    return start - at + (at === 0 ? this.indent : 0);
  }

  private textOf({ start, end }: Statement): string {
    return toText(this.bytes, start, end);
  }
}

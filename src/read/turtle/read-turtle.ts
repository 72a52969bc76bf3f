import { isSpace, join, toText, type Bytes, type Chunks } from '../bytes.ts';
import { checkLimit } from '../limits.ts';
import type { Rejection } from '../parse.ts';
import type { Reading } from '../reading.ts';
import { nothingRead } from '../not-rdf.ts';
import type { Finding } from '../report.ts';
import { parseDirective } from './directives.ts';
import { Loader } from './loader.ts';
import { repair } from './repair.ts';
import { Scanner } from './scanner.ts';
import type { Statement } from './statement.ts';
import { isLineEnd } from './tokens.ts';

/** A stretch of the file. */
interface Stretch {
  bytes: Bytes;
  line: number;
  /** The white space before it on its first line. */
  indent: number;
  final: boolean;
}

/** A file that begins with this many broken statements, and no good one, is not RDF. */
const HOPELESS = 2000;
const PARTS = 16;

/** Reads N-Triples, N-Quads, Turtle, TriG and N3 in batches that end with a statement. Gives the format's name. */
export async function readTurtle(chunks: Chunks, lines: boolean, reading: Reading): Promise<string> {
  const reader = new TurtleReader(reading, lines);
  let rest: Stretch = { bytes: new Uint8Array(), line: 1, indent: 0, final: false };
  const parts: Bytes[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    parts.push(chunk);
    // Doubling keeps a very long statement from being scanned again for every chunk.
    const wanted = Math.min(rest.bytes.length, reading.limits.statementBytes - rest.bytes.length);
    if ((size += chunk.length) < Math.max(reading.batchBytes, wanted)) continue;
    rest = await reader.read({ ...rest, bytes: join([rest.bytes, ...parts.splice(0)]) });
    size = 0;
    checkLimit(reading.limits, 'statementBytes', rest.bytes.length);
  }
  await reader.read({ ...rest, bytes: join([rest.bytes, ...parts]), final: true });
  await reading.pipeline.drain();
  return reader.finish();
}

class TurtleReader {
  private readonly reading: Reading;
  private readonly loader: Loader;
  private hasGraphs = false;
  private openGraph?: number;
  private skipped = 0;
  private firstSkipped?: Finding;

  constructor(reading: Reading, lines: boolean) {
    this.reading = reading;
    this.loader = new Loader(reading, {
      lines,
      n3: /\.n3(\.|$)/i.test(reading.name),
      limits: reading.limits,
    });
  }

  /** Loads the statements that are complete, and gives back the rest, which the next chunk continues. */
  async read(stretch: Stretch): Promise<Stretch> {
    const { limits, batchBytes, pipeline } = this.reading;
    const scanner = new Scanner(stretch.bytes, stretch.line, this.loader.dialect, stretch.final);
    const run: Statement[] = [];
    const flush = (): Promise<void> => {
      const batch = run.splice(0);
      return this.loader.loadAhead(stretch.bytes, batch, () => this.load(stretch, batch));
    };
    for (let statement = scanner.next(); statement; statement = scanner.next()) {
      checkLimit(limits, 'depth', statement.depth);
      checkLimit(limits, 'statementValues', statement.separators);
      checkLimit(limits, 'statementBytes', statement.end - statement.start);
      const { kind, fault, line } = statement;
      if (kind === 'open' || kind === 'close') this.trackGraph(statement);
      if (!fault && kind !== 'directive' && kind !== 'formula') {
        run.push(statement);
        if (statement.end - run[0].start >= batchBytes * 2) await flush();
        continue;
      }
      await flush();
      await pipeline.drain();
      const text = toText(stretch.bytes, statement.start, statement.end);
      if (kind === 'formula') {
        this.note({
          action: 'skipped',
          line,
          text,
          cause: 'N3 rules and formulas are not triples, so Akin cannot compare them.',
        });
      } else {
        const rejection = fault ?? this.declare(text, line);
        if (rejection) this.repair(stretch, statement, rejection);
      }
    }
    await flush();
    return {
      ...stretch,
      bytes: stretch.bytes.subarray(scanner.at),
      line: scanner.line,
      indent: indentAt(stretch, scanner.at),
    };
  }

  finish(): string {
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

  /** Splits a rejected run until the broken statements stand alone. */
  private load(stretch: Stretch, run: Statement[]): void {
    const rejection = this.loader.load(stretch.bytes, run);
    if (!rejection) return;
    if (run.length === 1) return this.repair(stretch, run[0], rejection);
    const size = Math.ceil(run.length / PARTS);
    for (let at = 0; at < run.length; at += size) this.load(stretch, run.slice(at, at + size));
  }

  private declare(text: string, line: number): Rejection | undefined {
    const directive = parseDirective(text);
    const rejection = directive
      ? this.loader.declare(directive)
      : { cause: 'This is not a valid directive.' };
    if (rejection) return rejection;
    // What began as N-Triples has turned out to be Turtle.
    this.loader.dialect.lines = false;
    const cause =
      'Write “@prefix” and “@base” in lower case with a final dot, “PREFIX” and “BASE” without one.';
    if (!directive!.wellFormed) this.note({ action: 'repaired', line, text, cause });
    return undefined;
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

  private repair(stretch: Stretch, { start, end, line, kind }: Statement, rejection: Rejection): void {
    const { bytes, final } = stretch;
    const text = toText(bytes, start, end) + (kind === 'last' ? '\n.' : '');
    const cutOff = final && end === bytes.length && !isLineEnd(bytes[end - 1]);
    const findings = repair(this.loader, { text, line, indent: indentAt(stretch, start), cutOff, rejection });
    for (const finding of findings) this.note(finding);
    // A file of nothing but broken statements should still show progress.
    this.reading.accept([]);
  }

  private note(finding: Finding): void {
    this.reading.notify(finding);
    if (finding.action !== 'skipped') return;
    this.firstSkipped ??= finding;
    if (++this.skipped >= HOPELESS && this.loader.triples === 0) throw nothingRead(this.firstSkipped);
  }
}

function indentAt({ bytes, indent }: Stretch, start: number): number {
  let at = start;
  while (at > 0 && isSpace(bytes[at - 1]) && !isLineEnd(bytes[at - 1])) at--;
  return start - at + (at === 0 ? indent : 0);
}

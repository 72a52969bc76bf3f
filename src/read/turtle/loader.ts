import { hasAt, toBytes, toText, type Bytes } from '../bytes.ts';
import { BLANK_SCHEME } from '../collector.ts';
import { isRejection, parse, type Rejection, type Syntax } from '../parse.ts';
import type { Reading } from '../reading.ts';
import { NOTES_PER_ACTION, type Finding } from '../report.ts';
import type { Rows } from '../rows.ts';
import { parseDirective, Scope, type Directive } from './directives.ts';
import { render } from './render.ts';
import { scanAll } from './scanner.ts';
import type { Dialect, Statement } from './statement.ts';

const NO_HEADER = new Uint8Array();

/** Gives statements to Oxigraph under the directives so far. What it rejects leaves no trace. */
export class Loader {
  readonly reading: Reading;
  readonly dialect: Dialect;
  readonly scope: Scope;
  triples = 0;
  /** How many findings it has reported. */
  private told = 0;

  constructor(reading: Reading, dialect: Dialect) {
    this.reading = reading;
    this.dialect = dialect;
    // Line formats have no base, so their relative IRIs stay as they are written.
    this.scope = new Scope(dialect.lines ? undefined : reading.base);
  }

  get format(): Syntax['format'] {
    return this.dialect.lines ? 'nq' : 'ttl';
  }

  /** `located` says that the statements' lines are those of the file. */
  load(
    bytes: Bytes,
    statements: readonly Statement[],
    format: Syntax['format'] = this.format,
    located: boolean = true,
  ): Rejection | undefined {
    const batch = render(this.headerFor(format), bytes, statements);
    const findings: Finding[] = [];
    const rows = parse(batch, { format, base: this.scope.base }, (finding) => findings.push(finding));
    if (isRejection(rows)) return rows;
    // Only a statement that is loaded alone gives a finding its line. The report shows the first ones.
    const alone = statements.length === 1;
    if (findings.length > 0 && !alone && located && this.told < NOTES_PER_ACTION)
      return { cause: findings[0].cause };
    const rejection = this.take(rows, statements);
    if (rejection) return rejection;
    this.told += findings.length;
    for (const finding of findings)
      this.reading.notify({ ...finding, line: alone && located ? statements[0].line : undefined });
    return undefined;
  }

  /** Loads through the pipeline. `otherwise` runs in the batch's turn, if that did not work. */
  async loadAhead(bytes: Bytes, statements: readonly Statement[], otherwise: () => void): Promise<void> {
    if (statements.length === 0) return;
    const { format, scope } = this;
    const { header, base } = scope;
    const size = statements[statements.length - 1].end - statements[0].start;
    await this.reading.pipeline.push(
      size,
      () => render(this.headerFor(format), bytes, statements),
      { format, base },
      (rows) => {
        // While the batch was parsed, the repair of an earlier one may have declared a prefix, which outdates its rows.
        const valid = rows && header === scope.header;
        if (!valid || this.take(rows, statements)) otherwise();
      },
    );
  }

  private headerFor(format: Syntax['format']): Bytes {
    return format === 'nq' ? NO_HEADER : this.scope.header;
  }

  private take(rows: Rows[], statements: readonly Statement[]): Rejection | undefined {
    if (statements.some(({ blanks }) => blanks) && rows.some(hasBlankProperty)) {
      return { cause: 'A blank node cannot be a property.' };
    }
    this.triples += rows.reduce((sum, { spans }) => sum + spans.length / 6, 0);
    this.reading.accept(rows);
    return undefined;
  }

  declare(directive: Directive): Rejection | undefined {
    const cause = this.scope.apply(directive);
    if (cause) return { cause };
    const { prefix } = directive;
    if (prefix !== undefined) this.reading.declare(prefix, this.scope.namespace(prefix)!);
    return undefined;
  }

  /** Loads a rewritten statement: all of it, or nothing. */
  loadText(text: string, format: Syntax['format'] = this.format): Rejection | undefined {
    const bytes = toBytes(text);
    const statements = scanAll(bytes, { ...this.dialect, lines: format === 'nq' });
    const fault = statements.find((statement) => statement.fault)?.fault;
    if (fault) return fault;
    const [first] = statements;
    const directive = statements.length === 1 && parseDirective(toText(bytes, first.start, first.end));
    if (directive) return this.declare(directive);
    if (statements.some(({ kind }) => kind === 'directive' || kind === 'formula'))
      return { cause: 'This is not a valid statement.' };
    return first && this.load(bytes, statements, format, false);
  }
}

function hasBlankProperty({ bytes, spans }: Rows): boolean {
  for (let i = 2; i < spans.length; i += 6) if (hasAt(bytes, spans[i], BLANK_SCHEME)) return true;
  return false;
}

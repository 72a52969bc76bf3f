import {
  APOSTROPHE,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  countLines,
  CR,
  DOT,
  GREATER,
  HASH,
  hasAt,
  isSpace,
  LESS,
  LF,
  OPEN_BRACE,
  OPEN_BRACKET,
  QUOTE,
  skipSpace,
  SPACE,
  TAB,
  toText,
  UNDERSCORE,
} from '../bytes.ts';
import {
  braceStop,
  iriStop,
  isDigit,
  isLineEnd,
  labelEnd,
  lineEnd,
  LONGEST_STRING,
  longStringStop,
  opensInstead,
  opensLongString,
  stringStop,
  wordEnd,
} from './tokens.ts';
import type { Rejection } from '../parse.ts';

export interface Statement {
  /** `open` and `close` are the two ends of a TriG graph; `last` is triples that a graph's end leaves without a dot. */
  kind: 'triples' | 'last' | 'directive' | 'open' | 'close' | 'formula';
  start: number;
  end: number;
  line: number;
  depth: number;
  /** The start and end of each blank node label. */
  blanks?: number[];
  /** Why Oxigraph must not see it: being lenient, it would swallow the statements that follow. */
  fault?: Rejection;
}

export interface Dialect {
  /** One statement a line, as in N-Triples and N-Quads. */
  lines: boolean;
  n3: boolean;
}

const OPEN_PAREN = 0x28;
const CLOSE_PAREN = 0x29;
const BAR = 0x7c;
const BOM = '\xef\xbb\xbf';
const KEYWORD = /^(@?(prefix|base|version)|graph)$/;
const AFTER_SUBJECT_FORMULA = /^(=>|<=|log:)/;
const LONGEST_FORMULA = 1 << 16;
/** More than any token needs to see past its end. */
const LOOKAHEAD = 8;

/** Finds where statements end, and no more than that: whether they are right is for Oxigraph to say. */
export class Scanner {
  /** Where the next statement is to be looked for, and on which line. */
  at = 0;
  line: number;
  private readonly bytes: Uint8Array;
  private readonly dialect: Dialect;
  private readonly final: boolean;
  /** How far the decisions about the statement in hand have looked. */
  private seen = 0;

  /** `final` says that no more bytes follow. */
  constructor(bytes: Uint8Array, line: number, dialect: Dialect, final: boolean) {
    this.bytes = bytes;
    this.line = line;
    this.dialect = dialect;
    this.final = final;
  }

  /** Nothing, if the bytes end before it is certain where the statement does. */
  next(): Statement | undefined {
    if (!this.skipTrivia()) return undefined;
    const { at, line } = this;
    const statement: Statement = {
      kind: 'triples',
      start: at,
      end: at,
      line,
      depth: 0,
      blanks: undefined,
      fault: undefined,
    };
    statement.end = Math.min(this.scan(statement), this.bytes.length);
    const certain = this.final || Math.max(this.seen, statement.end) + LOOKAHEAD < this.bytes.length;
    if (!certain) return undefined;
    this.at = statement.end;
    if (!this.dialect.lines) this.line += countLines(this.bytes, at, this.at);
    return statement;
  }

  private skipTrivia(): boolean {
    const { bytes } = this;
    const end = this.final ? bytes.length : bytes.length - LOOKAHEAD;
    while (this.at < end) {
      const byte = bytes[this.at];
      if (byte === HASH) {
        const stop = lineEnd(bytes, this.at);
        if (stop === bytes.length && !this.final) return false;
        this.at = stop;
      } else if (isSpace(byte)) {
        this.at += byte === CR && bytes[this.at + 1] === LF ? 2 : 1;
        if (isLineEnd(byte)) this.line++;
      } else if (hasAt(bytes, this.at, BOM)) {
        // Files that were joined end to end keep their marks.
        this.at += BOM.length;
      } else return true;
    }
    return false;
  }

  private scan(statement: Statement): number {
    const { bytes } = this;
    const { lines } = this.dialect;
    const { start } = statement;
    let depth = 0;
    // Outside all brackets. A graph's brace comes after at most one.
    let terms = 0;
    for (let at = start; at < bytes.length;) {
      const byte = bytes[at];
      const next = bytes[at + 1];
      if (byte === SPACE || byte === TAB) at++;
      else if (byte === LF || byte === CR) {
        if (lines) return at;
        at++;
      } else if (byte === HASH) at = lineEnd(bytes, at);
      else if (byte === DOT && !isDigit(next)) {
        if (!lines) return at + 1;
        at++;
      } else if (
        byte === OPEN_BRACKET ||
        byte === OPEN_PAREN ||
        (byte === LESS && next === LESS) ||
        (byte === OPEN_BRACE && next === BAR)
      ) {
        if (depth === 0) terms++;
        statement.depth = Math.max(statement.depth, ++depth);
        at += byte === LESS || byte === OPEN_BRACE ? 2 : 1;
      } else if (
        byte === CLOSE_BRACKET ||
        byte === CLOSE_PAREN ||
        (byte === GREATER && next === GREATER) ||
        (byte === BAR && next === CLOSE_BRACE)
      ) {
        depth = Math.max(0, depth - 1);
        at += byte === GREATER || byte === BAR ? 2 : 1;
      } else if (byte === CLOSE_BRACE && !lines) {
        if (statement.kind === 'triples') statement.kind = at === start ? 'close' : 'last';
        return at === start ? at + 1 : at;
      } else if (byte === OPEN_BRACE && !lines) {
        const formula = terms === 1 && depth === 0 ? undefined : this.formulaEnd(at, terms === 0);
        if (formula) statement.kind = 'formula';
        else if (terms <= 1 && depth === 0 && !statement.fault) {
          statement.kind = 'open';
          return at + 1;
        }
        terms += 2;
        at = formula ?? at + 1;
      } else if (
        byte === QUOTE ||
        byte === APOSTROPHE ||
        (byte === LESS && !(next === 0x3d && isSpace(bytes[at + 2])))
      ) {
        if (depth === 0) terms++;
        at = byte === LESS ? this.iriEnd(statement, at) : this.stringEnd(statement, at, depth);
        if (statement.kind === 'directive' && !statement.fault) return this.pastDot(at);
      } else if (byte === UNDERSCORE && next === COLON) {
        if (depth === 0) terms++;
        const end = labelEnd(bytes, at, lines);
        if (end > at + 2 && bytes[at - 1] !== 0x5e) (statement.blanks ??= []).push(at, end);
        at = end;
      } else {
        const end = wordEnd(bytes, at);
        const keyword = at === start ? keywordAt(bytes, at, end) : undefined;
        if (keyword && keyword !== 'graph') statement.kind = 'directive';
        else if (depth === 0 && !keyword) terms++;
        at = end;
      }
    }
    return bytes.length;
  }

  private iriEnd(statement: Statement, at: number): number {
    const stop = iriStop(this.bytes, at);
    if (this.bytes[stop] === GREATER) return stop + 1;
    this.fail(statement, at, 'An IRI is never closed with “>”.');
    return this.bytes[stop] === LESS ? stop : this.beforeLastDot(at);
  }

  private stringEnd(statement: Statement, at: number, depth: number): number {
    const { bytes } = this;
    if (!this.dialect.lines && opensLongString(bytes, at)) {
      const stop = longStringStop(bytes, at);
      const tooLong = stop - at > LONGEST_STRING;
      if (!tooLong) this.seen = Math.max(this.seen, skipSpace(bytes, stop + 3));
      // In a list, any term may follow.
      const inList = depth > 0 && isInList(bytes, statement.start, at);
      if (!tooLong && stop < bytes.length && (inList || !opensInstead(bytes, stop))) return stop + 3;
    } else {
      const stop = stringStop(bytes, at);
      if (bytes[stop] === bytes[at]) return stop + 1;
      this.seen = Math.max(this.seen, stop);
    }
    this.fail(statement, at, 'A quote is never closed.');
    const inName = bytes[at] === APOSTROPHE && at > statement.start && !isSpace(bytes[at - 1]);
    return inName ? at + 1 : this.beforeLastDot(at);
  }

  private fail(statement: Statement, at: number, cause: string): void {
    statement.fault ??= { cause, line: 1 + countLines(this.bytes, statement.start, at) };
  }

  /** After an unclosed token the rest of the line means nothing, except for a dot at its end. */
  private beforeLastDot(at: number): number {
    const end = lineEnd(this.bytes, at);
    this.seen = Math.max(this.seen, end);
    let last = end - 1;
    while (isSpace(this.bytes[last])) last--;
    return this.bytes[last] === DOT ? last : end;
  }

  /** A directive may end without a dot. */
  private pastDot(at: number): number {
    let next = skipSpace(this.bytes, at);
    while (this.bytes[next] === HASH) next = skipSpace(this.bytes, lineEnd(this.bytes, next));
    this.seen = Math.max(this.seen, next);
    const end = this.bytes[next] === DOT ? next + 1 : at;
    return this.dialect.lines && end > lineEnd(this.bytes, at) ? at : end;
  }

  /** Past an N3 formula, if the brace opens one rather than a TriG graph. What follows it tells them apart. */
  private formulaEnd(at: number, isSubject: boolean): number | undefined {
    const { bytes } = this;
    const stop = braceStop(bytes, at, Math.min(at + LONGEST_FORMULA, bytes.length));
    const next = skipSpace(bytes, stop + 1);
    this.seen = Math.max(this.seen, next);
    if (bytes[stop] !== CLOSE_BRACE || stop === at + LONGEST_FORMULA) return undefined;
    const after = toText(bytes, next, next + 4);
    const isFormula = this.dialect.n3 || (isSubject ? AFTER_SUBJECT_FORMULA : /^[.;,\])]/).test(after);
    return isFormula ? stop + 1 : undefined;
  }
}

function keywordAt(bytes: Uint8Array, start: number, end: number): string | undefined {
  for (let at = start; at < end; at++) if (bytes[at] === COLON) return undefined;
  return KEYWORD.exec(toText(bytes, start, end).toLowerCase())?.[0];
}

/** Errs towards yes, which only makes recovery less eager. */
const isInList = (bytes: Uint8Array, start: number, at: number): boolean =>
  bytes.subarray(start, at).includes(OPEN_PAREN);

/** All the statements of a text that is complete. */
export function scanAll(bytes: Uint8Array, dialect: Dialect): Statement[] {
  const scanner = new Scanner(bytes, 1, dialect, true);
  const statements: Statement[] = [];
  for (let statement = scanner.next(); statement; statement = scanner.next()) statements.push(statement);
  return statements;
}

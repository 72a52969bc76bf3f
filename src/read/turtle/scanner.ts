import {
  APOSTROPHE,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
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
  OPEN_PAREN,
  QUOTE,
  SPACE,
  TAB,
  toText,
  UNDERSCORE,
} from '../bytes.ts';
import { Lookahead } from './lookahead.ts';
import type { Dialect, Statement } from './statement.ts';
import { isDigit, isLineEnd, labelEnd, lineEnd, wordEnd } from './tokens.ts';

const CLOSE_PAREN = 0x29;
const SEMICOLON = 0x3b;
const EQUALS = 0x3d;
const CARET = 0x5e;
const BAR = 0x7c;
const BOM = '\xef\xbb\xbf';
const KEYWORD = /^(@?(prefix|base|version)|graph)$/;
/** A token that ends closer than this to the end of the bytes may go on in the next chunk. */
const MARGIN = 8;

/** Finds where statements end, and no more than that: whether they are right is for Oxigraph to say. */
export class Scanner {
  /** Where the next statement is to be looked for, and on which line. */
  at = 0;
  line: number;
  private readonly bytes: Uint8Array;
  private readonly dialect: Dialect;
  private readonly final: boolean;
  private readonly ahead: Lookahead;

  /** `final` says that no more bytes follow. */
  constructor(bytes: Uint8Array, line: number, dialect: Dialect, final: boolean) {
    this.bytes = bytes;
    this.line = line;
    this.dialect = dialect;
    this.final = final;
    this.ahead = new Lookahead(bytes, dialect);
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
      separators: 0,
      blanks: undefined,
      fault: undefined,
    };
    statement.end = Math.min(this.scan(statement), this.bytes.length);
    const certain = this.final || Math.max(this.ahead.seen, statement.end) + MARGIN < this.bytes.length;
    if (!certain) return undefined;
    this.at = statement.end;
    if (!this.dialect.lines) this.line += countLines(this.bytes, at, this.at);
    return statement;
  }

  private skipTrivia(): boolean {
    const { bytes } = this;
    const end = this.final ? bytes.length : bytes.length - MARGIN;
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
    // Counts the terms outside all brackets. A “{” opens a graph only after at most one, which is the graph's name.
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
        const formula = terms === 1 && depth === 0 ? undefined : this.ahead.formulaEnd(at, terms === 0);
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
        (byte === LESS && !(next === EQUALS && isSpace(bytes[at + 2])))
      ) {
        if (depth === 0) terms++;
        at = byte === LESS ? this.ahead.iriEnd(statement, at) : this.ahead.stringEnd(statement, at, depth);
        if (statement.kind === 'directive' && !statement.fault) return this.ahead.pastDot(at);
      } else if (byte === UNDERSCORE && next === COLON) {
        if (depth === 0) terms++;
        const end = labelEnd(bytes, at, lines);
        if (end > at + 2 && bytes[at - 1] !== CARET) (statement.blanks ??= []).push(at, end);
        at = end;
      } else if (byte === COMMA || byte === SEMICOLON) {
        if (depth === 0) terms++;
        statement.separators++;
        at++;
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
}

function keywordAt(bytes: Uint8Array, start: number, end: number): string | undefined {
  for (let at = start; at < end; at++) if (bytes[at] === COLON) return undefined;
  return KEYWORD.exec(toText(bytes, start, end).toLowerCase())?.[0];
}

/** All the statements of a text that is complete. */
export function scanAll(bytes: Uint8Array, dialect: Dialect): Statement[] {
  const scanner = new Scanner(bytes, 1, dialect, true);
  const statements: Statement[] = [];
  for (let statement = scanner.next(); statement; statement = scanner.next()) statements.push(statement);
  return statements;
}

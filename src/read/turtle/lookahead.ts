import {
  APOSTROPHE,
  CLOSE_BRACE,
  countLines,
  DOT,
  GREATER,
  HASH,
  isSpace,
  LESS,
  OPEN_PAREN,
  skipSpace,
  toText,
} from '../bytes.ts';
import type { Dialect, Statement } from './statement.ts';
import {
  braceStop,
  iriStop,
  lineEnd,
  LONGEST_STRING,
  longStringStop,
  opensInstead,
  opensLongString,
  stringStop,
} from './tokens.ts';

const AFTER_SUBJECT_FORMULA = /^(=>|<=|log:)/;
const LONGEST_FORMULA = 1 << 16;

/** Finds the ends of the tokens that may lack one, and says where to go on if they do. */
export class Lookahead {
  /** How far its decisions have looked. */
  seen = 0;
  private readonly bytes: Uint8Array;
  private readonly dialect: Dialect;

  constructor(bytes: Uint8Array, dialect: Dialect) {
    this.bytes = bytes;
    this.dialect = dialect;
  }

  iriEnd(statement: Statement, at: number): number {
    const stop = iriStop(this.bytes, at);
    if (this.bytes[stop] === GREATER) return stop + 1;
    this.fail(statement, at, 'An IRI is never closed with “>”.');
    return this.bytes[stop] === LESS ? stop : this.beforeLastDot(at);
  }

  stringEnd(statement: Statement, at: number, depth: number): number {
    const { bytes } = this;
    if (!this.dialect.lines && opensLongString(bytes, at)) {
      const stop = longStringStop(bytes, at);
      const tooLong = stop - at > LONGEST_STRING;
      if (!tooLong) this.seen = Math.max(this.seen, skipSpace(bytes, stop + 3));
      // In a list, any term may follow.
      const inList = (): boolean => depth > 0 && isInList(bytes, statement.start, at);
      if (!tooLong && stop < bytes.length && (!opensInstead(bytes, stop) || inList())) return stop + 3;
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
  pastDot(at: number): number {
    let next = skipSpace(this.bytes, at);
    while (this.bytes[next] === HASH) next = skipSpace(this.bytes, lineEnd(this.bytes, next));
    this.seen = Math.max(this.seen, next);
    const end = this.bytes[next] === DOT ? next + 1 : at;
    return this.dialect.lines && end > lineEnd(this.bytes, at) ? at : end;
  }

  /** Past an N3 formula, if the brace opens one rather than a TriG graph. What follows it tells them apart. */
  formulaEnd(at: number, isSubject: boolean): number | undefined {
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

/** Errs towards yes, which only makes recovery less eager. */
const isInList = (bytes: Uint8Array, start: number, at: number): boolean =>
  bytes.subarray(start, at).includes(OPEN_PAREN);

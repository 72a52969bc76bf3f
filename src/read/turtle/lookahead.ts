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
import { checkLimit } from '../limits.ts';
import type { Dialect, Statement } from './statement.ts';
import {
  braceStop,
  iriStop,
  lineEnd,
  longStringStop,
  opensInstead,
  opensLongString,
  stringStop,
} from './tokens.ts';

const AFTER_SUBJECT_FORMULA = /^(=>|<=|log:)/;
const LONGEST_FORMULA = 1 << 16;
const SAMPLE_BYTES = 1 << 16;

/** Finds the ends of the tokens that may lack one, and says where to go on if they do. */
export class Lookahead {
  /** The furthest offset that it has looked at. A statement's end is certain only if the bytes go on past this. */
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
      const { limits } = this.dialect;
      const tooLong = stop - at - 3 > limits.stringBytes;
      if (tooLong && !holdsStatements(bytes, at + limits.stringBytes))
        checkLimit(limits, 'stringBytes', Infinity);
      if (!tooLong) this.seen = Math.max(this.seen, skipSpace(bytes, stop + 3));
      // A term right after closing quotes suggests that they open a string instead, except in a list.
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

/** Whether the lines before `end` look like Turtle. If so, a string that runs this far has lost its closing quotes. */
function holdsStatements(bytes: Uint8Array, end: number): boolean {
  const lines = toText(bytes, Math.max(0, end - SAMPLE_BYTES), end).match(/[^\r\n]+/g) ?? [];
  const fitting = lines.filter((line) => /^\s*(<[^\s>]*>|[\w-]*:\S*|a)\s.*[.;,[]\s*$/.test(line));
  return fitting.length > lines.length / 3;
}

/** Any “(” in the statement counts. A wrong yes only means that an unclosed string is noticed later. */
const isInList = (bytes: Uint8Array, start: number, at: number): boolean =>
  bytes.subarray(start, at).includes(OPEN_PAREN);

import {
  APOSTROPHE,
  BACKSLASH,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  countLines,
  hasAt,
  isSpace,
  join,
  OPEN_BRACE,
  OPEN_BRACKET,
  QUOTE,
  skipSpace,
  SPACE,
  toBytes,
  toText,
  type Bytes,
} from '../bytes.ts';
import { checkLimit, type Limits } from '../limits.ts';
import type { Action, Notify } from '../report.ts';
import { isLineEnd, lineEnd } from '../turtle/tokens.ts';
import { escapeLength, excerptAt, lineFinder, SCALAR, valueEnd } from './json-scan.ts';

interface Edit {
  start: number;
  end: number;
  text: string;
  /** Absent if another edit's note covers this one. */
  note?: [action: Action, cause: string];
}

const KEY = String.raw`(?:"[^"\r\n]*"|'[^'\r\n]*')\s*:`;
const STARTS_KEY = new RegExp(`^${KEY}`);
const THEN_KEY = new RegExp(String.raw`^.\s*,\s*${KEY}`);
/** What may follow a string that is a value. After anything else, the quote was part of the text. */
const FOLLOWS_VALUE = new RegExp(
  String.raw`^(?:[ \t]*(?:[\r\n]|$|/[/*]|${KEY})|[ \t]+"[^",\]}]|\s*[\]}]\s*(?:[,;\]}{"/\r\n]|$)|\s*,\s*(?:["'{[\]},/\d-]|$|[@\w]+\s*:|[Tt]rue|[Ff]alse|null|None|NaN|Infinity|undefined))`,
);
const STARTS_STRUCTURE = new RegExp(String.raw`^\s*(?:${KEY}|[\]}]\s*(?:[,\]}\r\n]|$)|\{\s*${KEY})`);
const PYTHON_WORDS = new Map(Object.entries({ True: 'true', False: 'false', None: 'null' }));
const INNER_QUOTE = 'A quote inside a text was kept as part of it.';
export const CUT_OFF = 'The document ends here, before its brackets do, so it is probably cut off.';

/** Rewrites broken JSON as valid JSON with the same lines, and tells of every change. */
export function mendSyntax(bytes: Bytes, limits: Limits, notify: Notify): Bytes {
  const lineOf = lineFinder(bytes);
  const parts: Bytes[] = [];
  let done = 0;
  for (const { start, end, text, note } of new Mender(bytes, limits).mend()) {
    const lineEnds = text === '' ? '\n'.repeat(countLines(bytes, start, end)) : '';
    parts.push(bytes.subarray(done, start), toBytes(text + lineEnds));
    done = end;
    if (!note) continue;
    let from = start;
    while (from > Math.max(0, start - 60) && !isLineEnd(bytes[from - 1])) from--;
    const excerpt = excerptAt(bytes, from).replace(/^\ufffd+/, '');
    const [action, cause] = note;
    const extent =
      action === 'skipped' && lineEnds.length > 1 ? ` All up to line ${lineOf(end - 1)} was left out.` : '';
    notify({ action, line: lineOf(start), text: excerpt, cause: cause + extent });
  }
  return join([...parts, bytes.subarray(done)]);
}

/** A JSON parser that gives, instead of values, the edits that make its input valid. */
class Mender {
  private readonly bytes: Bytes;
  private readonly limits: Limits;
  private readonly edits: Edit[] = [];
  /** For each open container: the byte that closes it, and whether it is an array of top-level nodes. */
  private readonly open: { closer: number; holdsNodes: boolean }[] = [];
  private at = 0;
  /** Of the document: the file's end, or in JSON Lines the line's. */
  private end: number;
  /** Where a missing bracket was last added. What else is missing there is the same fault. */
  private closedAt = -1;

  constructor(bytes: Bytes, limits: Limits) {
    this.bytes = bytes;
    this.limits = limits;
    this.end = bytes.length;
  }

  mend(): Edit[] {
    const { bytes } = this;
    const byLine = isJsonLines(bytes);
    for (this.skipTrivia(); this.at < bytes.length; this.skipTrivia()) {
      const { at } = this;
      const edits = this.edits.length;
      if (byLine) this.end = lineEnd(bytes, at);
      if (hasAt(bytes, at, '\xef\xbb\xbf')) this.edit(at, (this.at += 3), '');
      else if (/[,;\]}]/.test(this.ahead(at)[0])) this.dropExtra();
      else if (!(isOpener(bytes[at]) && this.container(true))) {
        this.edits.length = edits;
        // The next document is taken to begin a line.
        do this.at = lineEnd(bytes, this.at + 1);
        while (!byLine && this.at < bytes.length && !isOpener(bytes[this.at + 1]));
        const cause = isOpener(bytes[at]) ? CUT_OFF : 'This text stands outside any JSON document.';
        this.at = Math.min(this.at, this.end);
        this.edit(at, this.at, '', ['skipped', cause]);
      }
      this.end = bytes.length;
    }
    return this.edits.sort((a, b) => a.start - b.start || a.end - b.end);
  }

  // Each of the following reads what starts at `at`, and says whether it could.

  private container(isTop: boolean): boolean {
    const { bytes, open } = this;
    const isObject = bytes[this.at++] === OPEN_BRACE;
    const closer = isObject ? CLOSE_BRACE : CLOSE_BRACKET;
    const mark = String.fromCharCode(closer);
    checkLimit(this.limits, 'depth', open.push({ closer, holdsNodes: isTop && !isObject }));
    let count = 0;
    /** The comma after the last item, if it has come. */
    let comma: number | undefined;
    let lastEnd = this.at;
    for (this.skipTrivia(); ; this.skipTrivia()) {
      const { at } = this;
      const byte = bytes[at];
      if (at >= this.end || this.closesOuter(isObject)) {
        if (comma !== undefined) this.edit(comma, comma + 1, '');
        const note: Edit['note'] =
          at >= this.end ? ['skipped', CUT_OFF] : ['repaired', `A “${mark}” is missing; one was added.`];
        this.edit(lastEnd, lastEnd, mark, this.closedAt === at ? undefined : note);
        this.closedAt = at;
        open.pop();
        return count > 0 || at < this.end;
      }
      if (byte === closer && !this.closesTooEarly()) break;
      if (byte === COMMA && count > 0 && comma === undefined) comma = this.at++;
      else if (byte === COMMA || byte === CLOSE_BRACE || byte === CLOSE_BRACKET) this.dropExtra();
      else {
        const edits = this.edits.length;
        if (count > 0 && comma === undefined)
          this.edit(
            at,
            at,
            ',',
            this.closedAt === at ? undefined : ['repaired', 'A comma is missing; one was added.'],
          );
        if (isObject ? this.member() : this.value(false))
          [count, comma, lastEnd] = [count + 1, undefined, this.at];
        else {
          this.edits.length = edits;
          this.skipItem(at);
        }
      }
    }
    if (comma !== undefined) {
      const afterSkipped = this.edits.at(-1)?.note?.[0] === 'skipped' && this.edits.at(-1)!.start > comma;
      this.edit(
        comma,
        comma + 1,
        '',
        afterSkipped ? undefined : ['repaired', `A comma before “${mark}” was left out.`],
      );
    }
    open.pop();
    this.at++;
    return true;
  }

  private member(): boolean {
    const { bytes, at } = this;
    const bare = isQuote(bytes[at]) ? undefined : /^[@\w$-]+(?=\s*:(?!\/\/))/.exec(this.ahead(at))?.[0];
    if (bare)
      this.edit(at, (this.at += bare.length), `"${bare}"`, [
        'repaired',
        'A key lacks its quotes; they were added.',
      ]);
    else if (!isQuote(bytes[at]) || !this.string(true)) return false;
    this.skipTrivia();
    if (bytes[this.at] === COLON) this.at++;
    else this.edit(this.at, this.at, ':', ['repaired', 'A colon is missing; one was added.']);
    this.skipTrivia();
    return (
      !STARTS_KEY.test(isLineStart(bytes, this.at) ? this.ahead(this.at) : '') &&
      this.value(hasAt(bytes, at, '"@graph"'))
    );
  }

  private value(isTop: boolean): boolean {
    const { bytes, at } = this;
    if (at >= this.end) return false;
    if (isOpener(bytes[at])) return this.container(isTop);
    if (isQuote(bytes[at])) return this.string(false);
    const word = /^[\w.+-]+(?=[ \t]*(?:[,\]}\r\n"]|\/[/*]))/.exec(this.ahead(at))?.[0] ?? '';
    const meant = PYTHON_WORDS.get(word);
    if (!meant && !SCALAR.test(word)) return false;
    this.at += word.length;
    if (meant) this.edit(at, this.at, meant, ['repaired', `${word} was read as ${meant}.`]);
    return true;
  }

  private string(isKey: boolean): boolean {
    const { bytes, at: start } = this;
    const quote = bytes[start];
    const causes = new Set<string>();
    const repair = (at: number, length: number, text: string, cause: string): void => {
      this.edit(at, at + length, text, causes.has(cause) ? undefined : ['repaired', cause]);
      causes.add(cause);
    };
    const single = 'A text in single quotes was read as if in double ones.';
    if (quote !== QUOTE) repair(start, 1, '"', single);
    for (let at = start + 1; at < this.end; at++) {
      const byte = bytes[at];
      if (byte === quote && (isKey || this.endsValue(at))) {
        if (quote !== QUOTE) repair(at, 1, '"', single);
        this.at = at + 1;
        // Line ends in the text have become escapes. They follow it instead, so that later lines keep their numbers.
        if (causes.size > 0) this.edit(this.at, this.at, '\n'.repeat(countLines(bytes, start, at)));
        return true;
      }
      // A stray apostrophe must not turn the members after it into its text.
      if (byte === QUOTE && quote !== QUOTE && STARTS_KEY.test(this.ahead(at))) return false;
      if (byte === QUOTE) repair(at, 1, '\\"', quote === QUOTE ? INNER_QUOTE : single);
      else if (byte === BACKSLASH) {
        const length = escapeLength(bytes, at);
        if (length > 0) at += length - 1;
        else if (bytes[at + 1] === APOSTROPHE)
          repair(at++, 1, '', quote === QUOTE ? "\\' was read as an apostrophe." : single);
        else if (/^\\ud[89a-f][\da-f]{2}/i.test(this.ahead(at)))
          repair(at, 6, '\ufffd', 'Half a character was read as “\ufffd”.');
        else repair(at, 1, '\\\\', 'A backslash that is no escape was kept as a backslash.');
      } else if (byte < SPACE) {
        const ranOn = causes.has(INNER_QUOTE) && /[,[\]{}]/.test(String.fromCharCode(bytes[at - 1]));
        if (isLineEnd(byte) && (isKey || ranOn || STARTS_STRUCTURE.test(this.ahead(at)))) {
          this.at = at;
          return false;
        }
        repair(
          at,
          1,
          JSON.stringify(String.fromCharCode(byte)).slice(1, -1),
          'A line break or another control character in a text was kept.',
        );
      }
    }
    this.at = this.end;
    return false;
  }

  private endsValue(quote: number): boolean {
    const { bytes } = this;
    const common = bytes[quote + 1] === COMMA && bytes[skipSpace(bytes, quote + 2)] === QUOTE;
    return common || FOLLOWS_VALUE.test(this.ahead(quote + 1));
  }

  /** Whether what comes next belongs to a container further out, so that this one has lost its closing bracket. */
  private closesOuter(isObject: boolean): boolean {
    const { bytes, at, open } = this;
    const other = isObject ? CLOSE_BRACKET : CLOSE_BRACE;
    const outer = open.findLast(({ closer }) => closer === other);
    if (!outer) return false;
    if (isObject && bytes[at] === OPEN_BRACE) return true;
    const isKey = !isObject && bytes[at] === QUOTE && STARTS_KEY.test(this.ahead(at));
    if (bytes[at] !== other && !isKey) return false;
    // To end the list of nodes by mistake would cut all later ones off from their context.
    if (!(isObject ? outer : open.at(-1)!).holdsNodes) return true;
    return /^([\s\]}]*$|"@context")/.test(this.ahead(at));
  }

  /** Whether a bracket would end a top-level node though more of its keys follow, or their list though more nodes do. */
  private closesTooEarly(): boolean {
    const { bytes, at, open } = this;
    if (bytes[at] === CLOSE_BRACKET)
      return open.length > 1 && open.at(-1)!.holdsNodes && /^.[\s,]*\{/.test(this.ahead(at));
    return (open.at(-2)?.holdsNodes ?? true) && THEN_KEY.test(this.ahead(at));
  }

  /** Leaves out a member or an item that cannot be read, as far as the next comma, bracket or line. */
  private skipItem(start: number): void {
    const { bytes } = this;
    let at = Math.max(this.at, start + 1);
    const ends = (): boolean =>
      isLineEnd(bytes[at]) ||
      /[,\]}]/.test(String.fromCharCode(bytes[at])) ||
      (at === this.at && isLineStart(bytes, at));
    // A nested value goes with its key, or its members would pass for those of this object.
    while (at < this.end && !ends())
      at = isOpener(bytes[at]) ? Math.min(valueEnd(bytes, at), this.end) : at + 1;
    const isCut = skipSpace(bytes, at) >= this.end;
    if (isCut) this.closedAt = at = this.end;
    this.at = bytes[at] === COMMA && !isCut ? at + 1 : at;
    this.edit(start, this.at, '', [
      'skipped',
      isCut ? CUT_OFF : 'This is not a valid JSON value, or its quote is never closed.',
    ]);
  }

  private dropExtra(): void {
    const mark = String.fromCharCode(this.bytes[this.at]);
    this.edit(this.at, ++this.at, '', ['repaired', `One “${mark}” too many was left out.`]);
  }

  private skipTrivia(): void {
    const { bytes } = this;
    for (;;) {
      const at = (this.at = Math.min(skipSpace(bytes, this.at), this.end));
      if (at < this.end && hasAt(bytes, at, '//')) this.at = lineEnd(bytes, at);
      else if (at < this.end && hasAt(bytes, at, '/*')) {
        for (this.at += 4; this.at < this.end && !hasAt(bytes, this.at - 2, '*/');) this.at++;
      } else return;
      this.edit(at, Math.min(this.at, this.end), '', [
        'repaired',
        'JSON has no comments; this one was left out.',
      ]);
    }
  }

  private ahead(at: number): string {
    return toText(this.bytes, at, Math.min(at + 300, this.end));
  }

  private edit(start: number, end: number, text: string, note?: Edit['note']): void {
    this.edits.push({ start, end, text, note });
  }
}

const isOpener = (byte: number): boolean => byte === OPEN_BRACE || byte === OPEN_BRACKET;
const isQuote = (byte: number): boolean => byte === QUOTE || byte === APOSTROPHE;

function isLineStart(bytes: Bytes, at: number): boolean {
  while (isSpace(bytes[at - 1]) && !isLineEnd(bytes[at - 1])) at--;
  return isLineEnd(bytes[at - 1]);
}

/** Whether each of the first lines starts an object, and one of them ends it with no comma. */
function isJsonLines(bytes: Bytes): boolean {
  let complete = 0;
  for (let at = skipSpace(bytes, 0), line = 0; at < bytes.length && line < 20; line++) {
    const end = lineEnd(bytes, at);
    const tail = toText(bytes, Math.max(at, end - 20), end).trimEnd();
    if (bytes[at] !== OPEN_BRACE || (line === 0 && /"@graph"\s*:\s*\[$/.test(tail))) return false;
    const next = skipSpace(bytes, end);
    if (tail.endsWith('}') && skipSpace(bytes, valueEnd(bytes, at)) === next) complete++;
    at = next;
  }
  return complete > 0;
}

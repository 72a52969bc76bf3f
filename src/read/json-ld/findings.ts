import { COLON, hasAt, QUOTE, skipSpace, toBytes, toText, UNDERSCORE, type Bytes } from '../bytes.ts';
import type { Action, Notify } from '../report.ts';
import { NOTES_PER_ACTION } from '../report.ts';
import type { Rows } from '../rows.ts';
import { excerptAt, lineFinder, valueEnd, type Span } from './json-scan.ts';
import type { Part } from './parts.ts';
import type { Audit } from './tidy.ts';

const UNDEFINED = 'The @context does not define this key';

/** Tells what a JSON-LD file loses. A key that is left out gets one note, with its first line and its count. */
export class Findings implements Audit {
  private readonly bytes: Bytes;
  private readonly notify: Notify;
  private readonly lineOf: (at: number) => number;
  private readonly dropped = new Map<string, { key: string; why: string; at?: number; count: number }>();

  constructor(bytes: Bytes, notify: Notify) {
    this.bytes = bytes;
    this.notify = notify;
    this.lineOf = lineFinder(bytes);
  }

  note({ at, key, inContext }: Part, action: Action, cause: string): void {
    const { bytes } = this;
    if (inContext && key) {
      const start = skipSpace(bytes, bytes.indexOf(COLON, at) + 1);
      const found = this.findKey(key, { start, end: valueEnd(bytes, start) });
      // Otherwise it is in a remote context.
      if (found === undefined) return this.notify({ action, line: this.lineOf(at), text: `"${key}"`, cause });
      at = found;
    }
    this.notify({ action, line: this.lineOf(at), text: excerptAt(bytes, at), cause });
  }

  dropKey({ key, at, text, parts }: Part, why: string): void {
    const count = text === '[' ? parts!.length : text === 'null' ? 0 : 1;
    if (count > 0) this.tally(key!, why, count, () => at);
  }

  /** Takes out the triples whose property is no IRI. Being lenient, Oxigraph makes a property of any key. */
  withoutUndefinedKeys({ bytes, spans }: Rows, source: Span): Rows {
    let length = 0;
    for (let row = 0; row < spans.length; row += 6) {
      const [start, end] = [spans[row + 2], spans[row + 3]];
      let colon = start;
      while (colon < end && bytes[colon] !== COLON) colon++;
      if (colon < end && bytes[start] !== UNDERSCORE) {
        if (length < row) spans.copyWithin(length, row, row + 6);
        length += 6;
      } else {
        const key = toText(bytes, start, end);
        this.tally(key, UNDEFINED, 1, () => this.findKey(key, source));
      }
    }
    return { bytes, spans: spans.subarray(0, length) };
  }

  finish(): void {
    const dropped = [...this.dropped.values()].sort((a, b) => (a.at ?? 2 ** 32) - (b.at ?? 2 ** 32));
    for (const { key, why, at, count } of dropped) {
      const values = count === 1 ? 'its value was' : `its ${count.toLocaleString('en')} values were`;
      const line = at === undefined ? undefined : this.lineOf(at);
      this.notify({ action: 'skipped', line, text: `"${key}"`, cause: `${why}, so ${values} left out.` });
    }
  }

  private tally(key: string, why: string, count: number, locate: () => number | undefined): void {
    const known = this.dropped.get(why + key);
    if (known) known.count += count;
    // Finding a key takes time, and the report shows only the first ones.
    else
      this.dropped.set(why + key, {
        key,
        why,
        count,
        at: this.dropped.size < NOTES_PER_ACTION ? locate() : undefined,
      });
  }

  private findKey(key: string, { start, end }: Span): number | undefined {
    const { bytes } = this;
    const mark = Array.from(toBytes(JSON.stringify(key)), (byte) => String.fromCharCode(byte)).join('');
    for (let at = start; at < end; at++) {
      if (bytes[at] !== QUOTE) continue;
      if (hasAt(bytes, at, mark) && bytes[skipSpace(bytes, at + mark.length)] === COLON) return at;
      // A context may define the key for other nodes than the one that uses it.
      if (hasAt(bytes, at, '"@context":')) at = valueEnd(bytes, skipSpace(bytes, at + 11)) - 1;
    }
    return undefined;
  }
}

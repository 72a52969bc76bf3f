import { toBytes, type Bytes } from '../bytes.ts';
import { BLANK_SCHEME } from '../collector.ts';
import type { Statement } from './statement.ts';

const BEFORE_LABEL = toBytes(`<${BLANK_SCHEME}`);
const AFTER_LABEL = toBytes('>');
const FINAL_DOT = toBytes(' .\n');
const GAP = toBytes(' ');

/**
 * Neighbouring statements as a document of their own, after `header`. Blank node labels become IRIs, which outlive
 * the batch. Graph braces go, since the dataset is the union of all graphs, and so TriG becomes Turtle.
 */
export function render(header: Bytes, bytes: Bytes, statements: readonly Statement[]): Bytes {
  let from = statements[0].start;
  const last = statements[statements.length - 1].end;
  const edits = statements.reduce((sum, { blanks }) => sum + 1 + (blanks?.length ?? 0) / 2, 0);
  const out = new Uint8Array(header.length + last - from + edits * BEFORE_LABEL.length);
  let length = 0;
  const write = (source: Bytes, start = 0, end = source.length): void => {
    // Making a view costs more than copying a few bytes.
    if (end - start < 64) for (let i = start; i < end; i++) out[length + i - start] = source[i];
    else out.set(source.subarray(start, end), length);
    length += end - start;
  };
  const replace = (start: number, end: number, text: Bytes): void => {
    write(bytes, from, start);
    write(text);
    from = end;
  };
  write(header);
  for (const { kind, start, end, blanks = [] } of statements) {
    if (kind === 'open' || kind === 'close') {
      replace(start, end, GAP);
      continue;
    }
    for (let i = 0; i < blanks.length; i += 2) {
      replace(blanks[i], blanks[i] + 2, BEFORE_LABEL);
      replace(blanks[i + 1], blanks[i + 1], AFTER_LABEL);
    }
    if (kind === 'last') replace(end, end, FINAL_DOT);
  }
  write(bytes, from, last);
  // Oxigraph misreads a name with an escape in it if the input ends right after its dot.
  write(GAP);
  return out.subarray(0, length);
}

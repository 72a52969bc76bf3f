import { join, toBytes, toText, type Bytes, type Chunks } from './bytes.ts';

/** Bytes 0x80 to 0x9F. Some Node versions decode them as ISO-8859-1, so TextDecoder cannot be trusted with them. */
const WINDOWS_1252_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const HIGH_BYTES = Array.from({ length: 128 }, (_, i) =>
  toBytes(WINDOWS_1252_EXTRAS[i] ?? String.fromCharCode(i + 128)),
);

const strict = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

function strictText(bytes: Bytes): string | undefined {
  try {
    return strict.decode(bytes);
  } catch {
    return undefined;
  }
}

/** A last character that is cut short does not count against it. */
export const isUtf8 = (bytes: Bytes): boolean =>
  strictText(bytes.subarray(0, wholeLength(bytes))) !== undefined;

/** The length without a last character that may go on in the next chunk. */
function wholeLength(bytes: Bytes): number {
  for (let back = 1; back <= 3 && bytes[bytes.length - back] >= 0x80; back++) {
    const lead = bytes[bytes.length - back];
    if (lead >= 0xc0) return bytes.length - (back < sequenceLength(lead) ? back : 0);
  }
  return bytes.length;
}

const sequenceLength = (lead: number): number => (lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2);

/** The length of the valid UTF-8 sequence that a high byte begins, or 0. */
function validLength(bytes: Bytes, at: number): number {
  const lead = bytes[at];
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = sequenceLength(lead);
  for (let i = 1; i < length; i++) if ((bytes[at + i] & 0xc0) !== 0x80) return 0;
  const low = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const high = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  return bytes[at + 1] >= low && bytes[at + 1] <= high ? length : 0;
}

/** To UTF-8. `keep` gives the length of a run to leave as it is, at a high byte. */
export function asWindows1252(bytes: Bytes, keep?: (bytes: Bytes, at: number) => number): Bytes {
  const out = new Uint8Array(bytes.length * 3);
  let length = 0;
  for (let at = 0; at < bytes.length;) {
    let kept = bytes[at] < 0x80 ? 1 : (keep?.(bytes, at) ?? 0);
    if (kept === 0) for (const byte of HIGH_BYTES[bytes[at++] - 0x80]) out[length++] = byte;
    while (kept-- > 0) out[length++] = bytes[at++];
  }
  return out.slice(0, length);
}

/**
 * Passes valid UTF-8 on untouched, and reads each other byte as Windows-1252. That serves a legacy file as well as a
 * UTF-8 one into which legacy text was pasted. `onFirst` hears of the first such byte.
 */
export async function* checkUtf8(chunks: Chunks, onFirst: (line: number, text: string) => void): Chunks {
  // The counts of LF and of CR, until the first invalid byte. Whatever the line ends, the larger one counts the lines.
  let ends: number[] | undefined = [0, 0];
  // Valid multi-byte sequences raise this, and invalid bytes lower it. Below zero, the file is taken for legacy text.
  let balance = 0;
  let lastByte = 0;
  const keep = (bytes: Bytes, at: number): number => {
    const length = validLength(bytes, at);
    const byChance = balance < 0 && endsWord(bytes[at - 1] ?? lastByte, bytes[at]);
    balance += length === 4 ? 2 : length - 1;
    return byChance ? 0 : length;
  };
  const check = (bytes: Bytes): Bytes => {
    const text = balance < 0 ? undefined : strictText(bytes);
    const mended = text === undefined ? asWindows1252(bytes, keep) : bytes;
    lastByte = bytes.at(-1) ?? lastByte;
    if (text !== undefined) {
      balance += bytes.length - text.length;
      ends &&= addLineEnds(ends, text);
    } else if (ends) {
      let at = 0;
      while (bytes[at] < 0x80 || validLength(bytes, at) > 0)
        at += bytes[at] < 0x80 ? 1 : validLength(bytes, at);
      const before = toText(bytes, 0, at);
      const text =
        before
          .slice(-100)
          .split(/[\r\n]/)
          .at(-1) + toText(mended, at, at + 100).split(/[\r\n\ufffd]/)[0];
      onFirst(Math.max(...addLineEnds(ends, before)) + 1, text);
      ends = undefined;
    }
    return mended;
  };
  let carry: Bytes = new Uint8Array();
  for await (const chunk of chunks) {
    const bytes = carry.length > 0 ? join([carry, chunk]) : chunk;
    const length = wholeLength(bytes);
    carry = bytes.slice(length);
    yield check(bytes.subarray(0, length));
  }
  yield check(carry);
}

/** In legacy text, a word's accented last letter and a curly quote, as in „Spaß“, can be valid UTF-8 by chance. */
const endsWord = (before: number, lead: number): boolean =>
  /[a-z]/i.test(String.fromCharCode(before)) && lead > 0xc5 && lead !== 0xe2;

const addLineEnds = (ends: number[], text: string): number[] => [
  ends[0] + countOf('\n', text),
  ends[1] + countOf('\r', text),
];

export function countOf(character: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

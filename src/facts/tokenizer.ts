/** Letters that Unicode does not split into a base and an accent. */
const SPELLINGS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
  ħ: 'h',
  ς: 'σ',
};
/** Accents that people leave out. The marks of Indic scripts are vowels, and stay. */
const ACCENTS = /[\u0300-\u036f\u0591-\u05c7\u064b-\u065f\u0670\u3099\u309a]|\u0640|\p{Cf}/gu;
/** Scripts without spaces, where each character counts as a word. */
const UNSPACED =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{So}ー]/u;

interface Character {
  kind: 'lower' | 'upper' | 'single' | 'apostrophe' | 'hyphen' | 'space';
  /** In lower case without accents, as UTF-16. */
  units: number[];
}

function classify(code: number): Character {
  const character = String.fromCodePoint(code);
  if (/['’ʼ`]/.test(character)) return { kind: 'apostrophe', units: [] };
  if (/[-‐‑]/.test(character)) return { kind: 'hyphen', units: [] };
  if (!/[\p{L}\p{N}\p{M}\p{So}\p{Cf}]/u.test(character)) return { kind: 'space', units: [] };
  const bare = character.normalize('NFKD').toLowerCase().replace(ACCENTS, '');
  const folded = SPELLINGS[bare] ?? bare;
  return {
    kind: UNSPACED.test(character) ? 'single' : /\p{Lu}/u.test(character) ? 'upper' : 'lower',
    units: Array.from({ length: folded.length }, (_, at) => folded.charCodeAt(at)),
  };
}

const ASCII = Array.from({ length: 128 }, (_, code) => classify(code));
const isSmall = (byte: number): boolean => byte >= 0x61 && byte <= 0x7a;
const others = new Map<number, Character>();

/** Only the start of a very long text is read: this much for search, and at most `MOST_UNITS`. */
const SEARCHED_UNITS = 400;
export const MOST_UNITS = 4000;

/** The folded text that the ranges given to a `WordVisitor` point into. */
export const folded = new Uint16Array(MOST_UNITS + 32);

export type WordVisitor = (start: number, end: number) => void;

/**
 * Folds UTF-8 text into `folded`, visits its words and returns its length. It reads bytes, so that no label has to
 * become a string. In `text` mode, "Spider-Man", "O'Brien" and "musicComposer" give their parts and also the whole.
 */
export function tokenize(
  bytes: Uint8Array,
  start: number,
  end: number,
  mode: 'text' | 'query',
  visit: WordVisitor,
  most: number = SEARCHED_UNITS,
): number {
  let length = 0;
  let word = 0;
  let part = 0;
  let previous: Character['kind'] = 'space';
  for (let at = start; at <= end;) {
    // Most of any text is runs of small letters, which need none of the rest.
    if (previous === 'lower')
      for (const stop = Math.min(end, at + most - length); at < stop && isSmall(bytes[at]);)
        folded[length++] = bytes[at++];
    let character = ASCII[32];
    if (at === end || length >= most) at = end + 1;
    else if (bytes[at] < 128) character = ASCII[bytes[at++]];
    else {
      const size = bytes[at] < 0xe0 ? 2 : bytes[at] < 0xf0 ? 3 : 4;
      let code = bytes[at] & (0x7f >> size);
      for (let i = 1; i < size; i++) code = (code << 6) | (bytes[at + i] & 0x3f);
      at += size;
      character = others.get(code) ?? others.set(code, classify(code)).get(code)!;
    }
    const { kind, units } = character;
    if (kind !== 'lower' || previous === 'single') {
      const endsWord =
        kind === 'space' ||
        kind === 'single' ||
        previous === 'single' ||
        (mode === 'query' && kind === 'hyphen');
      const endsPart = mode === 'text' && (kind !== 'upper' || previous === 'lower');
      if ((endsWord || endsPart) && length > part) visit(part, length);
      if (endsWord && part > word) visit(word, length);
      if (endsWord || endsPart) part = length;
      if (endsWord) word = length;
    }
    for (let i = 0; i < units.length; i++) folded[length++] = units[i];
    previous = kind;
  }
  return length;
}

const encoder = new TextEncoder();

/** The folded words of a text as someone would type them. */
export function wordsIn(text: string): string[] {
  const bytes = encoder.encode(text);
  const words: string[] = [];
  tokenize(bytes, 0, bytes.length, 'query', (start, end) =>
    words.push(String.fromCharCode(...folded.subarray(start, end))),
  );
  return words;
}

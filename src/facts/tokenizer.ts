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
  // Arabic, Persian and Urdu keyboards give different forms of these.
  ی: 'ي',
  ى: 'ي',
  ے: 'ي',
  ک: 'ك',
  ة: 'ه',
  ہ: 'ه',
  ە: 'ه',
  ٱ: 'ا',
};
/** How these are written where they cannot be typed. A text that has one is read both ways: Bär is Bar and Baer. */
const SPELT_OUT: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue', ø: 'oe', å: 'aa' };
/** Accents that people leave out. The marks of Indic scripts are vowels, and stay. */
const ACCENTS = /[\u0300-\u036f\u0591-\u05c7\u064b-\u065f\u0670]|\u0640|\p{Cf}/gu;
/** Scripts without spaces, whose characters are visited one by one. */
const UNSPACED =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{So}ーｰ]/u;
/** Signs that change what a short text means: "Antwerpen?" is not quite "Antwerpen". */
const MEANINGFUL = /[\p{Sm}\p{Sc}?*!%#]/u;
const KATAKANA_TO_HIRAGANA = -0x60;

interface Character {
  /** A `sign` can end a word, as in "C++". A `voicing` mark belongs to the kana before it. */
  kind: 'lower' | 'upper' | 'single' | 'voicing' | 'apostrophe' | 'hyphen' | 'sign' | 'space';
  /** In lower case without accents, as UTF-16. */
  units: number[];
  /** Its code if it is one of the meaningful signs, and else 0. */
  sign: number;
}

function classify(code: number): Character {
  const character = String.fromCodePoint(code);
  const sign = MEANINGFUL.test(character) ? code : 0;
  if (/['’ʼ`]/.test(character)) return { kind: 'apostrophe', units: [], sign };
  if (/[-‐‑−]/.test(character)) return { kind: 'hyphen', units: [], sign: 0 };
  if (/[+#♯]/.test(character)) return { kind: 'sign', units: [], sign: character === '+' ? code : HASH };
  if (!/[\p{L}\p{N}\p{M}\p{So}\p{Cf}]/u.test(character)) return { kind: 'space', units: [], sign };
  const bare = character.normalize('NFKD').toLowerCase().replace(ACCENTS, '');
  const folded = (SPELLINGS[bare] ?? bare)
    .replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) + KATAKANA_TO_HIRAGANA))
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) & 0xf));
  const units = Array.from({ length: folded.length }, (_, at) => folded.charCodeAt(at));
  if (/^[\u3099\u309a]$/.test(folded)) return { kind: 'voicing', units, sign };
  return {
    kind: UNSPACED.test(character) ? 'single' : /\p{Lu}/u.test(character) ? 'upper' : 'lower',
    units,
    sign,
  };
}

const [SPACE, HASH, AMPERSAND, COMMA, MINUS, SLASH, LESS_THAN] = [...' #&,-/<'].map((sign) =>
  sign.charCodeAt(0),
);
const [CASE_BIT, DIAERESIS] = [0x20, 0x308];
const SPELT_OUT_CODES = Object.keys(SPELT_OUT).map((letter) => letter.charCodeAt(0));
const ASCII = Array.from({ length: 128 }, (_, code) => classify(code));
const isSmall = (byte: number): boolean => byte >= 0x61 && byte <= 0x7a;
export const isDigit = (unit: number): boolean => unit >= 0x30 && unit <= 0x39;
const isAlphanumeric = (byte: number): boolean => isSmall(byte | CASE_BIT) || isDigit(byte) || byte >= 0x80;
const others = new Map<number, Character>();

/** Only the start of a very long text is read: this much for search, and at most `MOST_UNITS`. */
const SEARCHED_UNITS = 400;
export const MOST_UNITS = 4000;

/** The folded text that the ranges given to a `WordVisitor` point into. */
export const folded = new Uint16Array(MOST_UNITS + 32);

/** What the last text had that folding takes away. Noting it on the way saves reading each text again. */
export const seen = {
  /** A hash of its meaningful signs, and of the marks within its numbers. */
  signs: 0,
  hasComma: false,
  /** It has a tag, a character reference or a web address. */
  mayBeMarkup: false,
  /** `spellOut` would change it. */
  canBeSpeltOut: false,
};

/** `isSingle` is set for one character of a script without spaces. */
export type WordVisitor = (start: number, end: number, isSingle: boolean) => void;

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
  seen.signs = 0;
  seen.hasComma = seen.mayBeMarkup = seen.canBeSpeltOut = false;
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
      seen.canBeSpeltOut ||= code === DIAERESIS || SPELT_OUT_CODES.includes(code | CASE_BIT);
    }
    const { units } = character;
    let { kind } = character;
    if (kind === 'voicing') kind = previous;
    else if (kind !== 'lower' || previous === 'single') {
      const next = at < end ? bytes[at] : 0;
      const byte = at <= end ? bytes[at - 1] : 0;
      if (byte === COMMA) seen.hasComma = true;
      else if (
        byte === LESS_THAN ||
        (byte === AMPERSAND && next !== SPACE) ||
        (byte === SLASH && next === SLASH)
      )
        seen.mayBeMarkup = true;
      if (kind === 'sign' || kind === 'hyphen') {
        // "C++" and "A-" are words. Someone who has typed "x-" is on the way to "x-men".
        const mayEnd = kind === 'sign' || (mode === 'text' && length - word <= 2 && next !== MINUS);
        if (mayEnd && length > word && previous !== 'single' && !isAlphanumeric(next)) {
          folded[length++] = character.sign || MINUS;
          continue;
        }
        if (kind === 'sign') kind = 'space';
      }
      const isInNumber =
        units.length === 0 &&
        isDigit(next) &&
        (length > word ? isDigit(folded[length - 1]) : kind === 'hyphen');
      if (character.sign || isInNumber)
        seen.signs = Math.imul(seen.signs + length + 1, 0x01000193) ^ character.sign;
      const endsWord =
        kind === 'space' ||
        kind === 'single' ||
        previous === 'single' ||
        (mode === 'query' && kind === 'hyphen');
      const endsPart = mode === 'text' && (kind !== 'upper' || previous === 'lower');
      if ((endsWord || endsPart) && length > part) visit(part, length, previous === 'single');
      if (endsWord && part > word) visit(word, length, false);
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

/** A text with "ä" as "ae", and so on. */
export const spellOut = (text: string): string =>
  text.normalize().replace(/[äöüøå]/gi, (letter) => SPELT_OUT[letter.toLowerCase()]);

/** A text's folded words without their spaces. */
export const fold = (text: string): string => wordsIn(text).join('');

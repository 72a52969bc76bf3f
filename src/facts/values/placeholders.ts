/** What people and programs write where they have no value. "None" and "NA" are left out: each can be one. */
const WORDS =
  `unknown, unk, not known, not available, not applicable, not specified, not stated, not given, not recorded,
  unspecified, unidentified, undefined, undated, untitled, no data, no value, no information, missing, null, n/a, n.a, #n/a, n.d,
  s.n, s.l, s.d, tbd, tba, unbekannt, keine angabe, k.a, onbekend, inconnu, inconnue, non renseigné, desconocido, desconocida,
  sconosciuto, ignoto, desconhecido, okänd, ukjent, ukendt, nieznany, неизвестно, 不明, 不詳, 未知,
  0000, 0000-00-00, 00.00.0000, 00/00/0000, 9999-12-31`.split(/,\s+/);

const PLACEHOLDERS = new Set(WORDS.map((word) => word.toLowerCase()));
const AROUND = /^[\s[(<_?.–—-]+|[\s\])>_?.–—-]+$/g;

export const isPlaceholder = (text: string): boolean => {
  const bare = text.replace(AROUND, '');
  return bare === '' || PLACEHOLDERS.has(bare.toLowerCase());
};

const LONGEST = 24;
const CASE_BIT = 0x20;
const isAsciiLetter = (byte: number): boolean => (byte | CASE_BIT) >= 0x61 && (byte | CASE_BIT) <= 0x7a;
const startOf = (bytes: Uint8Array, at: number): number =>
  ((bytes[at] | CASE_BIT) << 16) | ((bytes[at + 1] | CASE_BIT) << 8) | (bytes[at + 2] | CASE_BIT);
const STARTS = new Set(WORDS.map((word) => startOf(new TextEncoder().encode(word), 0)));

/** False for nearly every text that is no placeholder, which then need not be decoded. */
export const mayBePlaceholder = (bytes: Uint8Array, start: number, end: number): boolean =>
  end - start <= LONGEST && (!isAsciiLetter(bytes[start]) || STARTS.has(startOf(bytes, start)));

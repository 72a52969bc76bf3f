/** So many bits fit a small integer, with room for a carry. */
const BITS = 29;
const FULL = (1 << BITS) - 1;
const BLOCKS = 3;
export const MOST_LETTERS = BLOCKS * BITS;

/** For each letter, a bit for each place at which it stands in the first text. */
const places = new Int32Array(0x10000);
const carries = new Uint8Array(MOST_LETTERS);

/** The share of two texts' letters that are in their longest common subsequence, by Hyyrö's bit-parallel method. */
export function commonLetters(x: string, y: string): number {
  let common = 0;
  carries.fill(0, 0, y.length);
  for (let from = 0; from < x.length; from += BITS) {
    const to = Math.min(x.length, from + BITS);
    for (let i = from; i < to; i++) places[x.charCodeAt(i)] |= 1 << (i - from);
    let row = FULL;
    for (let j = 0; j < y.length; j++) {
      const matched = row & places[y.charCodeAt(j)];
      const sum = row + matched + carries[j];
      carries[j] = sum >> BITS;
      row = (sum | (row - matched)) & FULL;
    }
    for (let zeros = ~row & FULL; zeros; zeros &= zeros - 1) common++;
    for (let i = from; i < to; i++) places[x.charCodeAt(i)] = 0;
  }
  return common && (2 * common) / (x.length + y.length);
}

import { IntList } from '../../graph/int-list.ts';
import { FIT, matchHead, matchWord, typosAllowed } from './match-word.ts';
import type { WordIndex } from './word-index.ts';

/** What is left of a fit if a space was missed or added. */
export const respaced = (fit: number): number => Math.round(0.9 * fit);

/** The places in a typed word are the bits of one integer. */
const MAX_RUN_TOGETHER = 32;

export interface Fits {
  candidates: Uint32Array;
  /** For each name, the sum of the typed words' best fits. */
  fits: Uint16Array;
}

type Offer = (name: number, fit: number) => void;
/** A name's folded words, without their spaces. */
type Spell = (name: number) => string;

const namesWith = ({ postings }: WordIndex, word: number): Uint32Array =>
  postings.items.subarray(postings.offsets[word], postings.offsets[word + 1]);

/** The names that hold every typed word, give or take a slip or a space. */
export function fitNames(index: WordIndex, typed: string[], spell: Spell): Fits {
  const words = [...new Set(typed)];
  const fits = new Uint16Array(index.entities.length);
  const [found, best, exact] = Array.from({ length: 3 }, () => new Uint8Array(fits.length));
  const [complete, nearly] = [new IntList(), new IntList()];
  const offer: Offer = (name, fit) => {
    if (fit <= best[name]) return;
    if (best[name] === 0) {
      const missing = words.length - ++found[name];
      if (missing === 0) complete.push(name);
      else if (missing === 1 && words.length > 2) nearly.push(name);
    }
    if (fit === FIT.whole) exact[name]++;
    fits[name] += fit - best[name];
    best[name] = fit;
  };
  const offerWord = (word: number, fit: number): void => {
    for (const name of namesWith(index, word)) offer(name, fit);
  };

  const joins = joinsOf(index, typed);
  for (const text of words) {
    best.fill(0);
    // People say "the Titanic" for "Titanic".
    if (text === 'the' && text === typed[0] && words.length === 2)
      for (let name = 0; name < fits.length; name++) offer(name, FIT.typo);
    let isKnown = false;
    matchWord(index, text, (word, fit) => {
      isKnown ||= fit >= FIT.start;
      offerWord(word, fit);
    });
    // "jon" alone could be anything, but beside "travolta" it is a slip.
    if (/^\D{2,3}$/.test(text) && words.some((other) => other !== text && other.length > 2))
      matchWord(index, text, (word, fit) => fit === FIT.typo && offerWord(word, FIT.typoInStart), 1);
    for (const { parts, word, fit } of joins) if (parts.includes(text)) offerWord(word, respaced(fit));
    // A word that names have is taken apart only into whole words: "ironman" is also "Iron Man".
    matchRunTogether(index, text, isKnown ? FIT.whole : FIT.typo, spell, offer);
  }
  if (complete.length > 0) return { candidates: complete.view(), fits };
  // One word may be a stray such as "the" or "film". With two more guessed, "Da Vinci Code" would be Dabney Coleman.
  return { candidates: nearly.view().filter((name) => exact[name] >= words.length - 2), fits };
}

/** Looks for no more slips than a fit of at `least` so much can have. */
function matchAtLeast(
  index: WordIndex,
  typed: string,
  least: number,
  visit: (word: number, fit: number) => void,
): void {
  const slips = least > FIT.typo ? 0 : Math.min(1, typosAllowed(typed));
  matchWord(index, typed, (word, fit) => fit >= least && visit(word, fit), slips);
}

/** A word of the index that was typed in several parts, as in "good fellas". */
interface Join {
  parts: string[];
  word: number;
  fit: number;
}

function joinsOf(index: WordIndex, typed: string[]): Join[] {
  const joins: Join[] = [];
  for (let first = 0; first < typed.length; first++) {
    for (let end = first + 2; end <= typed.length; end++) {
      const parts = typed.slice(first, end);
      // A slip could swallow a short part whole.
      const least = parts.every((part) => part.length > 2) ? FIT.typo : FIT.start;
      const before = joins.length;
      matchAtLeast(index, parts.join(''), least, (word, fit) => joins.push({ parts, word, fit }));
      if (joins.length === before) break;
    }
  }
  return joins;
}

/** Offers the names in which the typed word is several, as in "starwars". The last must fit at `least` so well. */
function matchRunTogether(index: WordIndex, typed: string, least: number, spell: Spell, offer: Offer): void {
  if (typed.length < 3 || typed.length > MAX_RUN_TOGETHER) return;
  // For each name, the places in the typed word up to which its own words spell it.
  const reached = new Uint32Array(index.entities.length);
  let reachedByAny = 1;
  for (let place = 0; place < typed.length; place++) {
    const bit = 1 << place;
    if ((reachedByAny & bit) === 0) continue;
    const rest = typed.slice(place);
    matchHead(index, rest, (word, length) => {
      for (const name of namesWith(index, word)) {
        if (place > 0 && (reached[name] & bit) === 0) continue;
        reached[name] |= bit << length;
        reachedByAny |= bit << length;
      }
    });
    // A last letter would fit the "s" of any possessive.
    if (place === 0 || (least === FIT.whole && rest.length === 1)) continue;
    const head = typed.slice(0, place + 1);
    matchAtLeast(index, rest, least, (word, fit) => {
      // The index does not know the order of a name's words.
      for (const name of namesWith(index, word))
        if (reached[name] & bit && spell(name).includes(head)) offer(name, respaced(fit));
    });
  }
}

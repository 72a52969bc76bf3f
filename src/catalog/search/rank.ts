import { IntList } from '../../graph/int-list.ts';
import { parseLiteral } from '../../graph/term.ts';
import type { Facts } from '../../facts/facts.ts';
import { follow } from '../../graph/links.ts';
import { asidesOf } from '../asides.ts';
import { Best } from '../best.ts';
import { languageRank } from '../languages.ts';
import type { Reading } from '../reading.ts';
import { tailOf } from '../words.ts';
import { FIT, matchWord } from './match-word.ts';
import { wordsIn } from '../../facts/tokenizer.ts';
import type { WordIndex } from './word-index.ts';

const MAX_WORDS = 12;
/** So many names beyond the limit get a second, closer look. */
const SHORTLIST = 150;
/** How many connectors and the like may follow the real entities. */
const MAX_ASIDES = 2;

/** What each virtue adds to a name's score. A perfect fit of the words gives 100. */
const WORTH = {
  coverage: 20,
  perLinkDoubling: 3,
  label: 12,
  same: 25,
  sameStart: 8,
  inOrder: 6,
  language: 3,
  aside: -60,
};

export interface Match {
  entity: number;
  /** The label that matched, or the entity itself if its IRI did. */
  term: number;
}

/** The entities with a name that holds all the words, in any order, the best first. */
export function rankNames(reading: Reading, index: WordIndex, text: string, limit: number): Match[] {
  const { graph, names } = reading;
  const typed = wordsIn(text);
  const words = [...new Set(typed)].slice(0, MAX_WORDS);
  const phrase = typed.join('');
  const { entities, terms, lengths } = index;
  const { candidates, fits } = fitNames(index, words);

  const asides = asidesOf(names.facts);
  const shortlist = new Best(limit + SHORTLIST);
  let bestFit = 0;
  for (const name of candidates) {
    if (names.facts.isJoint(entities[name])) continue;
    bestFit = Math.max(bestFit, fits[name]);
    const fit = fits[name] / words.length;
    const coverage = Math.min(phrase.length, lengths[name]) / Math.max(phrase.length, lengths[name]);
    const links = Math.log2(1 + Math.min(graph.linkCount(entities[name]), 1000));
    const label = terms[name] === entities[name] ? 0 : WORTH.label;
    const same = fit === FIT.whole && coverage === 1 ? WORTH.same : 0;
    const aside = asides[entities[name]] * WORTH.aside;
    shortlist.offer(
      name,
      aside + fit + WORTH.coverage * coverage + WORTH.perLinkDoubling * links + label + same,
    );
  }

  const ranked = shortlist
    .ranked()
    // Beside "Remington" itself, "Lexington" is only noise.
    .filter(({ item }) => bestFit - fits[item] <= FIT.whole - FIT.typo)
    .map(({ item, score }) => {
      const match = { entity: entities[item], term: terms[item] };
      const worth = spellingWorth(reading, match, phrase);
      return { match: { ...match, entity: names.facts.representative(match.entity) }, score: score + worth };
    })
    .sort((a, b) => b.score - a.score);
  const matches = firstOfEach(ranked.map(({ match }) => match));
  let room = matches.every(({ entity }) => asides[entity]) ? limit : MAX_ASIDES;
  return matches.filter(({ entity }) => !asides[entity] || room-- > 0).slice(0, limit);
}

export const isNamePart = ({ graph, nameParts }: Facts, { entity, term }: Match): boolean =>
  nameParts.some((part) => follow(graph.out, entity, part).includes(term));

export function firstOfEach(matches: Match[]): Match[] {
  const firsts = new Map<number, Match>();
  for (const match of matches) if (!firsts.has(match.entity)) firsts.set(match.entity, match);
  return [...firsts.values()];
}

/** What only the name's text can tell: the order of its words, a qualifier, and its language. */
function spellingWorth({ graph, names }: Reading, { entity, term }: Match, phrase: string): number {
  const { text, language } =
    term === entity ? { text: tailOf(graph.term(term)) } : parseLiteral(graph.term(term));
  const whole = isNamePart(names.facts, { entity, term }) ? names.text(entity) : undefined;
  const spelled = wordsIn(whole ?? text).join('');
  const order = spelled.startsWith(phrase) ? WORTH.sameStart : spelled.includes(phrase) ? WORTH.inOrder : 0;
  // "Alien (film)" is what someone who types "alien" calls "Alien".
  const isQualified = spelled !== phrase && wordsIn(text.replace(/\([^()]*\)$/, '')).join('') === phrase;
  const isOwnLanguage = languageRank(language, names.languages) <= languageRank(undefined, names.languages);
  return order + (isQualified ? WORTH.same : 0) + (isOwnLanguage ? WORTH.language : 0);
}

/** The names that hold every word, and for each name the sum of its words' best fits. */
function fitNames(index: WordIndex, words: string[]): { candidates: Uint32Array; fits: Uint16Array } {
  const { postings, entities } = index;
  const fits = new Uint16Array(entities.length);
  const found = new Uint8Array(entities.length);
  const best = new Uint8Array(entities.length);
  const exact = new Uint8Array(entities.length);
  const [complete, nearly] = [new IntList(), new IntList()];
  for (const typed of words) {
    best.fill(0);
    matchWord(index, typed, (word, fit) => {
      for (let i = postings.offsets[word]; i < postings.offsets[word + 1]; i++) {
        const name = postings.items[i];
        if (fit <= best[name]) continue;
        if (best[name] === 0) {
          const missing = words.length - ++found[name];
          if (missing === 0) complete.push(name);
          else if (missing === 1 && words.length > 2) nearly.push(name);
        }
        if (fit === FIT.whole) exact[name]++;
        fits[name] += fit - best[name];
        best[name] = fit;
      }
    });
  }
  if (complete.length > 0) return { candidates: complete.view(), fits };
  // One word may be a stray such as "the" or "film". With two more guessed, "Da Vinci Code" would be Dabney Coleman.
  return { candidates: nearly.view().filter((name) => exact[name] >= words.length - 2), fits };
}

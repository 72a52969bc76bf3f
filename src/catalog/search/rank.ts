import { parseLiteral } from '../../graph/term.ts';
import type { Facts } from '../../facts/facts.ts';
import { follow } from '../../graph/links.ts';
import { asidesOf } from '../asides.ts';
import { Best } from '../best.ts';
import { languageRank } from '../languages.ts';
import type { Reading } from '../reading.ts';
import { nameInIri } from '../../facts/iri-names.ts';
import { fitNames, respaced } from './fit-names.ts';
import { FIT } from './match-word.ts';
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
  /** After any live name that has the words or begins with them, but before one that needs a slip. */
  deprecated: -80,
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
  const words = typed.slice(0, MAX_WORDS);
  const distinct = new Set(words).size;
  const phrase = typed.join('');
  const { entities, terms, lengths } = index;
  const { candidates, fits } = fitNames(
    index,
    words,
    (name) => spell(reading, { entity: entities[name], term: terms[name] }).spelled,
  );

  const asides = asidesOf(names.facts);
  const { deprecated } = names.facts;
  const shortlist = new Best(limit + SHORTLIST);
  let bestFit = 0;
  for (const name of candidates) {
    if (names.facts.isJoint(entities[name])) continue;
    bestFit = Math.max(bestFit, fits[name]);
    const fit = fits[name] / distinct;
    const coverage = Math.min(phrase.length, lengths[name]) / Math.max(phrase.length, lengths[name]);
    const links = Math.log2(1 + Math.min(graph.linkCount(entities[name]), 1000));
    const label = terms[name] === entities[name] ? 0 : WORTH.label;
    const same = fit >= respaced(FIT.whole) && coverage === 1 ? WORTH.same : 0;
    const aside = asides[entities[name]] * WORTH.aside + deprecated[entities[name]] * WORTH.deprecated;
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

/** A name as it is written, and as its folded words without their spaces. */
function spell(
  { graph, names }: Reading,
  { entity, term }: Match,
): { text: string; language?: string; spelled: string } {
  const { text, language } =
    term === entity ? { text: nameInIri(graph.term(term)) } : parseLiteral(graph.term(term));
  const whole = isNamePart(names.facts, { entity, term }) ? names.text(entity) : undefined;
  return { text, language, spelled: wordsIn(whole ?? text).join('') };
}

/** What only the name's text can tell: the order of its words, a qualifier, and its language. */
function spellingWorth(reading: Reading, match: Match, phrase: string): number {
  const { names } = reading;
  const { text, language, spelled } = spell(reading, match);
  const order = spelled.startsWith(phrase) ? WORTH.sameStart : spelled.includes(phrase) ? WORTH.inOrder : 0;
  // "Alien (film)" is what someone who types "alien" calls "Alien".
  const isQualified = spelled !== phrase && wordsIn(text.replace(/\([^()]*\)$/, '')).join('') === phrase;
  const isOwnLanguage = languageRank(language, names.languages) <= languageRank(undefined, names.languages);
  return (
    order +
    (isQualified || `the${spelled}` === phrase ? WORTH.same : 0) +
    (isOwnLanguage ? WORTH.language : 0)
  );
}

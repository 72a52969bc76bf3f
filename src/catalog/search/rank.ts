import { parseLiteral } from '../../graph/term.ts';
import { Best } from '../best.ts';
import { languageRank } from '../languages.ts';
import type { Reading } from '../reading.ts';
import { linkCount } from '../schema.ts';
import { tailOf } from '../words.ts';
import { FIT, matchWord } from './match-word.ts';
import { wordsIn } from './tokenizer.ts';
import type { WordIndex } from './word-index.ts';

const MAX_WORDS = 12;
/** So many names beyond the limit get a second, closer look. */
const SHORTLIST = 150;

/** What each virtue adds to a name's score. A perfect fit of the words gives 100. */
const WORTH = {
  coverage: 20,
  perLinkDoubling: 3,
  label: 12,
  same: 25,
  sameStart: 8,
  inOrder: 6,
  language: 3,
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
  if (words.length === 0) return [];
  const { entities, terms, lengths } = index;
  const { fits, found } = fitNames(index, words);
  // When no name holds every word, one may be a stray such as "the" or "film".
  const needed = words.length > 2 && !found.includes(words.length) ? words.length - 1 : words.length;
  const phrase = typed.join('');

  const shortlist = new Best(limit + SHORTLIST);
  for (let name = 0; name < found.length; name++) {
    if (found[name] < needed || names.schema.isJoint(entities[name])) continue;
    const fit = fits[name] / words.length;
    const coverage = Math.min(phrase.length, lengths[name]) / Math.max(phrase.length, lengths[name]);
    const isLabel = terms[name] !== entities[name];
    const links = Math.log2(1 + Math.min(linkCount(graph, entities[name]), 1000));
    // A name that may be the very text must reach the closer look, however few its links.
    const maybeSame = fit === FIT.whole && coverage === 1;
    shortlist.offer(
      name,
      fit +
        WORTH.coverage * coverage +
        WORTH.perLinkDoubling * links +
        (isLabel ? WORTH.label : 0) +
        (maybeSame ? WORTH.same : 0),
    );
  }

  const listed = shortlist.ranked();
  const bestFit = Math.max(...listed.map(({ item }) => fits[item]));
  // Beside "Remington" itself, "Lexington" is only noise.
  const plausible = listed.filter(({ item }) => bestFit - fits[item] <= FIT.whole - FIT.typo);
  const closer = plausible.map(({ item: name, score }) => {
    const term = graph.term(terms[name]);
    const literal = terms[name] === entities[name] ? undefined : parseLiteral(term);
    const written = literal?.text ?? tailOf(term);
    const spelled = wordsIn(written).join('');
    // "Alien (film)" is what someone who types "alien" calls "Alien".
    const isQualified = spelled !== phrase && wordsIn(written.replace(/\([^()]*\)$/, '')).join('') === phrase;
    const order = spelled.startsWith(phrase) ? WORTH.sameStart : spelled.includes(phrase) ? WORTH.inOrder : 0;
    const isOwnLanguage = languageRank(literal?.language, names.languages) <= 3 * names.languages.length;
    return {
      entity: entities[name],
      term: terms[name],
      score: score + order + (isQualified ? WORTH.same : 0) + (isOwnLanguage ? WORTH.language : 0),
    };
  });
  const best = new Map<number, Match>();
  for (const match of closer.sort((a, b) => b.score - a.score))
    if (!best.has(match.entity)) best.set(match.entity, match);
  return [...best.values()].slice(0, limit);
}

/** For each name, how many of the words it holds and the sum of their best fits. */
function fitNames(index: WordIndex, words: string[]): { fits: Uint16Array; found: Uint8Array } {
  const { postings, postingStarts, entities } = index;
  const fits = new Uint16Array(entities.length);
  const found = new Uint8Array(entities.length);
  const best = new Uint8Array(entities.length);
  for (const typed of words) {
    best.fill(0);
    matchWord(index, typed, (word, fit) => {
      for (let i = postingStarts[word]; i < postingStarts[word + 1]; i++) {
        const name = postings[i];
        if (fit <= best[name]) continue;
        if (best[name] === 0) found[name]++;
        fits[name] += fit - best[name];
        best[name] = fit;
      }
    });
  }
  return { fits, found };
}

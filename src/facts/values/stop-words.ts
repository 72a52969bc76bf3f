import { ara, ces, dan, deu, ell, eng, fas, fin, fra, heb, hin, ita, nld, nob, pol, por } from 'stopword';
import { ron, rus, spa, swe, tur, ukr } from 'stopword';
import { fold, spellOut, wordsIn } from '../tokenizer.ts';

/** The library's English list lacks some function words. */
const MORE_ENGLISH = `not no its it's may will shall she s t when who whom whose why than whether does doing done having upon
  within without during per via ours yours theirs us so just yet again once until above below against among few own`;

const LISTS: Record<string, readonly string[]> = {
  en: [...eng, ...MORE_ENGLISH.split(/\s+/)],
  ...{ de: deu, fr: fra, es: spa, it: ita, nl: nld, pt: por, sv: swe, da: dan, no: nob, nb: nob, fi: fin },
  ...{ pl: pol, cs: ces, ro: ron, ru: rus, uk: ukr, el: ell, tr: tur, ar: ara, fa: fas, he: heb, hi: hin },
};
/** Those that a text without a tag is tried for. */
const GUESSED = ['en', 'de', 'fr', 'es', 'it', 'nl', 'pt', 'ru'];
/** In running text, far more of the words than this are function words. */
const LEAST_SHARE = 0.15;

const folded = new Map<string, ReadonlySet<string>>();

/** A language's function words, folded as the tokenizer does. Empty if there is no list for it. */
export function stopWordsOf(language: string): ReadonlySet<string> {
  if (!folded.has(language))
    folded.set(language, new Set(LISTS[language]?.flatMap((word) => [word, spellOut(word)]).map(fold)));
  return folded.get(language)!;
}

/** The language whose function words the texts use most, or English if none shows. */
export function guessLanguage(texts: string[]): string {
  const words = texts.flatMap(wordsIn).filter((word) => word.length > 1);
  const hits = (language: string): number => words.filter((word) => stopWordsOf(language).has(word)).length;
  if (hits('en') >= 2 * LEAST_SHARE * words.length) return 'en';
  const counts = GUESSED.map(hits);
  const most = Math.max(...counts);
  return most >= LEAST_SHARE * words.length ? GUESSED[counts.indexOf(most)] : 'en';
}

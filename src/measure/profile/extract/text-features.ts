import type { Facts } from '../../../facts/facts.ts';
import { folded, isDigit, seen, spellOut } from '../../../facts/tokenizer.ts';
import { textEnd } from '../../../facts/values/languages.ts';
import { wordsOnly } from '../../../facts/values/markup.ts';
import type { Text } from '../../../facts/values/values.ts';
import { degree } from '../../../graph/links.ts';
import { parseLiteral } from '../../../graph/term.ts';
import { WEIGHTS } from '../weights.ts';
import { FEATURE, type Dictionary, type FeatureType } from './dictionary.ts';
import { mix, type Paths } from './paths.ts';
import type { Sink, FeatureSource } from './sink.ts';
import { Words } from './words.ts';

/** A longer name is a title, in which a letter is no initial. */
const LONGEST_PERSON_NAME = 4;

/** How a name is read. */
export interface NameReading {
  /** The words of a person's name say less, and may be initials. */
  ofPerson: boolean;
  /** Whether it gives features as a whole, and by its words. A given name is no whole name. */
  whole: boolean;
  words: boolean;
}

/** Turns names, short texts and prose into features. */
export class TextFeatures {
  readonly words = new Words();

  constructor(
    private readonly facts: Facts,
    private readonly dictionary: Dictionary,
    private readonly paths: Paths,
    private readonly ignoredWords: ReadonlySet<number>,
  ) {}

  /** The whole text under its path and, if it is the entity's own, its words under none. */
  addText(form: 'short' | 'prose', weight: number, isOwn: boolean, source: FeatureSource, sink: Sink): void {
    const { words, dictionary } = this;
    const { node } = source.link!;
    const pathKey = this.paths.keyOf(source.path);
    const isProse = form === 'prose';
    const hasWords = isOwn && !this.isRedundant(source);
    // An entity's description counts only by its words. A whole one, such as "1998 film", mostly repeats its facts.
    if (isProse && !(isOwn && source.use === 'description'))
      sink.feature(dictionary.number(FEATURE.value, pathKey >>> 4, node), weight * WEIGHTS.proseWord, source);
    if (isProse && !hasWords) return;
    // A text that many repeat word for word, such as a copyright line, is one fact however long it is.
    const isOneFact = degree(this.facts.graph.in, node) > WEIGHTS.mostCopies;
    const most = isOneFact ? 1 : isProse ? WEIGHTS.mostProseWords : WEIGHTS.mostShortWords;
    this.eachSpelling(form, weight, source, (share) => {
      if (!isProse) {
        const { high, low } = words.whole();
        sink.feature(
          dictionary.number(FEATURE.value, mix(pathKey, high) >>> 4, low),
          share * WEIGHTS.shortValue,
          source,
        );
      }
      const each = share * (isProse ? WEIGHTS.proseWord : WEIGHTS.shortWord);
      if (hasWords)
        this.addWords(FEATURE.word, each * Math.sqrt(Math.min(1, most / words.count)), source, sink);
    });
  }

  addName(
    weight: number,
    { ofPerson, whole, words: withWords }: NameReading,
    source: FeatureSource,
    sink: Sink,
  ): void {
    const { words } = this;
    const isRedundant = this.isRedundant(source);
    this.eachSpelling('name', weight, source, (share) => {
      if (whole) {
        const { high, low } = words.whole();
        sink.feature(this.dictionary.number(FEATURE.name, high, low), share * WEIGHTS.name, source);
      }
      if (isRedundant) return;
      if (whole && words.count > 1) this.addVariants(share, ofPerson, source, sink);
      if (!withWords) return;
      const each =
        share *
        (ofPerson ? WEIGHTS.personWord : WEIGHTS.nameWord) *
        Math.sqrt(Math.min(1, WEIGHTS.mostNameWords / words.count));
      this.addWords(FEATURE.word, each, source, sink);
      for (let i = 0; i < words.count; i++) this.addTrigrams(i, each, source, sink);
    });
  }

  /** A neighbour's name, as a whole in any order. Its words cost much time, and improved no list. */
  addNeighbourName(weight: number, source: FeatureSource, sink: Sink): void {
    if (!this.isRedundant(source))
      this.eachSpelling('name', weight, source, (share) =>
        sink.feature(this.inAnyOrder(), share * WEIGHTS.name, source),
      );
  }

  /** The words in the name of a linked concept. */
  addTopics(weight: number, source: FeatureSource, sink: Sink): void {
    this.eachSpelling('short', weight * WEIGHTS.topic, source, (share) =>
      this.addWords(FEATURE.topic, share / Math.sqrt(this.words.count + 1), source, sink),
    );
  }

  /** Two entities that share such a translation share the main language too, so it counts only as a whole. */
  private isRedundant({ link, text }: FeatureSource): boolean {
    return text === undefined && this.facts.values.languages.isRedundant(link!.node);
  }

  /** Reads the text into `words`: as it is, and again with "ä" as "ae" if it has such a letter. The two share its weight. */
  private eachSpelling(
    form: Text['is'],
    weight: number,
    { link, text }: FeatureSource,
    visit: (weight: number) => void,
  ): void {
    const { words } = this;
    const { graph, values } = this.facts;
    const language = link ? values.languageOf(link.property, link.node) : 'en';
    if (text === undefined) {
      const { termBytes, termOffsets } = graph.data;
      words.read(termBytes, termOffsets[link!.node] + 1, textEnd(graph, link!.node), form, language);
      // Few texts have to be decoded.
      if (!seen.mayBeMarkup && !seen.canBeSpeltOut) return this.isIgnored() ? undefined : visit(weight);
    }
    const plain = text ?? wordsOnly(parseLiteral(graph.term(link!.node)));
    const spellings = new Set([plain.normalize(), spellOut(plain)]);
    for (const spelling of spellings) {
      words.readText(spelling, form, language);
      if (!this.isIgnored()) visit(weight / Math.sqrt(spellings.size));
    }
  }

  /** Whether the text has no words but ignored ones. */
  private isIgnored(): boolean {
    const { words, ignoredWords } = this;
    return (
      ignoredWords.size > 0 &&
      words.count > 0 &&
      words.lows.subarray(0, words.count).every((low) => ignoredWords.has(low))
    );
  }

  private addWords(type: FeatureType, weight: number, source: FeatureSource, sink: Sink): void {
    const { count, highs, lows, isStop } = this.words;
    const { dictionary, ignoredWords } = this;
    for (let i = 0; i < count; i++) {
      if (ignoredWords.size > 0 && ignoredWords.has(lows[i])) continue;
      sink.feature(
        dictionary.number(type, highs[i], lows[i]),
        isStop[i] ? weight * WEIGHTS.stopWord : weight,
        source,
        i,
      );
    }
  }

  private addTrigrams(word: number, wordWeight: number, source: FeatureSource, sink: Sink): void {
    const { starts, ends, lows, isStop } = this.words;
    const start = starts[word];
    const end = ends[word];
    // Kana and Chinese characters are read in pairs already.
    if (end - start <= 2 || isStop[word] || folded[start] >= 0x3040 || this.ignoredWords.has(lows[word]))
      return;
    let hasDigit = false;
    for (let at = start; at < end; at++) hasDigit ||= isDigit(folded[at]);
    const weight = wordWeight * (hasDigit ? WEIGHTS.codeTrigram : WEIGHTS.trigram);
    for (let at = start; at < end; at++) {
      const before = at > start ? folded[at - 1] : 0;
      const after = at + 1 < end ? folded[at + 1] : 0;
      sink.feature(
        this.dictionary.number(FEATURE.trigram, before, (folded[at] << 16) | after),
        weight,
        source,
        word,
      );
    }
  }

  private inAnyOrder(): number {
    const { count, highs, lows } = this.words;
    let high = 0;
    let low = 0;
    for (let i = 0; i < count; i++) {
      high = (high + highs[i]) | 0;
      low = (low + lows[i]) | 0;
    }
    return this.dictionary.number(FEATURE.nameVariant, high, low);
  }

  /** Its words in any order count less than the name itself, so that "Pier Martens" is not "Marten Piers". */
  private addVariants(weight: number, ofPerson: boolean, source: FeatureSource, sink: Sink): void {
    const { count, starts, ends, highs, lows } = this.words;
    sink.feature(this.inAnyOrder(), weight * WEIGHTS.nameVariant, source);
    if (!ofPerson || count > LONGEST_PERSON_NAME) return;
    // "Varga, H." fits "Helena Varga". That "Hugo Varga" fits it too makes those two only a little alike.
    const surname = seen.hasComma || ends[count - 1] - starts[count - 1] === 1 ? 0 : count - 1;
    const given = surname === 0 ? 1 : 0;
    if (ends[surname] - starts[surname] === 1) return;
    const feature = this.dictionary.number(
      FEATURE.nameVariant,
      highs[surname] + folded[starts[given]],
      ~lows[surname],
    );
    sink.feature(
      feature,
      weight * (ends[given] - starts[given] === 1 ? WEIGHTS.initial : WEIGHTS.fullForInitial),
      source,
    );
  }
}

import { findShapes, type Shape } from '../../facts/literals.ts';
import { quantityOf } from '../../facts/quantities.ts';
import { folded } from '../../facts/tokenizer.ts';
import type { Use } from '../../facts/uses.ts';
import type { Graph } from '../../graph/graph.ts';
import { degree, lowerBound } from '../../graph/links.ts';
import { parseLiteral } from '../../graph/term.ts';
import { SORT, type Features } from './features.ts';
import { WEIGHTS } from './weights.ts';
import { textEnd, WordReader } from './words.ts';

/** Takes a feature with its weight before rarity. */
export type Emit = (feature: number, weight: number) => void;

/** The ranges of a quantity are a third of its property's spread wide, then a quarter of that, and so on. */
const RANGES_IN_SPREAD = [3, 12, 48];
/** In bytes. A longer text is prose, whatever its property. */
const SHORT_TEXT = 120;
const BYTES_A_WORD = 8;
/** A code this long is the same thing under any property: chance does not repeat it. */
const UNIQUE_CODE = 9;

/** How a literal is read. */
export interface Context {
  use: Use;
  /** The number of its path, and the namesake of that path's last property. */
  path: number;
  property: number;
  ofPerson: boolean;
  /** It is a neighbour's. Then only its gist counts, and a whole text weighs as one fact. */
  far: boolean;
}

/** Turns literals into features. */
export class LiteralFeatures {
  readonly words = new WordReader();
  private readonly namesakes: Uint32Array;
  private readonly shapes: Map<number, Shape>;
  private readonly graph: Graph;
  private readonly features: Features;
  private readonly emit: Emit;
  /** The sum of the hashes of a name's words, which is the same in any order. */
  private readonly name = new Int32Array(2);

  constructor(graph: Graph, namesakes: Uint32Array, features: Features, emit: Emit) {
    this.graph = graph;
    this.namesakes = namesakes;
    this.features = features;
    this.emit = emit;
    this.shapes = findShapes(graph, namesakes);
  }

  add(literal: number, weight: number, context: Context): void {
    const { use, property } = context;
    const shape = use === 'fact' || use === 'one way' ? this.shapes.get(property) : undefined;
    if (shape?.is === 'quantity' && this.addQuantity(literal, weight, context.path, shape.place)) return;
    if (use === 'identifier' || shape?.is === 'code') this.addCode(literal, weight, property);
    else this.addText(literal, weight, context);
  }

  isDate(property: number): boolean {
    const shape = this.shapes.get(this.namesakes[property]);
    return shape?.is === 'quantity' && shape.isYear;
  }

  /** How many of a node's properties, but for one, hold dates. */
  datesOf(node: number, besides: number): number {
    const { offsets, properties } = this.graph.out;
    let dates = 0;
    for (
      let i = offsets[node], end = offsets[node + 1];
      i < end;
      i = lowerBound(properties, properties[i] + 1, i, end)
    )
      if (properties[i] !== besides && this.isDate(properties[i])) dates++;
    return dates;
  }

  addTopics(label: number, weight: number): void {
    const { words, features } = this;
    const each = (weight * WEIGHTS.topic) / Math.sqrt(this.wordsAbout(label));
    this.read(label, () => this.emit(features.number(SORT.topic, words.high, words.low), each));
  }

  /** Ends a name that came in parts, if any did. */
  endName(weight: number): void {
    const { name } = this;
    if (name[1] !== 0) this.emit(this.features.number(SORT.name, name[0], name[1]), weight * WEIGHTS.name);
    name.fill(0);
  }

  /** A value lies between two marks on each scale and is shared out between them, so that no edge parts close ones. */
  private addQuantity(
    literal: number,
    weight: number,
    path: number,
    place: (value: number) => number,
  ): boolean {
    const { features, emit } = this;
    const quantity = quantityOf(parseLiteral(this.graph.term(literal)).text.trim());
    if (!quantity) return false;
    EXACT[0] = quantity.value;
    emit(
      features.number(SORT.value, path, EXACT_BITS[0] ^ Math.imul(EXACT_BITS[1], 0x9e3779b1)),
      weight * WEIGHTS.value,
    );
    const placed = Math.max(-1e6, Math.min(1e6, place(quantity.value)));
    RANGES_IN_SPREAD.forEach((ranges, scale) => {
      const mark = Math.floor(placed * ranges);
      const beyond = placed * ranges - mark;
      emit(
        features.number(SORT.range, path, 4 * mark + scale),
        weight * WEIGHTS.value * Math.sqrt(1 - beyond),
      );
      emit(
        features.number(SORT.range, path, 4 * (mark + 1) + scale),
        weight * WEIGHTS.value * Math.sqrt(beyond),
      );
    });
    return true;
  }

  /** Without its punctuation, so that "310/246-1501" is "310-246-1501". */
  private addCode(literal: number, weight: number, property: number): void {
    const { words } = this;
    const length = this.read(literal, () => {});
    if (length === 0) return;
    words.hash(0, length);
    const high = length >= UNIQUE_CODE ? words.high : words.high + Math.imul(property, 0x2c1b3c6d);
    this.emit(this.features.number(SORT.code, high, words.low), weight * WEIGHTS.code);
  }

  private addText(literal: number, weight: number, { use, path, ofPerson, far }: Context): void {
    const { words, features, emit, name } = this;
    const bytes = textEnd(this.graph, literal) - this.graph.data.termOffsets[literal] - 1;
    const isName = use === 'name' || use === 'name part';
    const isLong = use === 'description' || bytes > SHORT_TEXT;
    // A text that many repeat word for word, such as a copyright line, is one fact however long it is.
    const isOneFact = far || (!isName && degree(this.graph.in, literal) > WEIGHTS.mostCopies);
    const ofName = use === 'name part' || ofPerson ? WEIGHTS.personWord : WEIGHTS.nameWord;
    const each =
      (weight * (isName ? ofName : isLong ? WEIGHTS.longWord : WEIGHTS.word)) /
      (isOneFact ? Math.sqrt(this.wordsAbout(literal)) : 1);
    const spells = isName && !isLong && !far;
    let high = 0;
    let low = 0;
    const length = this.read(literal, () => {
      emit(features.number(SORT.word, words.high, words.low), each);
      high = (high + words.high) | 0;
      low = (low + words.low) | 0;
      if (spells) this.addTrigrams(each * (words.hasDigit ? WEIGHTS.codeTrigram : WEIGHTS.trigram));
    });
    if (length === 0) return;
    words.hash(0, length);
    if (use === 'name part') name.set([name[0] + high, name[1] + low]);
    else if (isName)
      emit(features.number(SORT.name, high || words.high, low || words.low), weight * WEIGHTS.name);
    else
      emit(
        features.number(SORT.value, path ^ words.high, words.low),
        weight * (isLong ? WEIGHTS.longWord : WEIGHTS.value),
      );
  }

  private addTrigrams(weight: number): void {
    const { start, end } = this.words;
    for (let at = start; at < end && end - start > 2; at++) {
      const before = at > start ? folded[at - 1] : 0;
      const after = at + 1 < end ? folded[at + 1] : 0;
      this.emit(this.features.number(SORT.trigram, before, (folded[at] << 16) | after), weight);
    }
  }

  /** Judged by its length, since a weight is needed before the words are read. */
  private wordsAbout(literal: number): number {
    return 1 + (textEnd(this.graph, literal) - this.graph.data.termOffsets[literal]) / BYTES_A_WORD;
  }

  private read(literal: number, visit: () => void): number {
    const { termBytes, termOffsets } = this.graph.data;
    return this.words.read(termBytes, termOffsets[literal] + 1, textEnd(this.graph, literal), visit);
  }
}

/** A number and its bits, so that "2.50" and 2.5 are one value. */
const EXACT = new Float64Array(1);
const EXACT_BITS = new Int32Array(EXACT.buffer);

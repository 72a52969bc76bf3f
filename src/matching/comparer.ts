import type { Aligned } from './alignment.ts';
import { valuesOf, type Cell } from './cells.ts';
import { EQUAL, levelOf, levelOfLinks, LEVELS, NOT, shareScript } from './levels.ts';
import type { Features } from './logistic.ts';
import { cellOf, NAME, type Records, type Row } from './records.ts';
import type { UnitVectors } from './unit-vectors.ts';
import { HAS_DIGIT } from './vocabulary.ts';

/**
 * The columns that hold numbers. After these, each two aligned paths have a 0/1 column for each level. Those from
 * `UNSAID` on tell how much of each name the other record says nowhere: of all its words, and of those with digits.
 */
export const [BIAS, LOG_SCORE, LIKENESS, NEIGHBOURS, LINKED, UNSAID, FIRST_LEVEL] = [0, 1, 2, 3, 4, 5, 11];

export const columnOf = (aligned: number, level: number): number => FIRST_LEVEL + aligned * LEVELS + level;
export const alignedOf = (column: number): number => Math.floor((column - FIRST_LEVEL) / LEVELS);
export const levelIn = (column: number): number => (column - FIRST_LEVEL) % LEVELS;

/** Two records, the lesser first, with what speaks for and against their being one thing. */
export interface Candidate extends Features {
  a: number;
  b: number;
}

/** What is known so far of which records are one thing. */
export interface Known {
  /** For each record, the one that stands for it. */
  things: Int32Array;
  neighbours?: UnitVectors;
}

const SHORTEST_CODE = 4;

/** Links that say "this is that", where any other says that there are two things. */
const SAYS_SAME = /match|same|equivalent|redirect|duplicate|replace|supersede/i;

/** A record that lacks a code, such as a model number, may have it in its name. */
const isInName = ({ is, words, letters }: Cell, row: Row): boolean =>
  is === 'identifier' &&
  letters.length >= SHORTEST_CODE &&
  cellOf(row, NAME)?.words.includes(words.at(-1)!) === true;

/** Turns pairs of records into comparison vectors. */
export class Comparer {
  readonly columns: number;
  /** For each path of the first record, its places in `aligned`. */
  private readonly places: number[][];
  private readonly comparesNames: boolean;
  private readonly saysSame: boolean[];

  constructor(
    private readonly records: Records,
    private readonly likeness: UnitVectors,
    readonly aligned: Aligned[],
  ) {
    this.columns = columnOf(aligned.length, 0);
    this.comparesNames = aligned.some(({ a, b }) => a === NAME && b === NAME);
    this.places = records.paths.map(() => []);
    aligned.forEach(({ a }, at) => this.places[a].push(at));
    this.saysSame = records.paths.map(
      ({ link }) =>
        link !== undefined && SAYS_SAME.test(records.facts.graph.term(link.property).split(/[/#]/).at(-1)!),
    );
  }

  compare(a: number, b: number, known: Known): Candidate {
    const { rows, across } = this.records;
    const likeness = this.likeness.cosine(a, b);
    const neighbours = known.neighbours?.cosine(a, b) ?? 0;
    const score = likeness + neighbours;
    const values = [
      1,
      Math.log(score + 0.02),
      3 * likeness,
      3 * neighbours,
      Number(this.areLinked(rows[a], rows[b])),
    ];
    if (across && this.comparesNames) values.push(...this.unsaid(rows[a], rows[b]));
    // An array that has grown keeps spare room, and there may be millions.
    return { a, b, values: values.slice(), ones: this.levels(rows[a], rows[b], known).slice() };
  }

  private levels(first: Row, second: Row, { things }: Known): number[] {
    const { vocabulary, recordOf, paths, rows, across } = this.records;
    const thingOf = (node: number): number =>
      recordOf[node] >= 0 ? rows[things[recordOf[node]]].node : node;
    const ones: number[] = [];
    first.paths.forEach((path, at) => {
      for (const place of this.places[path]) {
        const [x, y] = [first.cells[at], cellOf(second, this.aligned[place].b)];
        // Two actors of one film are not alike as two records of one actor are.
        if (!y && across && isInName(x, second)) ones.push(columnOf(place, EQUAL));
        if (y && path === NAME && !shareScript(x, y, vocabulary)) continue;
        if (!y || (!across && paths[path].isIncoming && levelOfLinks(x, y, (node) => node) < NOT)) continue;
        let level = levelOf(x, y, vocabulary);
        if (level > EQUAL && x.is === 'link' && y.is === 'link')
          level = Math.min(level, levelOfLinks(x, y, thingOf));
        ones.push(columnOf(place, level));
      }
    });
    second.cells.forEach((y, at) => {
      if (!across || !isInName(y, first)) return;
      this.aligned.forEach(({ a, b }, place) => {
        if (b === second.paths[at] && !cellOf(first, a)) ones.push(columnOf(place, EQUAL));
      });
    });
    return ones;
  }

  private areLinked({ paths, cells }: Row, { node }: Row): boolean {
    return cells.some(
      (cell, at) =>
        (cell.parts ? cell.parts.some((part) => part.node === node) : cell.node === node) &&
        !this.saysSame[paths[at]],
    );
  }

  /** For all words, and for those with digits: the lesser share, the greater, and whether both have any. */
  private unsaid(first: Row, second: Row): number[] {
    const [x, y] = [cellOf(first, NAME), cellOf(second, NAME)];
    if (x && y && !shareScript(x, y, this.records.vocabulary)) return [];
    const [[allA, digitsA], [allB, digitsB]] = [this.unsaidBy(first, second), this.unsaidBy(second, first)];
    const three = (x: number, y: number): number[] => [
      Math.min(x, y),
      Math.max(x, y),
      Number(x > 0 && y > 0),
    ];
    return [...three(allA, allB), ...three(digitsA, digitsB)];
  }

  /** Of a record's several names, the one that the other says most of counts. */
  private unsaidBy(named: Row, other: Row): [all: number, digits: number] {
    const { cells } = other;
    const { vocabulary } = this.records;
    const names = cellOf(named, NAME);
    let least: [number, number] | undefined;
    for (const { words } of names ? valuesOf(names) : []) {
      let [all, unsaid, digits, unsaidDigits] = [0, 0, 0, 0];
      for (const word of words) {
        const weight = vocabulary.weights[word];
        const isSaid =
          cells.some((cell) => cell.is !== 'link' && cell.words.includes(word)) ||
          cellOf(other, NAME)?.words.some((each) => vocabulary.shareStem(word, each));
        const missed = isSaid ? 0 : weight;
        all += weight;
        unsaid += missed;
        if (vocabulary.is(word, HAS_DIGIT)) [digits, unsaidDigits] = [digits + weight, unsaidDigits + missed];
      }
      if (!least || unsaid / all < least[0]) least = [unsaid / all, digits && unsaidDigits / digits];
    }
    return least ?? [0, 0];
  }
}

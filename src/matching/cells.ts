import { followAll, type Facts } from '../facts/facts.ts';
import { nameInIri, readsAsName } from '../facts/iri-names.ts';
import { folded, seen, spellOut } from '../facts/tokenizer.ts';
import { yearOf } from '../facts/values/dates.ts';
import { textEnd } from '../facts/values/languages.ts';
import { wordsOnly } from '../facts/values/markup.ts';
import type { Value } from '../facts/values/values.ts';
import { parseLiteral } from '../graph/term.ts';
import type { Link } from '../measure/profile/extract/fields.ts';
import { mix } from '../measure/profile/extract/paths.ts';
import { Words } from '../measure/profile/extract/words.ts';
import { MOST_LETTERS } from './subsequence.ts';
import { IS_FILLER, Vocabulary } from './vocabulary.ts';

/** What one record has by one path, in the form in which it is compared. */
export class Cell {
  is: Exclude<Value['is'], 'missing'> | 'link';
  /** A word that stands for all of it, and is the same for its words in any order. */
  whole: number;
  /** Distinct, and in rising order. */
  words: number[];
  /** Its start, without case, accents, spaces and punctuation. */
  letters: string;
  /** For a date or a quantity. */
  value?: Value = undefined;
  /** For a link, where it leads. Its words are those of the name there. */
  node = -1;
  /** Its values, if it has several. Its words are then theirs together. */
  parts?: Cell[] = undefined;

  constructor(is: Cell['is'], whole: number, words: number[], letters: string) {
    this.is = is;
    this.whole = whole;
    this.words = words;
    this.letters = letters;
  }
}

export const valuesOf = (cell: Cell): Cell[] => cell.parts ?? [cell];

/** Without the spare room that `filter` leaves. */
const rising = (words: number[]): number[] =>
  words
    .sort((x, y) => x - y)
    .filter((word, at) => word !== words[at - 1])
    .slice();

/** Stand-ins for the high half of a hash, for what is no word. */
const [NODE, SEVERAL] = [1, 2];

/** Reads values as cells. Each literal and each linked node is read once. */
export class CellReader {
  readonly vocabulary = new Vocabulary();
  private readonly words = new Words();
  private readonly known: (Cell | undefined)[];

  constructor(
    private readonly facts: Facts,
    private readonly ignoredWords: ReadonlySet<number>,
  ) {
    this.known = Array.from({ length: facts.graph.nodeCount });
  }

  /** The value at the end of a link. */
  read(link: Link, value: Value | undefined): Cell {
    const known = this.known[link.node];
    if (known?.is === (value?.is ?? 'link')) return known;
    return (this.known[link.node] = value ? this.literal(link, value) : this.linked(link.node));
  }

  text(is: Cell['is'], text: string): Cell {
    this.words.readText(text, 'name', '');
    return this.lastRead(is);
  }

  /** A name as it is and, if it has such a letter, with "ä" as "ae". */
  spellings(name: Cell, literal: number): Cell[] {
    const { termBytes, termOffsets } = this.facts.graph.data;
    for (let at = termOffsets[literal]; at < termOffsets[literal + 1]; at++) {
      if (termBytes[at] < 0x80) continue;
      const text = parseLiteral(this.facts.graph.term(literal)).text.normalize();
      return spellOut(text) === text ? [name] : [name, this.text('name', spellOut(text))];
    }
    return [name];
  }

  /** Several values as one cell. */
  join(values: Cell[]): Cell {
    if (values.length === 1) return values[0];
    const parts = [...new Set(values)];
    if (parts.length === 1) return parts[0];
    const hash = rising(parts.map(({ whole }) => whole)).reduce(mix, 0);
    const words = rising(parts.flatMap((part) => part.words));
    const cell = new Cell(parts[0].is, this.vocabulary.number(SEVERAL, hash), words, '');
    cell.parts = parts;
    return cell;
  }

  /** The name that a class or a property has in its IRI. An instance's IRI may give a match away, and is never read. */
  nameInIri(node: number): Cell | undefined {
    const text = nameInIri(this.facts.graph.term(node));
    return readsAsName(text) ? this.text('name', text) : undefined;
  }

  private literal({ node }: Link, value: Value): Cell {
    if (value.is === 'date' || value.is === 'quantity') {
      // A year is the same word in a date, in a number and in a title.
      const digits = (number: number): string => String(number).replace('.', 'p').replace('-', 'm');
      const text =
        value.is === 'quantity'
          ? digits(value.amount)
          : `${yearOf(value.start)} ${yearOf(value.start - 1) < yearOf(value.start) ? '' : digits(value.start)}`;
      const cell = this.text(value.is, text);
      cell.value = value;
      return cell;
    }
    if (value.is === 'identifier') return this.text(value.is, value.plain.replace(/[^\p{L}\p{N}+-]/gu, 'p'));
    return this.written(node, value.is === 'missing' ? 'short' : value.is);
  }

  private linked(node: number): Cell {
    const { graph, nameParts } = this.facts;
    const label = this.facts.firstLabel(node);
    const parts =
      nameParts.length > 0
        ? followAll(graph.out, node, nameParts).filter((part) => graph.isLiteral(part))
        : [];
    let named: Cell | undefined;
    if (label !== undefined && parts.includes(label))
      named = this.text('link', parts.map((part) => parseLiteral(graph.term(part)).text).join(' '));
    else if (label !== undefined) named = this.written(label, 'link');
    const self = named?.words.length ? -1 : this.vocabulary.number(NODE, this.facts.sameName[node]);
    const cell = self < 0 ? named! : new Cell('link', self, [self], '');
    cell.node = node;
    return cell;
  }

  private written(literal: number, is: Cell['is']): Cell {
    const { graph } = this.facts;
    const { termBytes, termOffsets } = graph.data;
    // Read as a name, a text keeps its numbers, which tell much here.
    this.words.read(termBytes, termOffsets[literal] + 1, textEnd(graph, literal), 'name', '');
    return seen.mayBeMarkup ? this.text(is, wordsOnly(parseLiteral(graph.term(literal)))) : this.lastRead(is);
  }

  private lastRead(is: Cell['is']): Cell {
    const { vocabulary, words } = this;
    const { count, ends, highs, lows } = words;
    const found: number[] = [];
    let [high, low] = [0, 1];
    let length = count === 0 ? 0 : Math.min(MOST_LETTERS, ends[count - 1]);
    for (let i = 0; i < count; i++) {
      if (this.ignoredWords.has(lows[i])) {
        length = 0;
        continue;
      }
      const known = vocabulary.size;
      const word = vocabulary.number(highs[i], lows[i]);
      if (word === known) vocabulary.describe(word, words.word(i));
      if (count > 1 && vocabulary.is(word, IS_FILLER)) continue;
      found.push(word);
      high = (high + highs[i]) | 0;
      low = (low + lows[i]) | 0;
    }
    const letters = String.fromCharCode.apply(null, folded.subarray(0, length) as unknown as number[]);
    return new Cell(is, vocabulary.number(high, low), rising(found), letters);
  }
}

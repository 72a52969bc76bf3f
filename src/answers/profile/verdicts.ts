import type { Names } from '../../catalog/names.ts';
import { spellOut } from '../../facts/tokenizer.ts';
import type { Interval } from '../../facts/values/dates.ts';
import type { Quantity } from '../../facts/values/quantities.ts';
import type { PropertyRow, PropertyValue } from '../property-table.ts';
import { areNear } from './near-values.ts';
import { languageOf, statedText, type PathValues, type Stated } from './property-values.ts';

/** The Dice coefficient from which two texts are close: of their trigrams or, for prose, of their words. */
const CLOSE_TEXTS = 0.75;
/** Beyond this many pairs of values, only equal ones are looked for. */
const MOST_PAIRS = 2500;
const LONGEST_READ = 4000;

export interface Fitted {
  stated: Stated;
  fit?: PropertyValue['fit'];
  /** To sort by, so that both sides list what they share in one order. */
  order: number;
}

export type Judged = Pick<PropertyRow, 'verdict' | 'same' | 'close'> & Record<'a' | 'b', Fitted[]>;

/** A sign stays with its word, so that A+ is not close to A-. */
const WORD = /[\p{L}\p{N}]+(?:[+#♯]+|-(?![\p{L}\p{N}]))?/gu;

const wordsOf = (text: string): string[] =>
  text.slice(0, LONGEST_READ).normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().match(WORD) ?? [];

const trigramsOf = (word: string): string[] =>
  Array.from({ length: word.length }, (_, at) => ` ${word} `.slice(at, at + 3));

function dice(x: Set<string>, y: Set<string>): number {
  let shared = 0;
  for (const piece of x) if (y.has(piece)) shared++;
  return shared && (2 * shared) / (x.size + y.size);
}

const isMeasured = (value: Stated['value']): value is Quantity | Interval =>
  value?.is === 'quantity' || value?.is === 'date';

/** Says whether values are the same, close or different. It goes by the values alone, and never by their weights. */
export class Verdicts {
  private readonly pieces = new Map<Stated, Set<string>[]>();
  private readonly namesByNode = new Map<number, string>();

  constructor(private readonly names: Names) {}

  judge(values: Pick<PathValues, 'a' | 'b'>): Judged {
    const [byKeyA, byKeyB] = [this.distinct(values.a), this.distinct(values.b)];
    const canBeClose = byKeyA.size * byKeyB.size <= MOST_PAIRS;
    const fitted = (own: Map<string | number, Stated>, other: typeof own): Fitted[] => {
      const hasClose = this.closeTo(canBeClose ? [...other.values()] : []);
      return [...own].map(([key, stated]) => ({
        stated,
        order: (byKeyA.get(key) ?? stated).link.node,
        fit: other.has(key) ? 'same' : hasClose(stated) ? 'close' : undefined,
      }));
    };
    const [a, b] = [fitted(byKeyA, byKeyB), fitted(byKeyB, byKeyA)];
    const count = (side: Fitted[], wanted: Fitted['fit']): number =>
      side.filter(({ fit }) => fit === wanted).length;
    const [same, close] = [count(a, 'same'), Math.min(count(a, 'close'), count(b, 'close'))];
    let verdict: Judged['verdict'] = same + close > 0 ? 'overlap' : 'different';
    if (a.length === 0 || b.length === 0) verdict = a.length > 0 ? 'only a' : 'only b';
    else if (same === a.length && same === b.length) verdict = 'same';
    else if (count(a, undefined) + count(b, undefined) === 0) verdict = 'close';
    return { a, b, verdict, same, close };
  }

  /** A value may come by several routes, or in several languages. It is listed once, in the reader's. */
  private distinct(values: Stated[]): Map<string | number, Stated> {
    const byKey = new Map<string | number, Stated>();
    for (const stated of values) {
      const key = this.keyOf(stated);
      const known = byKey.get(key);
      if (!known || languageOf(this.names, stated).rank < languageOf(this.names, known).rank)
        byKey.set(key, stated);
    }
    return byKey;
  }

  /** Equal for the same value, however it is written. */
  private keyOf(stated: Stated): string | number {
    const { value, link } = stated;
    if (!value) return this.names.facts.sameName[link.node];
    if (value.is === 'quantity') return `quantity ${value.amount} ${value.dimension}`;
    if (value.is === 'date') return `date ${value.start} ${value.end} ${value.unsettled}`;
    if (value.is === 'identifier') return `identifier ${value.plain}`;
    return `text ${statedText(this.names, stated).normalize().replace(/\s+/g, ' ')}`;
  }

  /** A linked entity is close only to what has its name, as two files' records of one author do. */
  private closeTo(others: Stated[]): (stated: Stated) => boolean {
    const literals = others.filter(({ value }) => value);
    const linked = others.filter(({ value }) => !value);
    return (stated) => {
      if (stated.value && literals.some((other) => this.areClose(stated, other))) return true;
      const named = stated.value ? linked : others;
      const name = named.length > 0 ? this.nameOf(stated) : '';
      return name !== '' && named.some((other) => this.nameOf(other) === name);
    };
  }

  private areClose(x: Stated, y: Stated): boolean {
    if (isMeasured(x.value) && isMeasured(y.value))
      return areNear(this.names.facts, x.link.property, x.value, y.value);
    if (isMeasured(x.value) || isMeasured(y.value) || [x, y].every(({ value }) => value!.is === 'identifier'))
      return false;
    const [first, second] = [this.piecesOf(x), this.piecesOf(y)];
    return first.some((one) => second.some((other) => dice(one, other) >= CLOSE_TEXTS));
  }

  /** Its words in any order. Empty for a blank node without a label. */
  private nameOf(stated: Stated): string {
    const { node } = stated.link;
    if (!this.namesByNode.has(node))
      this.namesByNode.set(
        node,
        this.names.facts.isJoint(node) ? '' : wordsOf(this.names.node(node).label).sort().join(' '),
      );
    return this.namesByNode.get(node)!;
  }

  /** For each spelling of its text: "ä" is read as "a", and as "ae". */
  private piecesOf(stated: Stated): Set<string>[] {
    if (!this.pieces.has(stated)) {
      const text = statedText(this.names, stated);
      const spellings = [...new Set([text, spellOut(text)])].map(wordsOf);
      this.pieces.set(
        stated,
        spellings.map((words) => new Set(stated.value?.is === 'prose' ? words : words.flatMap(trigramsOf))),
      );
    }
    return this.pieces.get(stated)!;
  }
}

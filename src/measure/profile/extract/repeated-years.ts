import type { Facts } from '../../../facts/facts.ts';
import { isDigit } from '../../../facts/tokenizer.ts';
import { YEAR, yearOf, type Interval } from '../../../facts/values/dates.ts';
import { follow } from '../../../graph/links.ts';
import type { Field } from './fields.ts';

/** Two fields of one year may be chance. */
const REPEATS = 3;
const [UNSEEN, NONE] = [0, 1];

/** A film's year may come again through each festival and season that it links to. Those fields are then one fact. */
export class RepeatedYears {
  /** For each node that has been looked at, its year or `NONE`. */
  private readonly years: Uint16Array;

  constructor(private readonly facts: Facts) {
    this.years = new Uint16Array(facts.graph.nodeCount);
  }

  /** Divides the share of each field that repeats a year. */
  shareOut(fields: Field[]): void {
    if (fields.length < REPEATS) return;
    const dated = fields.filter((field) => this.yearIn(field) !== NONE);
    if (dated.length < REPEATS) return;
    const counts = new Map<number, number>();
    for (const field of dated) counts.set(this.yearIn(field), (counts.get(this.yearIn(field)) ?? 0) + 1);
    for (const field of dated) {
      const count = counts.get(this.yearIn(field))!;
      if (count >= REPEATS) field.share /= count;
    }
  }

  private yearIn({ isIncoming, value, link, share }: Field): number {
    if (isIncoming) return NONE;
    if (value) return value.is === 'date' && share === 1 ? singleYear(value) : NONE;
    if (this.years[link.node] === UNSEEN) this.years[link.node] = this.yearOfNode(link.node);
    return this.years[link.node];
  }

  /** The year in its name, or else that of its only date. */
  private yearOfNode(node: number): number {
    const { graph, values } = this.facts;
    const label = this.facts.firstLabel(node);
    const { termBytes, termOffsets } = graph.data;
    const named = label ?? node;
    for (let at = termOffsets[named], end = termOffsets[named + 1]; at < end; at++) {
      let number = 0;
      let digits = 0;
      for (; at < end && isDigit(termBytes[at]); at++, digits++) number = 10 * number + termBytes[at] - 0x30;
      // In an IRI, only a year that stands as a word is one: `item1994` may be a serial number.
      const isWord = label !== undefined || termBytes[at - digits - 1] === 0x5f || termBytes[at] === 0x5f;
      if (digits === 4 && number >= 1500 && number < 2100 && isWord) return number;
    }
    const dates = values.datePropertiesOf(node);
    const literal = dates.length === 1 ? follow(graph.out, node, dates[0])[0] : undefined;
    const value =
      literal !== undefined && graph.isLiteral(literal) && values.read(node, dates[0], literal, 'fact');
    return value && value.is === 'date' ? singleYear(value) : NONE;
  }
}

const singleYear = ({ start, end }: Interval): number =>
  end - start < 1.1 * YEAR ? Math.max(NONE, yearOf(start)) : NONE;

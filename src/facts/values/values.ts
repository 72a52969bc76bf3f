import type { Graph } from '../../graph/graph.ts';
import { follow, lowerBound } from '../../graph/links.ts';
import { localName, parseLiteral } from '../../graph/term.ts';
import { plainName } from '../bookkeeping.ts';
import type { Use } from '../uses.ts';
import { dateOf, type Interval } from './dates.ts';
import { formatOf, sampleLiterals, unitInDatatype, type Format, type LiteralSample } from './formats.ts';
import { IDENTIFIER_ADDRESSES, identifierOf, standardIdentifierOf, type Identifier } from './identifiers.ts';
import { Languages, textEnd } from './languages.ts';
import { isPlaceholder, mayBePlaceholder } from './placeholders.ts';
import { quantityOf, type Quantity } from './quantities.ts';

/** A text is not copied: its words are read from the graph's bytes. A `short` one is compared whole, as a category is. */
export type Text = { is: 'name' | 'short' | 'prose' };

/** What a literal means. */
export type Value = Quantity | Interval | Identifier | Text | { is: 'missing' };

const [NAME, SHORT, PROSE] = (['name', 'short', 'prose'] as const).map((is): Text => ({ is }));
const MISSING: Value = { is: 'missing' };
/** In bytes. A longer text is prose. */
const LONGEST_SHORT = 120;
const CACHE_SLOTS = 1 << 14;

/** Properties that give a number's unit beside it, and those that hold such a number. */
const UNIT_NAME =
  /^(p91)?(has)?((quantity)?unit(code|text|ofmeasure|ofmeasurement)?|(price)?currency(code)?)$/;
const NUMBER_NAME = /^(p90)?(has)?(min|max|low|high|numeric|numerical|quantity)?(value|amount|price)$/;

/** What reading values needs of the facts. */
interface Known {
  graph: Graph;
  labels: number[];
  uses: ReadonlyMap<number, Use>;
  sameName: Uint32Array;
}

/** Reads a graph's literals for what they mean. */
export class Values {
  readonly languages: Languages;
  readonly samples: ReadonlyMap<number, LiteralSample>;
  private readonly facts: Known;
  private readonly formats = new Map<number, Format>();
  private readonly unitProperties: number[];
  private readonly numberProperties: Set<number>;
  /** 1 for each IRI that is a DOI, an ORCID or an ISBN with its address. */
  readonly addresses: Uint8Array;
  private readonly minusIsValue: boolean;
  /** Years and categories come again and again. Each literal has one slot, which the next may take over. */
  private readonly cache: ({ literal: number; property: number; value: Value } | undefined)[] = Array.from({
    length: CACHE_SLOTS,
  });

  constructor(facts: Known) {
    const { graph } = facts;
    const called = (name: RegExp): number[] =>
      [...facts.uses.keys()].filter((property) => name.test(plainName(graph.term(property))));
    this.facts = facts;
    this.languages = new Languages(graph);
    this.samples = sampleLiterals(graph, facts.sameName);
    this.unitProperties = called(UNIT_NAME);
    this.numberProperties = new Set(this.unitProperties.length > 0 ? called(NUMBER_NAME) : []);
    this.addresses = new Uint8Array(graph.nodeCount);
    for (const start of IDENTIFIER_ADDRESSES)
      this.addresses.fill(1, graph.seek(start), graph.seek(`${start}~`));
    // Beside "+", as in a rhesus factor, "-" does not stand for nothing.
    this.minusIsValue = graph.find('"+"') !== undefined;
  }

  /** Undefined for a property without literals. */
  formatOf(property: number): Format | undefined {
    const name = this.facts.sameName[property];
    const sample = this.formats.has(name) ? undefined : this.samples.get(name);
    if (sample) this.formats.set(name, formatOf(this.facts.graph, sample));
    return this.formats.get(name);
  }

  /** The value of one triple. `use` is its property's, unless the caller knows better. */
  read(subject: number, property: number, literal: number, use: Use): Value {
    const { graph } = this.facts;
    const length = textEnd(graph, literal) - graph.data.termOffsets[literal] - 1;
    if (use === 'name' || use === 'name part' || use === 'description') {
      if (this.isMissing(literal)) return MISSING;
      return use === 'description' || length > 2 * LONGEST_SHORT ? PROSE : NAME;
    }
    if (length > LONGEST_SHORT && use !== 'identifier' && this.formatOf(property)!.is !== 'identifier')
      return PROSE;
    const unit = this.numberProperties.has(property) ? this.unitBeside(subject) : undefined;
    if (unit !== undefined) return this.parse(property, literal, use, unit);
    const slot = literal % CACHE_SLOTS;
    const known = this.cache[slot];
    if (known?.literal === literal && known.property === property) return known.value;
    const value = this.parse(property, literal, use);
    this.cache[slot] = { literal, property, value };
    return value;
  }

  /** Those of a node's properties that hold dates. */
  datePropertiesOf(node: number): number[] {
    const { offsets, properties } = this.facts.graph.out;
    const found: number[] = [];
    for (
      let i = offsets[node], end = offsets[node + 1];
      i < end;
      i = lowerBound(properties, properties[i] + 1, i, end)
    )
      if (this.formatOf(properties[i])?.is === 'date' && this.facts.uses.get(properties[i]) !== 'noise')
        found.push(properties[i]);
    return found;
  }

  /** A text's language by its tag, or else as the other texts of its property suggest. */
  languageOf(property: number, literal: number): string {
    const tagged = this.languages.codeOf(literal);
    const format = tagged ? undefined : this.formatOf(property);
    return format?.is === 'text' ? format.language : tagged || 'en';
  }

  /** For a link to an IRI such as `https://doi.org/10.5555/1`. */
  identifierAt(node: number): Identifier | undefined {
    const plain = this.addresses[node] ? standardIdentifierOf(this.facts.graph.term(node)) : undefined;
    return plain === undefined ? undefined : { is: 'identifier', plain, isGlobal: true };
  }

  /** Whether the triple only gives the unit of a number beside it, and so is part of that value. */
  isUnitOfNumber(subject: number, property: number): boolean {
    const { graph } = this.facts;
    return (
      this.unitProperties.includes(property) && graph.hasAny(graph.out, subject, [...this.numberProperties])
    );
  }

  isMissing(literal: number): boolean {
    const { graph } = this.facts;
    const { termBytes, termOffsets } = graph.data;
    if (!mayBePlaceholder(termBytes, termOffsets[literal] + 1, textEnd(graph, literal))) return false;
    const { text } = parseLiteral(graph.term(literal));
    return isPlaceholder(text) && !(text === '-' && this.minusIsValue);
  }

  /** Whether a name says that nobody knows who or what is meant. A thing without a title is still one thing. */
  saysUnknown(name: number): boolean {
    return this.isMissing(name) && /^"\P{L}*(?!untitled)\p{L}/iu.test(this.facts.graph.term(name));
  }

  private parse(property: number, literal: number, use: Use, unitBeside?: string): Value {
    if (this.isMissing(literal)) return MISSING;
    const format = use === 'identifier' ? ({ is: use } as const) : this.formatOf(property)!;
    if (format.is === 'text' && unitBeside === undefined) return SHORT;
    const parsed = parseLiteral(this.facts.graph.term(literal));
    const text = parsed.text.trim();
    if (unitBeside === undefined) {
      if (format.is === 'identifier') return identifierOf(text);
      if (format.is === 'date') return dateOf(text, format.order) ?? SHORT;
    }
    const mark = format.is === 'quantity' && !parsed.datatype ? format.mark : '.';
    return quantityOf(text, mark, unitBeside ?? unitInDatatype(parsed)) ?? SHORT;
  }

  private unitBeside(subject: number): string | undefined {
    const { graph, labels } = this.facts;
    const first = (node: number, properties: number[]): number | undefined =>
      properties.flatMap((property) => follow(graph.out, node, property).at(0) ?? []).at(0);
    const unit = first(subject, this.unitProperties);
    if (unit === undefined) return undefined;
    const term = graph.term(first(unit, labels) ?? unit);
    return term.startsWith('"') ? parseLiteral(term).text.trim() : localName(term);
  }
}

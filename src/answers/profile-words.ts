import type { Names } from '../catalog/names.ts';
import type { NodeRef } from '../catalog/refs.ts';
import { quantityOf } from '../facts/quantities.ts';
import { wordsIn } from '../facts/tokenizer.ts';
import { isIri, literalTerm, localName, parseLiteral } from '../graph/term.ts';
import type { Way } from '../measure/profile/describer.ts';
import { endOf, type SharedPart } from '../measure/profile/explanation.ts';
import type { Origin } from '../measure/profile/origins.ts';
import type { Profiles } from '../measure/profile/profiles.ts';
import { closeValues } from './close-values.ts';
import { bothPaths, joinWords, linkWords } from '../catalog/path-words.ts';

/** A shared part as a person would say it. */
export interface Worded {
  via: string;
  node: NodeRef;
  /** Set where the node is not in the graph: the link from each text or number to it. */
  derivedBy?: string;
  /** It counts, but is too slight or too loose to lead a row's reasons. */
  isSlight?: boolean;
}

/** A name that is only a number in some register. A year has too few digits. */
const SERIAL = /^(\p{Lu}\d{3}|\p{L}{0,3}[_-]?\d{5})[\d_-]*$/u;
/** What a thing does, where "editing" or "rating" is what it has. */
const PARTICIPLE =
  /^(\S+ed (by|in|at|on|for|to)$|(starring|featuring|depicting|containing|including|using)\b|\S+ing (to|in|from)$)/;

const said = (label: string): NodeRef => ({ term: literalTerm({ text: label }), label, shape: 'literal' });

/** Puts the parts of the automatic measure's score into words. */
export class ProfileWords {
  private readonly profiles: Profiles;
  private readonly names: Names;

  constructor(profiles: Profiles, names: Names) {
    this.profiles = profiles;
    this.names = names;
  }

  part({ is, a, b }: SharedPart): Worded {
    const { names } = this;
    const end = endOf(a);
    if (is === 'letters')
      return { via: 'spelling', node: said('a few letters'), derivedBy: 'letters', isSlight: true };
    if (is === 'habit') {
      const via = this.sharedWay(a.way);
      // Each habit needs a term of its own, or the picture would draw them as one node.
      return { via, node: { ...said(`${via} several`), label: 'several' }, derivedBy: via, isSlight: true };
    }
    if (is === 'spelling')
      return { via: 'spelling', node: said(`${this.spelt(a)} ≈ ${this.spelt(b)}`), derivedBy: 'spelling' };
    if (is === 'word') {
      // A neighbour's words are not the entity's own.
      const [fromA, fromB] = [a, b].map(({ way, far }) =>
        this.way(way.at(-1)!.how === 'label' ? way : way.slice(0, far), 'own'),
      );
      const from = bothPaths(fromA, fromB);
      return {
        via: from === 'own' ? 'words' : `${from} › words`,
        node: said(this.spelt(a)),
        derivedBy: 'word',
        isSlight: from !== 'own',
      };
    }
    if (a.way.length === 0 || b.way.length === 0)
      return { via: this.directLink(a, b), node: names.node(end) };
    const via = this.via(a, b);
    // The first or last day of a year stands for that year.
    const isWholeYear = is === 'equal' && /\d{4}-(01-01|12-31|31-12)/.test(this.textOf(a));
    const close = is === 'close' || isWholeYear ? this.close(a, b) : undefined;
    if (close) return { via, node: said(close.label), derivedBy: 'close to', isSlight: !close.isNear };
    if (is === 'equal' && this.profiles.facts.uses.get(a.way[0].property) === 'name part')
      return { via, node: said(names.node(a.entity).label), derivedBy: 'part of' };
    const node = names.node(end);
    const other = names.node(b.way.at(-1)!.node).label;
    // Names are equal but for their order, plurals and little words, and then both are shown.
    if (
      is === 'equal' &&
      !quantityOf(this.textOf(a)) &&
      wordsIn(node.label).join('') !== wordsIn(other).join('')
    )
      return { via, node: said(`${node.label} ≈ ${other}`), derivedBy: 'close to' };
    // The top of a hierarchy only repeats the property: "used in a kind of ensemble".
    const climb = this.climb(a);
    const isTop =
      climb &&
      !this.profiles.facts.graph.hasAny(this.profiles.facts.graph[climb.direction], end, [climb.property]);
    return { via, node, isSlight: isTop || this.isNameless(end) };
  }

  /** Where a shared word or spelling stands: "word in title ↔ abstract". A reason has no room for that. */
  textsOf({ is, a, b }: SharedPart): string {
    return `${is === 'word' ? 'word' : 'spelling'} in ${bothPaths(this.way(a.way), this.way(b.way))}`;
  }

  /** The words for the stated links of a way. What a class gives its members reads as their own. */
  way(way: Way[], otherwise?: string): string {
    const inherited = way.findLastIndex(({ how }) => how === 'inherited');
    const start = inherited < 0 ? 0 : way.findIndex(({ how }) => how !== undefined) - 1;
    const stated = way.filter(
      ({ how }, at) => (how === undefined && (inherited < 0 || at !== start)) || how === 'inherited',
    );
    // A connector's label is its value.
    const isLabel = stated.length > 1 && this.profiles.facts.labels.includes(stated.at(-1)!.property);
    return (
      joinWords((isLabel ? stated.slice(0, -1) : stated).map((leg) => linkWords(this.names, leg))) ||
      (otherwise ?? this.names.property(way[0].property).label)
    );
  }

  /** The property by which a reader knows a way: the last that is stated and said. */
  property(way: Way[]): NodeRef | undefined {
    const { labels } = this.profiles.facts;
    const stated = way.filter(({ how }) => how === undefined || how === 'inherited');
    const leg =
      stated.findLast((each) => linkWords(this.names, each) !== '' && !labels.includes(each.property)) ??
      stated.at(0) ??
      way.at(0);
    return leg && this.names.property(leg.property);
  }

  /** "genre wd:Q52207399" tells a reader little. An endpoint is asked for names only once the reasons are chosen. */
  private isNameless(node: number): boolean {
    const { graph, census } = this.profiles.facts;
    const term = graph.term(node);
    return !census && isIri(term) && SERIAL.test(localName(term)) && this.names.text(node) === undefined;
  }

  private via(a: Origin, b: Origin): string {
    const { uses, subclasses } = this.profiles.facts;
    const isName = ({ way }: Origin): boolean =>
      way.length === 1 && uses.get(way[0].property)!.startsWith('name');
    if (isName(a) && isName(b)) return 'name';
    const climb = this.climb(a) ?? this.climb(b);
    const [viaA, viaB] = [this.way(a.way), this.way(b.way)];
    const within = !climb ? '' : subclasses.includes(climb.property) ? ' a kind of' : ' within';
    const [shortA, shortB] = [this.sharedWay(a.way), this.sharedWay(b.way)];
    if (viaA === viaB) return (this.bothHave(a, b) ?? shortA) + within;
    return (shortA === shortB ? bothPaths(viaA, viaB) : bothPaths(shortA, shortB)) + within;
  }

  /** The last step up from a value, if the way ends so. Steps up from a class or a parent read as more of the same. */
  private climb({ way }: Origin): Way | undefined {
    const use = this.profiles.facts.uses.get(way.findLast(({ how }) => how !== 'above')!.property)!;
    return way.at(-1)!.how === 'above' && !['type', 'broader', 'narrower'].includes(use)
      ? way.at(-1)
      : undefined;
  }

  /** Coming up through connectors, the last link says it all: "starring in", not "actor of › starring in". */
  private sharedWay(way: Way[]): string {
    const { connectors } = this.profiles.facts;
    const comesUp = way.every(
      ({ direction, node }, at) => direction === 'in' && (at === way.length - 1 || connectors[node]),
    );
    return (comesUp && this.way(way.slice(-1), '')) || this.way(way);
  }

  /** "both have albums produced by" reads better than "artist of › produced by". */
  private bothHave(a: Origin, b: Origin): string | undefined {
    if (a.far === 0 || b.far === 0 || a.way[0].direction === 'out') return undefined;
    const [kindA, kindB] = [a, b].map(({ way, far }) =>
      this.names.entity(way[far - 1].node).kind.toLowerCase(),
    );
    if (kindA !== kindB || !/^[a-z -]+$/.test(kindA)) return undefined;
    const things = kindA.replace(/([^aeiou])y$/, '$1ie').replace(/(s|x|ch|sh)$/, '$1e') + 's';
    const rest = this.way(a.way.slice(a.far));
    if (/^(is|in) /.test(rest)) return `both have ${things} ${rest.replace(/^is /, 'that are ')}`;
    return `both have ${things} ${PARTICIPLE.test(rest) ? rest : `with ${rest}`}`;
  }

  /** One of the two is the node, so only the other has a way to it. */
  private directLink(a: Origin, b: Origin): string {
    if (a.way.length === b.way.length) return 'itself';
    return a.way.length > 0 ? bothPaths(this.way(a.way), 'itself') : bothPaths('itself', this.way(b.way));
  }

  private close(a: Origin, b: Origin): ReturnType<typeof closeValues> | undefined {
    const { describer } = this.profiles;
    const [first, second] = [a, b].map((origin) => quantityOf(this.textOf(origin).trim()));
    return first && second && closeValues(first, second, describer.literals.isDate(a.way.at(-1)!.property));
  }

  /** The word as its text spells it. */
  private spelt(origin: Origin): string {
    const word = origin.word!;
    const text = this.textOf(origin);
    const pieces = [/[\p{L}\p{N}\p{M}]+/gu, /[\p{L}\p{N}\p{M}'’‐‑-]+/gu].flatMap(
      (piece) => text.match(piece) ?? [],
    );
    return (
      pieces.find((piece) => Math.abs(piece.length - word.length) < 4 && wordsIn(piece).join('') === word) ??
      word
    );
  }

  private textOf({ way }: Origin): string {
    return parseLiteral(this.profiles.facts.graph.term(way.at(-1)!.node)).text;
  }
}

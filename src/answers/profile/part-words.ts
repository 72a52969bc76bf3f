import type { Names } from '../../catalog/names.ts';
import { bothPaths } from '../../catalog/path-words.ts';
import type { NodeRef } from '../../catalog/refs.ts';
import { isIri, literalTerm, localName } from '../../graph/term.ts';
import type { SharedPart } from '../../measure/profile/explain/explanation.ts';
import { endOf, type Origin } from '../../measure/profile/explain/origins.ts';
import { FEATURE } from '../../measure/profile/extract/dictionary.ts';
import type { Ignorable } from '../ignorable.ts';
import { RouteWords } from './route-words.ts';
import { bothValues, spellings } from './value-words.ts';

/** A shared part as a person would say it. */
export interface Worded {
  via: string;
  node: NodeRef;
  /** Set where the node is not one that both have in the graph: the link from each one's own value to it. */
  derivedBy?: string;
  /** It counts, but is too slight or too loose to lead a row's reasons. */
  isSlight?: boolean;
  ignorable?: Ignorable[];
}

/** A name that is only a number in some register. A year has too few digits. */
const SERIAL = /^(\p{Lu}\d{3}|\p{L}{0,3}[_-]?\d{5})[\d_-]*$/u;

const said = (label: string): NodeRef => ({ term: literalTerm({ text: label }), label, shape: 'literal' });

/** Puts the parts of the automatic measure's score into words. Each side's words come from its own triples. */
export class PartWords {
  readonly routes: RouteWords;

  constructor(private readonly names: Names) {
    this.routes = new RouteWords(names);
  }

  part(part: SharedPart): Worded {
    switch (part.is) {
      case 'letters':
        return { via: 'spelling', node: said('a few letters'), derivedBy: 'letters', isSlight: true };
      case 'count':
        return {
          via: 'both',
          node: said(this.routes.count(part, part.count!)),
          derivedBy: 'count',
          isSlight: true,
        };
      case 'word':
      case 'spelling':
        return this.word(part);
      case 'node':
        return this.node(part);
      default:
        return this.value(part);
    }
  }

  /** Where a shared word or spelling stands: "word in title". A reason says so only if the two differ. */
  textsOf({ is, a, b }: SharedPart): string {
    return `${is === 'word' ? 'word' : 'spelling'} in ${bothPaths(this.routes.route(a.route), this.routes.route(b.route))}`;
  }

  /** What the user would ignore to be rid of a node or a literal. */
  ignorable(node: number): Ignorable[] {
    const { term, label, shape } = this.names.node(node);
    return shape === 'blank' ? [] : [{ setting: 'ignoreValue', value: term, label }];
  }

  private word(part: SharedPart): Worded {
    const { is, a, b } = part;
    const words = spellings(this.names, part);
    const [fromA, fromB] = [a, b].map(({ route }) => this.routes.route(route));
    // A neighbour's words, and those of a linked concept, are not the entity's own.
    const isOwn = a.toNeighbour === 0 && a.type !== FEATURE.topic;
    const noun = is === 'word' ? 'words' : 'spelling';
    const areNames = [a, b].every(({ value, text }) => value?.is === 'name' || text !== undefined);
    const isPlain = isOwn && (areNames || (fromA === fromB && a.route.length === 1));
    return {
      via: isPlain ? noun : `${noun} in ${bothPaths(fromA, fromB)}`,
      node: said(words.join(' ≈ ')),
      derivedBy: is,
      isSlight: !isOwn || a.word!.isStop || this.isTranslation(a),
      ignorable: words.slice(0, 1).map((word) => ({ setting: 'ignoreWord', value: word, label: word })),
    };
  }

  private node({ a, b, matches }: SharedPart): Worded {
    const { names, routes } = this;
    const { graph, census } = names.facts;
    const end = endOf(a);
    const [node, other] = [names.node(end), names.node(endOf(b))];
    if (a.route.length === 0 || b.route.length === 0) {
      const [first, second] = [a, b].map((origin) =>
        origin.route.length > 0 ? routes.via({ a: origin, b: origin }) : 'itself',
      );
      return { via: bothPaths(first, second), node };
    }
    // A film's director may be its writer too.
    const roles = matches.filter((match) => match.a.type === FEATURE.link);
    const via = [...new Set((roles.length > 0 ? roles : [{ a, b }]).map((match) => routes.via(match)))].join(
      ' and ',
    );
    // Classes of one name in two vocabularies may have different labels.
    if (node.label !== other.label)
      return {
        via,
        node: said(`${node.label} = ${other.label}`),
        derivedBy: 'same as',
        ignorable: this.ignorable(end),
      };
    // The top of a hierarchy only repeats the property: "used in a kind of ensemble".
    const climb = routes.climb(a);
    const isTop = climb && !graph.hasAny(graph[climb.direction], end, [climb.property]);
    // "genre wd:Q52207399" tells a reader little. An endpoint is asked for names only once the reasons are chosen.
    const isNameless =
      !census && isIri(node.term) && SERIAL.test(localName(node.term)) && names.text(end) === undefined;
    return { via, node, isSlight: isTop || isNameless, ignorable: this.ignorable(end) };
  }

  private value(part: SharedPart): Worded {
    const { a, b } = part;
    const { label, isNear } = bothValues(this.names, part);
    const ends = [...new Set([a, b].filter(({ text }) => text === undefined).map(endOf))];
    const own = this.names.node(endOf(a));
    const isStated =
      a.text === undefined &&
      b.text === undefined &&
      own.label === label &&
      this.names.node(endOf(b)).label === label;
    return {
      via: this.routes.via(part),
      node: isStated ? own : said(label),
      derivedBy: isStated ? undefined : 'close to',
      isSlight: !isNear || this.isTranslation(a),
      ignorable: ends.flatMap((end) => this.ignorable(end)),
    };
  }

  private isTranslation({ route }: Origin): boolean {
    return route.length > 0 && this.names.facts.values.languages.isRedundant(route.at(-1)!.node);
  }
}

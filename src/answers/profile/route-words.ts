import { LRUCache } from 'lru-cache';
import pluralize from 'pluralize';
import type { Names } from '../../catalog/names.ts';
import { bothPaths, joinWords, linkWords } from '../../catalog/path-words.ts';
import type { NodeRef } from '../../catalog/refs.ts';
import { localName } from '../../graph/term.ts';
import type { Match } from '../../measure/profile/explain/explanation.ts';
import { endOf, type Origin, type RouteLink } from '../../measure/profile/explain/origins.ts';
import { ALTERNATIVES } from '../../measure/profile/extract/fields.ts';

/** What a thing does, where "editing" or "rating" is what it has. */
const PARTICIPLE =
  /^(\S+ed (by|in|at|on|for|to)$|(starring|featuring|depicting|containing|including|using)\b|\S+ing (to|in|from)$)/;

/** What someone did, by the words for a link that leads to them. */
const VERBS = new Map(
  Object.entries({
    'acted in': ['actor of', 'starring in', 'cast member of', 'cast of'],
    directed: ['director of', 'film director of'],
    wrote: ['writer of', 'author of', 'screenwriter of', '← written by'],
    produced: ['producer of'],
    edited: ['editor of', 'editing in', 'film editor of'],
    'composed for': ['composer of', 'music composer of', '← music by'],
    made: ['creator of', 'maker of', 'work'],
    published: ['publisher of'],
  }).flatMap(([verb, phrases]) => phrases.map((phrase) => [phrase, verb])),
);

/** Kept, since the library tries dozens of patterns on each word. */
const plurals = new LRUCache<string, string>({
  max: 1000,
  memoMethod(label) {
    // CIDOC CRM's name for any artwork is too long for a reason.
    const kind = label.toLowerCase().replace(/^(hu)?man.made (?=object)/, '');
    return /^[a-z -]+$/.test(kind) ? pluralize(kind) : '';
  },
});

/** Puts the routes to features into words. */
export class RouteWords {
  constructor(private readonly names: Names) {}

  /** The stated links of a route. What a class gives its members reads as their own. */
  route(route: RouteLink[], otherwise?: string): string {
    const { names } = this;
    const inherited = route.findLastIndex(({ how }) => how === 'inherited');
    const start = inherited < 0 ? 0 : route.findIndex(({ how }) => how !== undefined) - 1;
    const stated = route.filter(
      ({ how }, at) => (how === undefined && (inherited < 0 || at !== start)) || how === 'inherited',
    );
    // A connector's label is its value.
    const isLabel = stated.length > 1 && names.facts.labels.includes(stated.at(-1)!.property);
    const words =
      joinWords((isLabel ? stated.slice(0, -1) : stated).map((step) => linkWords(names, step))) ||
      (otherwise ?? (route.length > 0 ? names.property(route[0].property).label : 'name'));
    const isChoice =
      stated.length > 1 &&
      stated.some(({ property }) => ALTERNATIVES.includes(names.facts.graph.term(property)));
    return isChoice ? `${words} may be` : words;
  }

  /** The property by which a reader knows a route: the last that is stated and said. Of several with one name, the first. */
  property(route: RouteLink[]): NodeRef | undefined {
    const { names } = this;
    const stated = route.filter(({ how }) => how === undefined || how === 'inherited');
    const step =
      stated.findLast(
        (each) => linkWords(names, each) !== '' && !names.facts.labels.includes(each.property),
      ) ??
      stated.at(0) ??
      route.at(0);
    return step && names.property(names.facts.sameName[step.property]);
  }

  /** How both have a feature: one path if they agree, and else A's and B's. */
  via({ a, b }: Pick<Match, 'a' | 'b'>): string {
    const { uses, subclasses } = this.names.facts;
    const isName = ({ route }: Origin): boolean =>
      route.length === 0 || (route.length === 1 && uses.get(route[0].property)!.startsWith('name'));
    if (isName(a) && isName(b)) return 'name';
    const [climbA, climbB] = [this.climb(a), this.climb(b)];
    const climb = climbA ?? climbB;
    const within = !climb ? '' : subclasses.includes(climb.property) ? ' a kind of' : ' within';
    const [viaA, viaB] = [this.route(a.route), this.route(b.route)];
    const [shortA, shortB] = [this.shortRoute(a.route), this.shortRoute(b.route)];
    const bothHave = this.bothHave(a, b);
    if (bothHave) return bothHave + within;
    if (viaA === viaB) return shortA + within;
    return (shortA === shortB ? bothPaths(viaA, viaB) : bothPaths(shortA, shortB)) + within;
  }

  /** The last step up from a value, if the route ends so. Steps up from a class or a parent read as more of the same. */
  climb({ route }: Origin): RouteLink | undefined {
    if (route.at(-1)?.how !== 'above') return undefined;
    const use = this.names.facts.uses.get(route.findLast(({ how }) => how !== 'above')!.property)!;
    return ['type', 'broader', 'narrower'].includes(use) ? undefined : route.at(-1);
  }

  /** What both did so many times or more: "directed 3 or more films". */
  count({ a, b }: Match, count: number): string {
    const { names } = this;
    const kind = names.facts.kinds[endOf(a)];
    const areOfKind = [a, b].every(
      ({ ends }) => ends!.filter((end) => names.facts.kinds[end] === kind).length >= count,
    );
    const things = `${count} or more ${(areOfKind && this.plural(endOf(a))) || 'things'}`;
    const [words, other] = [this.shortRoute(a.route), this.shortRoute(b.route)];
    // Behind a connector, the link to the person says what they did.
    const verb =
      VERBS.get(words) ??
      VERBS.get(this.route(a.route.slice(0, 1), '')) ??
      (/^(\S+ed|has \S.*)$/.test(words) ? words.replace(/^has /, 'have as ') : undefined);
    if (words !== other) return `have ${things} by ${bothPaths(words, other)}`;
    if (verb) return `${verb} ${things}`;
    return words.startsWith('← ')
      ? `are the “${words.slice(2)}” of ${things}`
      : `are ${words.replace(/^is /, '')} ${things}`;
  }

  /** A route from one of the two to the other, as a sentence that says which way it runs. */
  directLink(from: Origin): string {
    const { names } = this;
    const { route } = from;
    const [start, end] = [names.node(from.entity).label, names.node(endOf(from)).label];
    const isUp = ({ property, direction }: RouteLink): boolean => {
      const use = names.facts.uses.get(property);
      return use === 'broader' ? direction === 'out' : use === 'narrower' && direction === 'in';
    };
    const isDown = (step: RouteLink): boolean =>
      isUp({ ...step, direction: step.direction === 'in' ? 'out' : 'in' });
    if (route.every(isUp) || route.every(isDown)) {
      const [lower, upper] = isUp(route[0]) ? [start, end] : [end, start];
      const isClass = names.facts.subclasses.includes(route[0].property);
      const isNarrower = /broad|narrow/i.test(localName(names.facts.graph.term(route[0].property)));
      return `${lower} ${isClass ? 'is a kind of' : isNarrower ? 'is narrower than' : 'falls under'} ${upper}`;
    }
    if (route.length > 1) return `${start} → ${this.via({ a: from, b: from })} → ${end}`;
    const [subject, object] = route[0].direction === 'out' ? [start, end] : [end, start];
    return `${subject} → ${names.property(route[0].property).label} → ${object}`;
  }

  /** Coming up through connectors, the last link says it all: "starring in", not "actor of › starring in". */
  private shortRoute(route: RouteLink[]): string {
    const { connectors } = this.names.facts;
    const comesUp = route.every(
      ({ direction, node }, at) => direction === 'in' && (at === route.length - 1 || connectors[node]),
    );
    return (comesUp && this.route(route.slice(-1), '')) || this.route(route);
  }

  /** "both have albums produced by" reads better than "artist of › produced by". */
  private bothHave(a: Origin, b: Origin): string | undefined {
    if (a.toNeighbour === 0 || b.toNeighbour === 0 || a.route[0].direction === 'out') return undefined;
    const [things, others] = [a, b].map(({ route, toNeighbour }) => this.plural(route[toNeighbour - 1].node));
    if (!things || things !== others) return undefined;
    const [toA, toB] = [a, b].map(({ route, toNeighbour }) => this.route(route.slice(0, toNeighbour)));
    if (toA !== toB) return undefined;
    const [rest, other] = [a, b].map(({ route, toNeighbour }) => this.route(route.slice(toNeighbour)));
    if (rest !== other) return `both have ${things}: ${bothPaths(rest, other)}`;
    if (/^(is|in) /.test(rest)) return `both have ${things} ${rest.replace(/^is /, 'that are ')}`;
    return `both have ${things} ${PARTICIPLE.test(rest) ? rest : `with ${rest}`}`;
  }

  /** A node's kind in the plural, if that is in plain English letters. */
  plural(node: number): string | undefined {
    return plurals.memo(this.names.entity(node).kind) || undefined;
  }
}

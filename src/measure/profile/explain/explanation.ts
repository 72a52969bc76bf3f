import { FEATURE, type FeatureType } from '../extract/dictionary.ts';
import type { Profiles } from '../profiles.ts';
import { endOf, type Origin, type Origins, type RouteLink } from './origins.ts';

/** One shared feature: where each of the two has it from, and its part of the score. */
export interface Match {
  a: Origin;
  b: Origin;
  contribution: number;
}

/** Shared features that are one thing to a reader. `a` and `b` are those of the first of its `matches`. */
export interface SharedPart extends Match {
  /**
   * `equal` and `close` are of whole literals, a `count` is of incoming links, a `spelling` is two words with most
   * trigrams in common, and `letters` are the trigrams that are left over.
   */
  is: 'node' | 'count' | 'equal' | 'close' | 'word' | 'spelling' | 'letters';
  matches: Match[];
  /** For a `count`, how many links each has at least. */
  count?: number;
  /** Further parts that both have only because they have this one. The contribution includes theirs. */
  behind: SharedPart[];
}

/** One of an entity's facts, with all that follows from it and that the other entity lacks. */
export interface OwnPart {
  entity: number;
  route: RouteLink[];
  value: Origin['value'];
  /** Its share of the profile's squared length. */
  weight: number;
}

/** Two words are spelt alike when they share this much of the longer one's trigrams. */
const ALIKE = 0.5;

const areComparable = (profiles: Profiles, a: Origins, b: Origins): boolean =>
  profiles.areComparable(profiles.kindOf(a.query.entities[0]), profiles.kindOf(b.query.entities[0]));

/** The score of an entity for a query, split by what they share, the largest part first. */
export function sharedParts(profiles: Profiles, a: Origins, b: Origins): SharedPart[] {
  if (!areComparable(profiles, a, b)) return [];
  const mean = (a.query.profile.square + b.query.profile.square) / 2;
  const matches = [...b.weights.keys()]
    .filter((feature) => a.weights.has(feature))
    .map((feature) => ({
      feature,
      a: a.of(feature),
      b: b.of(feature),
      contribution: (a.weights.get(feature)! * b.weights.get(feature)!) / mean,
    }));
  return foldParts(groupMatches(profiles, matches)).sort((x, y) => y.contribution - x.contribution);
}

/** The first match of a part gives its words, so a link comes before its node, and a whole before its pieces. */
const ORDER: FeatureType[] = (
  [
    'link',
    'node',
    'unmatched',
    'linkCount',
    'name',
    'identifier',
    'value',
    'nameVariant',
    'range',
    'word',
    'topic',
    'trigram',
  ] as const
).map((type) => FEATURE[type]);

const nodeKey = (node: number): string => `node ${node}`;
/** The two ends of a time span are one date. */
const textKey = ({ value, route, toNeighbour, text }: Origin): string | number =>
  text ?? route.at(value?.is === 'date' && route.length > toNeighbour + 1 ? -2 : -1)!.node;

/** A node with its paths is one part, and so is a pair of literals with their words or ranges, and a word with its trigrams. */
function groupMatches(
  { extractor: { dictionary } }: Profiles,
  matches: (Match & { feature: number })[],
): Map<string, SharedPart> {
  const parts = new Map<string, SharedPart>();
  const add = (key: string, is: SharedPart['is'], match: Match): SharedPart => {
    if (!parts.has(key))
      parts.set(key, { is, a: match.a, b: match.b, contribution: 0, matches: [], behind: [] });
    const part = parts.get(key)!;
    part.contribution += match.contribution;
    part.matches.push(match);
    return part;
  };
  const spellingOf = ({ a, b }: Match): string => `spelling ${a.word!.folded} ${b.word!.folded}`;
  const trigrams = new Map<string, number>();
  for (const match of matches)
    if (match.a.type === FEATURE.trigram)
      trigrams.set(spellingOf(match), (trigrams.get(spellingOf(match)) ?? 0) + 1);
  const wordKeys = new WordKeys();

  const lengthOf = ({ a }: Match): number => a.word?.folded.length ?? 0;
  matches.sort(
    (x, y) =>
      ORDER.indexOf(x.a.type) - ORDER.indexOf(y.a.type) ||
      lengthOf(y) - lengthOf(x) ||
      (x.a.word?.at ?? 0) - (y.a.word?.at ?? 0) ||
      y.contribution - x.contribution,
  );
  for (const match of matches) {
    const { a, b, feature } = match;
    if (a.type === FEATURE.link || a.type === FEATURE.node || a.type === FEATURE.unmatched) {
      add(nodeKey(endOf(a)), 'node', match);
    } else if (a.type === FEATURE.linkCount) {
      const part = add(`count ${dictionary.highOf(feature)}`, 'count', match);
      part.count = Math.max(part.count ?? 0, dictionary.lowOf(feature));
    } else {
      const texts = `texts ${textKey(a)} ${textKey(b)}`;
      // The parts of a name that is shared whole are not shown again.
      const whole = parts.has(texts) ? texts : [...parts].find(([, part]) => isPartOfName(match, part))?.[0];
      if (!a.word)
        add(texts, a.type === FEATURE.range || a.type === FEATURE.nameVariant ? 'close' : 'equal', match);
      else if (whole) add(whole, 'equal', match);
      else if (a.type !== FEATURE.trigram) add(wordKeys.keyOf(texts, match), 'word', match);
      else if (wordKeys.find(texts, a)) add(wordKeys.find(texts, a)!, 'word', match);
      else if (trigrams.get(spellingOf(match))! >= ALIKE * Math.max(lengthOf(match), b.word!.folded.length))
        add(spellingOf(match), 'spelling', match);
      else add('letters', 'letters', match);
    }
  }
  return parts;
}

const isPartOfName = (match: Match, part: SharedPart): boolean =>
  (part.a.text ?? part.b.text) !== undefined &&
  (part.is === 'equal' || part.is === 'close') &&
  match.a.value?.is === 'name' &&
  match.b.value?.is === 'name' &&
  match.a.toNeighbour === part.a.toNeighbour;

/** Words that overlap in one text are one part: the halves of "EtherFast", or a run of pairs of Chinese characters. */
class WordKeys {
  private readonly taken = new Map<string, { start: number; end: number; shift: number; key: string }[]>();

  find(texts: string, { word }: Origin): string | undefined {
    const { at, folded } = word!;
    return this.taken.get(texts)?.find(({ start, end }) => at >= start && at + folded.length <= end)?.key;
  }

  keyOf(texts: string, { a, b }: Match): string {
    const within = this.find(texts, a);
    if (within) return within;
    const [start, end, shift] = [a.word!.at, a.word!.at + a.word!.folded.length, b.word!.at - a.word!.at];
    const spans = this.taken.get(texts) ?? this.taken.set(texts, []).get(texts)!;
    const run = spans.find((span) => span.shift === shift && start > span.start && start < span.end);
    if (run) run.end = end;
    else spans.push({ start, end, shift, key: `word ${a.toNeighbour} ${a.type} ${a.word!.folded}` });
    return (run ?? spans.at(-1)!).key;
  }
}

/** A part that both reach through one shared node folds behind that node. */
function foldParts(parts: Map<string, SharedPart>): SharedPart[] {
  const causeOf = (part: SharedPart): SharedPart | undefined => {
    // Where the part is one of the two entities, only the other has a route to it.
    const [route, other = route] = [part.a.route, part.b.route].filter(({ length }) => length > 0);
    if (part.is === 'count') return undefined;
    const through = route?.find(
      ({ node }) =>
        node !== endOf(part.a) && other.some((step) => step.node === node) && parts.has(nodeKey(node)),
    );
    return through && parts.get(nodeKey(through.node));
  };
  // Only what folds behind nothing takes others in, so that no two can fold behind each other.
  const leads = new Set([...parts.values()].filter((part) => !causeOf(part)));
  return [...parts.values()].filter((part) => {
    const lead = causeOf(part);
    if (!lead || !leads.has(lead)) return true;
    lead.behind.push(part);
    lead.contribution += part.contribution;
    return false;
  });
}

/** The facts of one entity that the other lacks, with those through which it reaches something shared. */
export function ownParts(profiles: Profiles, own: Origins, other: Origins, shared: Origin[]): OwnPart[] {
  const parts = new Map<number, OwnPart>();
  const add = ({ entity, route, toNeighbour, value }: Origin, weight: number): void => {
    const derived = route.findIndex(({ how }) => how !== undefined);
    const inherited = route.findIndex(({ how }) => how === 'inherited');
    const fact = route.slice(0, toNeighbour || inherited + 1 || (derived < 0 ? route.length : derived));
    const end = fact.at(-1)?.node;
    if (end === undefined) return;
    if (!parts.has(end))
      parts.set(end, {
        entity,
        route: fact,
        value: fact.length === route.length ? value : undefined,
        weight: 0,
      });
    parts.get(end)!.weight += weight;
  };
  for (const origin of shared) add(origin, 0);
  const canShare = areComparable(profiles, own, other);
  for (const [feature, weight] of own.weights)
    if (!canShare || !other.weights.has(feature))
      add(own.of(feature), weight ** 2 / own.query.profile.square);
  return [...parts.values()];
}

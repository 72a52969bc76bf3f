import type { Way } from './describer.ts';
import { SORT, type Sort } from './features.ts';
import type { Origin, Traced } from './origins.ts';
import type { Profiles } from './profiles.ts';

/** Features that are one thing to a reader, with their part of the score. */
export interface SharedPart {
  /** A `habit` is a role that both often have. `equal` and `close` are of literals, and `letters` are trigrams that make up no word. */
  is: 'node' | 'habit' | 'equal' | 'close' | 'word' | 'spelling' | 'letters';
  a: Origin;
  b: Origin;
  contribution: number;
  /** Further parts that both have only because they have this one. The contribution includes theirs. */
  behind: SharedPart[];
}

/** One of an entity's facts, with all that follows from it and that the other entity lacks. */
export interface OwnPart {
  entity: number;
  way: Way[];
  /** Its share of the profile's squared length. */
  weight: number;
}

interface Term {
  sort: Sort;
  a: Origin;
  b: Origin;
  contribution: number;
}

/** Two words are spelt alike when they share this much of the longer one's trigrams. */
const ALIKE = 0.5;

const areComparable = (profiles: Profiles, a: Traced, b: Traced): boolean =>
  profiles.areComparable(profiles.kindOf(a.target.entities[0]), profiles.kindOf(b.target.entities[0]));

/** The score of an entity for a target, split by what they share, the largest part first. */
export function sharedParts(profiles: Profiles, a: Traced, b: Traced): SharedPart[] {
  if (!areComparable(profiles, a, b)) return [];
  const mean = (a.target.profile.square + b.target.profile.square) / 2;
  const terms = [...a.weights.keys()]
    .filter((feature) => b.weights.has(feature))
    .map((feature) => ({
      sort: profiles.describer.features.sortOf(feature),
      a: a.originOf(feature),
      b: b.originOf(feature),
      contribution: (a.weights.get(feature)! * b.weights.get(feature)!) / mean,
    }));
  return foldParts(gatherTerms(profiles, terms)).sort((x, y) => y.contribution - x.contribution);
}

export const endOf = ({ way, entity }: Origin): number => way.at(-1)?.node ?? entity;

/** The first term of a part gives its ways, so a role comes before its node, and a whole before its pieces. */
const ORDER: Sort[] = (
  ['role', 'node', 'unknown', 'habit', 'name', 'code', 'value', 'range', 'word', 'topic', 'trigram'] as const
).map((sort) => SORT[sort]);

/** A node with its roles is one part, and so is a literal with its words, a quantity with its ranges, and a word with its trigrams. */
function gatherTerms({ describer }: Profiles, terms: Term[]): Map<string, SharedPart> {
  const parts = new Map<string, SharedPart>();
  const add = (key: string, is: SharedPart['is'], term: Term): void => {
    if (!parts.has(key)) parts.set(key, { is, a: term.a, b: term.b, contribution: 0, behind: [] });
    parts.get(key)!.contribution += term.contribution;
  };
  const pairOf = (term: Term): string => `${term.a.word} ${term.b.word}`;
  const trigrams = new Map<string, number>();
  for (const term of terms)
    if (term.sort === SORT.trigram) trigrams.set(pairOf(term), (trigrams.get(pairOf(term)) ?? 0) + 1);
  // "EtherFast" also gives its halves as words. Where the same two texts share the whole, the halves belong to it.
  const wholes = new Map<string, string[]>();
  const wholeOf = (term: Term, word: string): string => {
    const texts = `${endOf(term.a)} ${endOf(term.b)}`;
    const longer = wholes.get(texts) ?? wholes.set(texts, []).get(texts)!;
    const whole = longer.find((other) => other.startsWith(word) || other.endsWith(word));
    if (whole === undefined && term.sort === SORT.word) longer.push(word);
    return whole ?? word;
  };

  const lengthOf = (term: Term): number => term.a.word?.length ?? 0;
  terms.sort(
    (x, y) =>
      ORDER.indexOf(x.sort) - ORDER.indexOf(y.sort) ||
      lengthOf(y) - lengthOf(x) ||
      y.contribution - x.contribution,
  );
  for (const term of terms) {
    const { sort } = term;
    const { word, way, far } = term.a;
    const end = String(endOf(term.a));
    if (sort === SORT.habit) add(`habit ${way.map(({ property }) => property)}`, 'habit', term);
    else if (sort === SORT.role || sort === SORT.node || sort === SORT.unknown) add(end, 'node', term);
    // The two ends of a time span are one date.
    else if (word === undefined && way.length > far + 1 && describer.literals.isDate(way.at(-1)!.property))
      add(
        `date ${way.at(-2)!.node} ${term.b.way.at(-2)?.node}`,
        sort === SORT.range ? 'close' : 'equal',
        term,
      );
    else if (word === undefined) add(end, sort === SORT.range ? 'close' : 'equal', term);
    else if (parts.get(end)?.is === 'equal') add(end, 'equal', term);
    else if (sort === SORT.topic || far > 0) add(`far ${word}`, 'word', term);
    else if (sort === SORT.word || parts.has(`word ${wholeOf(term, word)}`))
      add(`word ${wholeOf(term, word)}`, 'word', term);
    else if (trigrams.get(pairOf(term))! >= ALIKE * Math.max(word.length, term.b.word!.length))
      add(pairOf(term), 'spelling', term);
    else add('letters', 'letters', term);
  }
  return parts;
}

/** A part that both reach through one shared node folds behind that node. */
function foldParts(parts: Map<string, SharedPart>): SharedPart[] {
  const explainerOf = (part: SharedPart): SharedPart | undefined => {
    // Where the part is one of the two entities, only the other has a way to it.
    const [way, other = way] = [part.a.way, part.b.way].filter(({ length }) => length > 0);
    if (part.is === 'habit') return undefined;
    const through = way?.find(
      ({ node }) =>
        node !== endOf(part.a) &&
        other.some((leg) => leg.node === node) &&
        parts.get(String(node))?.is === 'node',
    );
    return through && parts.get(String(through.node));
  };
  // Only what folds behind nothing takes others in, so that no two can fold behind each other.
  const leads = new Set([...parts.values()].filter((part) => !explainerOf(part)));
  return [...parts.values()].filter((part) => {
    const lead = explainerOf(part);
    if (!lead || !leads.has(lead)) return true;
    lead.behind.push(part);
    lead.contribution += part.contribution;
    return false;
  });
}

/** The facts of one entity that the other lacks, with those through which it reaches something shared. */
export function ownParts(profiles: Profiles, own: Traced, other: Traced, shared: Origin[]): OwnPart[] {
  const parts = new Map<number, OwnPart>();
  const add = ({ entity, way, far }: Origin, weight: number): void => {
    const derived = way.findIndex(({ how }) => how !== undefined);
    const inherited = way.findIndex(({ how }) => how === 'inherited');
    const fact = way.slice(0, far || inherited + 1 || (derived < 0 ? way.length : derived));
    const end = fact.at(-1)?.node;
    if (end === undefined) return;
    if (!parts.has(end)) parts.set(end, { entity, way: fact, weight: 0 });
    parts.get(end)!.weight += weight;
  };
  for (const origin of shared) add(origin, 0);
  const canShare = areComparable(profiles, own, other);
  for (const [feature, weight] of own.weights)
    if (!canShare || !other.weights.has(feature))
      add(own.originOf(feature), weight ** 2 / own.target.profile.square);
  return [...parts.values()];
}

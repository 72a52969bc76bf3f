import type { Way } from './describer.ts';
import { SORT, type Sort } from './features.ts';
import { traceOrigins, type Origin } from './origins.ts';
import type { Profile, Profiles } from './profiles.ts';

/** Features that are one thing to a reader, with their part of the score. */
export interface SharedPart {
  /** `equal` and `close` are of literals, and `letters` are trigrams that make up no word. */
  is: 'node' | 'equal' | 'close' | 'word' | 'spelling' | 'letters';
  a: Origin;
  b: Origin;
  contribution: number;
  /** Further parts that both have only because they have this one. The contribution includes theirs. */
  behind: SharedPart[];
}

/** One of an entity's facts, with all that follows from it and that the other entity lacks. */
export interface OwnPart {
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

const weightsOf = ({ features, weights, length }: Profile): Map<number, number> =>
  new Map(Array.from(features, (feature, i) => [feature, weights[i] / length]));

/** The score of two entities, split by what they share, the largest part first. */
export function sharedParts(profiles: Profiles, nodeA: number, nodeB: number): SharedPart[] {
  const [a, b] = [nodeA, nodeB].map((node) => profiles.facts.representative(node));
  if (!profiles.areComparable(profiles.kindOf(a), profiles.kindOf(b))) return [];
  const [inA, inB] = [a, b].map((entity) => weightsOf(profiles.profile(entity)));
  const shared = new Set([...inA.keys()].filter((feature) => inB.has(feature)));
  const [fromA, fromB] = [a, b].map((entity) => traceOrigins(profiles, entity, shared));
  const terms = [...shared].map((feature) => ({
    sort: profiles.describer.features.sortOf(feature),
    a: fromA.get(feature)!,
    b: fromB.get(feature)!,
    contribution: inA.get(feature)! * inB.get(feature)!,
  }));
  return foldParts(gatherTerms(terms, a), a).sort((x, y) => y.contribution - x.contribution);
}

const endOf = ({ way }: Origin, entity: number): number => way.at(-1)?.node ?? entity;

/** A node with its roles is one part, and so is a literal with its words, a quantity with its ranges, and a word with its trigrams. */
function gatherTerms(terms: Term[], a: number): Map<string, SharedPart> {
  const parts = new Map<string, SharedPart>();
  const add = (key: string, is: SharedPart['is'], term: Term): void => {
    if (!parts.has(key)) parts.set(key, { is, a: term.a, b: term.b, contribution: 0, behind: [] });
    parts.get(key)!.contribution += term.contribution;
  };
  const pairs = new Map<string, number>();
  const pairOf = (term: Term): string => `${term.a.word} ${term.b.word}`;
  for (const term of terms)
    if (term.sort === SORT.trigram) pairs.set(pairOf(term), (pairs.get(pairOf(term)) ?? 0) + 1);

  // The first term of a part gives its ways, so a role comes before its node, and a whole before its pieces.
  const order: Sort[] = [
    SORT.role,
    SORT.node,
    SORT.name,
    SORT.code,
    SORT.value,
    SORT.range,
    SORT.word,
    SORT.topic,
    SORT.trigram,
  ];
  terms.sort((x, y) => order.indexOf(x.sort) - order.indexOf(y.sort) || y.contribution - x.contribution);
  for (const term of terms) {
    const { sort } = term;
    const [end, word] = [String(endOf(term.a, a)), `word ${term.a.word}`];
    if (sort === SORT.role || sort === SORT.node) add(end, 'node', term);
    else if (term.a.word === undefined) add(end, sort === SORT.range ? 'close' : 'equal', term);
    else if (parts.get(end)?.is === 'equal') add(end, 'equal', term);
    else if (sort === SORT.topic) add(`topic ${word}`, 'word', term);
    else if (sort === SORT.word || parts.has(word)) add(word, 'word', term);
    else if (pairs.get(pairOf(term))! >= ALIKE * Math.max(term.a.word.length, term.b.word!.length))
      add(pairOf(term), 'spelling', term);
    else add('letters', 'letters', term);
  }
  return parts;
}

/** A part that both reach through one shared node folds behind that node. */
function foldParts(parts: Map<string, SharedPart>, a: number): SharedPart[] {
  const explainerOf = (part: SharedPart): SharedPart | undefined => {
    // Where the part is one of the two entities, only the other has a way to it.
    const [way, other = way] = [part.a.way, part.b.way].filter(({ length }) => length > 0);
    const through = way?.find(
      ({ node }) =>
        node !== endOf(part.a, a) &&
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
export function ownParts(profiles: Profiles, node: number, other: number, shared: Origin[]): OwnPart[] {
  const entity = profiles.facts.representative(node);
  const weights = weightsOf(profiles.profile(entity));
  if (profiles.areComparable(profiles.kindOf(entity), profiles.kindOf(other)))
    for (const feature of profiles.profile(other).features) weights.delete(feature);
  const parts = new Map<number, OwnPart>();
  const add = ({ way, far }: Origin, weight: number): void => {
    const derived = way.findIndex(({ how }) => how !== undefined);
    const inherited = way.findIndex(({ how }) => how === 'inherited');
    const fact = way.slice(0, far || inherited + 1 || (derived < 0 ? way.length : derived));
    const end = fact.at(-1)?.node;
    if (end !== undefined)
      parts.set(end, { way: parts.get(end)?.way ?? fact, weight: (parts.get(end)?.weight ?? 0) + weight });
  };
  for (const origin of shared) add(origin, 0);
  for (const [feature, origin] of traceOrigins(profiles, entity, new Set(weights.keys())))
    add(origin, weights.get(feature)! ** 2);
  return [...parts.values()];
}

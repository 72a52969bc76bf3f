import type { Graph } from '../graph/graph.ts';
import type { Links } from '../graph/links.ts';
import { memoized } from '../graph/memoized.ts';
import { PairCounts } from '../graph/pair-counts.ts';
import { Sums } from '../graph/sums.ts';
import { plainName } from './bookkeeping.ts';
import type { Traits } from './traits.ts';
import type { Use } from './uses.ts';

/** What finding the kinds needs of the facts. */
export interface Typing {
  graph: Graph;
  types: number[];
  uses: ReadonlyMap<number, Use>;
  vagueClasses: Uint8Array;
  sameName: Uint32Array;
  hasLabel(node: number): boolean;
  closure(classes: number[], links: Links, enough?: number): Set<number>;
}

/** What the upper classes of many vocabularies are called. Files state them beside the real class, with no hierarchy. */
const UPPER_CLASS =
  /^(e\d+)?(crm|authority|named|owl|spatial|information|physical|cultural|rdf)?(thing|entity|resource|object|item|agent|concept|individual|record|document|feature|work|creativework|providedcho)$/;
const EVERYDAY_CLASS = /^(person|human|film|movie|book|city|country)$/;
const OCCUPATION =
  /((?<!f|tr|re)actor|actress|artist|author|writer|director|editor|producer|composer|musician|painter|photographer|architect)$/;
const PERSON = /(person|human|^q5)$/;

/** A class lies within another when this share of its members is in both. */
const WITHIN = 0.6;
/** Two sets are nearly the same when each holds this share of the other. */
const NEARLY = 0.8;
/** A job done this often or less is a side role, and loses to a class that is no job. */
const SIDE_ROLE = 2;
/** An occupation is someone's main one if it has this share of the links of the property that mentions them most. */
const MAIN_WORK = 0.4;
/** Added to a class's size where it divides, or a tiny class would always fit best. */
const SMOOTHING = 8;
/** Each two of a node's classes are compared, so of more than this many only the largest compete. */
const MOST_RIVALS = 32;
/** Classes further up say nothing of a kind, and in a long chain each class would climb all the rest. */
const NEAREST_CLASSES = 40;

/** A class and the nearest that lie above it. */
export const classesAbove = (facts: Typing, kind: number): Set<number> =>
  facts.closure([kind], facts.graph.out, NEAREST_CLASSES);

/** Gives the test whether a kind's members are people, as far as the names of its class and those above it tell. */
export function peopleTest(facts: Typing): (kind: number) => boolean {
  const { graph } = facts;
  const isCalledSo = memoized((node) =>
    [PERSON, OCCUPATION].some((name) => name.test(plainName(graph.term(node)))),
  );
  return memoized(
    (kind) => kind >= 0 && kind < graph.nodeCount && [...classesAbove(facts, kind)].some(isCalledSo),
  );
}

interface ClassTraits {
  /** How many members have each trait. */
  holders: Map<number, number>;
  /** The trait that makes a member, as being a record's producer makes a Producer. -1 if there is none. */
  job: number;
}

/**
 * Chooses one of each node's classes. The widest compete, without its side roles, and the one whose members
 * have most of its properties wins.
 */
export class ClassChoice {
  private readonly facts: Typing;
  private readonly traits: Traits;
  /** The nodes with each set of classes. */
  private readonly groups = new Map<number | string, { classes: number[]; members: number[] }>();
  private readonly groupsOf = new Map<number, number[][]>();
  private readonly sizes: Uint32Array;
  private readonly together = new PairCounts();
  private readonly tally = new Sums(0);
  private readonly traitsOf = memoized((kind) => this.countTraits(kind));
  private readonly clarity = memoized((kind) => this.clarityOf(kind));
  private readonly above = memoized((kind) => classesAbove(this.facts, kind));
  private readonly isOccupation = memoized((kind) => OCCUPATION.test(plainName(this.facts.graph.term(kind))));

  constructor(facts: Typing, traits: Traits) {
    const { graph, types, vagueClasses, sameName } = facts;
    const { offsets, properties, nodes } = graph.out;
    this.facts = facts;
    this.traits = traits;
    this.sizes = new Uint32Array(graph.nodeCount);
    const lastMembers = new Int32Array(graph.nodeCount).fill(-1);
    for (let node = 0, classes: number[] = []; node < graph.nodeCount; node++, classes.length = 0) {
      for (let i = offsets[node]; i < offsets[node + 1]; i++) {
        if (!types.includes(properties[i]) || vagueClasses[nodes[i]] || graph.isBlank(nodes[i])) continue;
        const kind = sameName[nodes[i]];
        if (lastMembers[kind] !== node) classes.push(kind);
        lastMembers[kind] = node;
      }
      if (classes.length === 0) continue;
      const key = classes.length === 1 ? classes[0] : classes.join();
      if (!this.groups.has(key)) this.groups.set(key, { classes: [...classes], members: [] });
      this.groups.get(key)!.members.push(node);
    }
    for (const { classes, members } of this.groups.values()) {
      for (const one of classes) {
        this.sizes[one] += members.length;
        if (!this.groupsOf.get(one)?.push(members)) this.groupsOf.set(one, [members]);
      }
    }
    for (const group of this.groups.values()) {
      const classes = (group.classes = this.largest(group.classes));
      for (const one of classes)
        for (const other of classes) if (one < other) this.together.add(one, other, group.members.length);
    }
  }

  /** Sets the kind of each node that has a class. */
  choose(kinds: Int32Array): void {
    const arePeople = peopleTest(this.facts);
    for (const { classes, members } of this.groups.values()) {
      const rivals = classes.length > 1 ? this.widest(classes) : classes;
      const occupations = classes.length > 1 ? classes.filter((kind) => this.isOccupation(kind)) : [];
      const isPerson =
        occupations.length > 0 &&
        rivals.some((kind) => (!occupations.includes(kind) ? arePeople(kind) : rivals.length === 1));
      for (const node of members) {
        const occupation = isPerson ? this.mainOccupation(node, occupations) : undefined;
        kinds[node] = occupation ?? (rivals.length > 1 ? this.bestFor(node, rivals) : rivals[0]);
      }
    }
  }

  private largest(classes: number[]): number[] {
    if (classes.length <= MOST_RIVALS) return classes;
    const kept = classes.toSorted((x, y) => this.sizes[y] - this.sizes[x] || x - y).slice(0, MOST_RIVALS);
    return classes.filter((kind) => kept.includes(kind));
  }

  /** "Person" says little, so a person's kind is the occupation with most work, unless other work is far more. */
  private mainOccupation(node: number, occupations: number[]): number | undefined {
    const jobs = occupations.map((kind) => this.traitsOf(kind).job);
    const works = jobs.map(() => 0);
    let most = 0;
    this.traits.each(node, (trait, links) => {
      if (trait % 2 === 1) most = Math.max(most, links);
      if (jobs.includes(trait)) works[jobs.indexOf(trait)] = links;
    });
    const work = Math.max(...works);
    return work > 0 && work >= MAIN_WORK * most ? occupations[works.indexOf(work)] : undefined;
  }

  private widest(classes: number[]): number[] {
    const { sizes } = this;
    const inBoth = (one: number, other: number): number =>
      this.together.of(Math.min(one, other), Math.max(one, other));
    const without = (some: number[], loses: (one: number, other: number) => boolean): number[] => {
      const left = some.filter((one) => !some.some((other) => other !== one && loses(one, other)));
      return left.length > 0 ? left : some;
    };
    const plain = without(classes, (one, other) => this.clarity(one) === 0 && this.clarity(other) > 0);
    // Of classes with nearly the same members, the one that says most stands for all: Film, not Audiovisual work.
    const telling = without(
      plain,
      (one, other) =>
        inBoth(one, other) >= NEARLY * Math.max(sizes[one], sizes[other]) && this.saysMore(other, one),
    );
    return without(
      telling,
      (one, other) =>
        (sizes[other] - sizes[one] || one - other) > 0 && inBoth(one, other) >= WITHIN * sizes[one],
    );
  }

  private saysMore(one: number, other: number): boolean {
    const isBelow = (kind: number, above: number): boolean => this.above(kind).has(above);
    return isBelow(one, other) === isBelow(other, one)
      ? this.clarity(one) > this.clarity(other)
      : isBelow(one, other);
  }

  /** How much a class's name tells a reader: 0 for an upper class, 1 for a mere number, 3 for an everyday word. */
  private clarityOf(kind: number): number {
    const name = plainName(this.facts.graph.term(kind));
    const isNamed = /\p{L}{3}/u.test(name) || this.facts.hasLabel(kind);
    return UPPER_CLASS.test(name) ? 0 : EVERYDAY_CLASS.test(name) ? 3 : isNamed ? 2 : 1;
  }

  private bestFor(node: number, rivals: number[]): number {
    const merits = rivals.map((kind) => {
      const { holders, job } = this.traitsOf(kind);
      let [work, fit] = [0, 0];
      this.traits.each(node, (trait, links) => {
        if (trait === job) work = links;
        fit += (holders.get(trait)! - 1) / (this.sizes[kind] + SMOOTHING);
      });
      return { kind, isJob: job >= 0, work, fit };
    });
    const most = Math.max(...merits.map(({ work }) => work));
    const least = merits.every(({ isJob }) => isJob) ? most : Math.max(most, SIDE_ROLE + 1);
    return merits
      .filter(({ isJob, work }) => !isJob || work >= least)
      .reduce((best, one) => (one.fit > best.fit ? one : best)).kind;
  }

  private countTraits(kind: number): ClassTraits {
    const { traits, tally } = this;
    const count = (trait: number): void => tally.add(trait, 1);
    for (const members of this.groupsOf.get(kind)!) for (const member of members) traits.each(member, count);
    const holders = new Map<number, number>();
    // An occupation surely has a job, which the data may also state from the person's side.
    const isOccupation = this.isOccupation(kind);
    let [job, best] = [-1, isOccupation ? 0 : NEARLY];
    for (const trait of tally.indexes.slice(0, tally.count).sort()) {
      holders.set(trait, tally.values[trait]);
      const overlap = tally.values[trait] / Math.max(this.sizes[kind], traits.holders[trait]);
      if (
        overlap >= best &&
        (trait % 2 === 1 || (isOccupation && overlap > best && traits.leadsToNodes(trait)))
      )
        [job, best] = [trait, overlap];
    }
    tally.clear();
    return { holders, job };
  }
}

import type { Graph } from '../graph/graph.ts';
import { degree, follow } from '../graph/links.ts';
import { OWL, RDFS } from '../graph/namespaces.ts';
import { parseLiteral } from '../graph/term.ts';
import { Facts, followAll } from './facts.ts';
import { findRoles } from './find-roles.ts';
import { OWL_SAME_AS } from './roles.ts';

/** What a node is, if the `owl:sameAs` links to it cannot all be meant. */
export type Hub = 'namespace' | 'class' | 'hub';

/** How many unlike names show a hub. A person has a few, so a record that others were merged into needs more. */
const UNLIKE = { namespace: 2, hub: 3, record: 6 };
/** So many of a source's records are compared, each by so many names. */
const [SAMPLE, NAMES] = [24, 8];
/** The share of the shorter name's trigrams that the longer must have to be like it. */
const ALIKE = 0.5;
/** An id would follow. With a digit in its last part, it has one: `https://sws.geonames.org/2759794/`. */
const NAMESPACE = /^[^_"](?:.*[/#:])?[^/#:\d]*[/#:=_]$/;

interface Name {
  language: string;
  trigrams: Set<string>;
  numbers: string[];
}

/** Tells a node through which `owl:sameAs` would join different things from one that many duplicates point to. */
export class HubFinder {
  private readonly graph: Graph;
  private readonly sameAs: number[];
  private readonly metaclasses: number[];
  private plain?: Facts;

  constructor(graph: Graph) {
    this.graph = graph;
    this.sameAs = graph.findAll([OWL_SAME_AS]);
    this.metaclasses = graph.findAll([`${OWL}Class`, `${RDFS}Class`]);
  }

  /** The nodes that `owl:sameAs` wrongly ties to this one, and why. `next` is the following node in any such link. */
  wronglyTied(node: number, next: number | undefined): { hub: Hub; others: number[] } | undefined {
    const { graph, facts } = this;
    const others = [
      ...new Set([graph.in, graph.out].flatMap((links) => followAll(links, node, this.sameAs))),
    ].filter((other) => other !== node && !graph.isLiteral(other));
    if (this.isClass(node)) {
      const individuals = others.filter((other) => this.hasFacts(other) && !this.isClass(other));
      const isMeant =
        individuals.length < 2 && !individuals.some((other) => facts.classesOf(other).includes(node));
      if (!isMeant) return { hub: 'class', others: individuals };
    }
    if (others.length < 2) return undefined;
    const term = this.hasFacts(node) ? '' : graph.term(node);
    if (NAMESPACE.test(term)) {
      const beginsAnother = next !== undefined && graph.term(next).startsWith(term);
      if (beginsAnother || this.haveUnlikeNames(others, UNLIKE.namespace))
        return { hub: 'namespace', others };
    }
    if (!this.haveUnlikeNames(others, UNLIKE.hub)) return undefined;
    const isRecord = this.isRecordLike(node, others) && !this.haveUnlikeNames(others, UNLIKE.record);
    return isRecord ? undefined : { hub: 'hub', others };
  }

  /** The triples as they stand, by the roles that need no setting. */
  private get facts(): Facts {
    return (this.plain ??= new Facts(this.graph, findRoles(this.graph)));
  }

  private hasFacts(node: number): boolean {
    return degree(this.graph.out, node) > follow(this.graph.out, node, this.sameAs[0]).length;
  }

  isClass(node: number): boolean {
    const { graph, facts } = this;
    return (
      facts.isClass(node) ||
      facts.types.some((type) => this.metaclasses.some((kind) => graph.hasLink(node, type, kind)))
    );
  }

  /** Whether it is described as they are: by a class, or by a name, that one of them has too. */
  private isRecordLike(node: number, others: number[]): boolean {
    if (!this.hasFacts(node)) return false;
    const [classes, names] = [this.facts.classesOf(node), this.namesOf(node)];
    return others.slice(0, SAMPLE).some((other) => {
      const theirs = this.facts.classesOf(other);
      const isSameKind =
        classes.length + theirs.length === 0 || theirs.some((kind) => classes.includes(kind));
      return isSameKind || this.namesOf(other).some((name) => names.some((own) => areAlike(own, name)));
    });
  }

  /**
   * Whether one source has `least` unlike names among the nodes, and no name that most of them bear. Only within a
   * host and a language, since other sources and languages do call one thing by other names.
   */
  private haveUnlikeNames(nodes: number[], least: number): boolean {
    if (nodes.length < least) return false;
    const sources = new Map<string, number[]>();
    for (const node of nodes) {
      const host = /^[^:]*:(\/\/[^/]*)?/.exec(this.graph.term(node))?.[0] ?? '';
      (sources.get(host) ?? sources.set(host, []).get(host)!).push(node);
    }
    return [...sources.values()].some((members) => {
      if (members.length < least) return false;
      const records = members
        .filter((node) => this.facts.hasLabel(node))
        .slice(0, SAMPLE)
        .map((node) => this.namesOf(node));
      const groups: Name[][][] = [];
      for (const record of records) {
        const group = groups.find(([first]) => mayBeOne(first, record));
        if (group) group.push(record);
        else groups.push([record]);
      }
      return groups.length >= least && groups.every((group) => 2 * group.length <= records.length);
    });
  }

  private namesOf(node: number): Name[] {
    const { graph, facts } = this;
    const texts = followAll(graph.out, node, facts.labels).filter((text) => graph.isLiteral(text));
    return texts.slice(0, NAMES).map((literal) => {
      const { text, language = '' } = parseLiteral(graph.term(literal));
      const words =
        text
          .normalize('NFKD')
          .replace(/\p{M}/gu, '')
          .toLowerCase()
          .match(/\p{L}+|\p{N}+/gu) ?? [];
      const trigrams = words.flatMap((word) => Array.from(word, (_, at) => ` ${word} `.slice(at, at + 3)));
      return { language, trigrams: new Set(trigrams), numbers: words.filter((word) => /\p{N}/u.test(word)) };
    });
  }
}

function mayBeOne(a: Name[], b: Name[]): boolean {
  const pairs = a.flatMap((x) => b.map((y) => [x, y] as const));
  return pairs.every(([x, y]) => x.language !== y.language) || pairs.some(([x, y]) => areAlike(x, y));
}

/** "Room 12" and "Room 14" are not. */
function areAlike(a: Name, b: Name): boolean {
  if (a.numbers.length > 0 && b.numbers.length > 0 && !a.numbers.some((number) => b.numbers.includes(number)))
    return false;
  const shared = [...a.trigrams].filter((trigram) => b.trigrams.has(trigram)).length;
  return shared >= ALIKE * Math.min(a.trigrams.size, b.trigrams.size);
}

import { follow, type Links } from '../graph/links.ts';
import { bothSchemas, RDF, RDFS, UNIVERSAL_CLASSES, XSD } from '../graph/namespaces.ts';
import type { Graph } from '../graph/graph.ts';
import { localName } from '../graph/term.ts';
import { Traits } from './traits.ts';
import type { Use } from './uses.ts';

export const YAGO = 'http://dbpedia.org/class/yago/';
/** The kind of a node that has neither a class nor a trait. */
export const NO_KIND = -1;
/** A class lies within another when this share of its members is in both. */
const WITHIN = 0.6;
/** A class with fewer members cannot fill a list, nor show what is rare among them. */
const FEW = 8;

/** What finding the kinds needs of the facts. */
interface Typing {
  graph: Graph;
  types: number[];
  uses: ReadonlyMap<number, Use>;
  vagueClasses: Uint8Array;
  classNamesakes: ReadonlyMap<number, number>;
  closure(classes: number[], links: Links): Set<number>;
}

const PEOPLE =
  /(^|[._]|[a-z](?=[A-Z]))([Pp]erson|[Hh]uman|[Aa]ctor|[Aa]rtist|[Aa]uthor|[Ww]riter|[Dd]irector|Q5)$/;

/** Whether a kind's members are people, as far as the names of its class and those above it tell. */
export function arePeople(facts: Typing, kind: number): boolean {
  const { graph } = facts;
  if (kind === NO_KIND || kind >= graph.nodeCount) return false;
  return [...facts.closure([kind], graph.out)].some((node) => PEOPLE.test(localName(graph.term(node))));
}

const DATATYPES = [
  `${RDFS}Literal`,
  `${RDF}langString`,
  ...bothSchemas('Text', 'URL', 'Number', 'Integer', 'Float', 'Boolean'),
];

/** Universal classes, datatypes, and the hundreds that YAGO derives for each entity. */
export function findVagueClasses(graph: Graph): Uint8Array {
  const vague = new Uint8Array(graph.nodeCount);
  for (const namespace of [YAGO, XSD])
    vague.fill(1, graph.seek(namespace), graph.seek(`${namespace}\u{10FFFF}`));
  for (const node of graph.findAll([...UNIVERSAL_CLASSES, ...DATATYPES])) vague[node] = 1;
  return vague;
}

/** For a class with members, the first one of the same name in any namespace: `foaf:Person` is `schema:Person`. */
export function findClassNamesakes(graph: Graph, types: number[]): Map<number, number> {
  const firsts = new Map<string, number>();
  const namesakes = new Map<number, number>();
  for (let node = graph.literals.end; node < graph.nodeCount; node++) {
    if (graph.isBlank(node) || !graph.hasAny(graph.in, node, types)) continue;
    const name = localName(graph.term(node));
    if (firsts.has(name)) namesakes.set(node, firsts.get(name)!);
    else if (/\p{L}{3}/u.test(name)) firsts.set(name, node);
  }
  return namesakes;
}

/** Counts for pairs of numbers. */
class Counts extends Map<number, Map<number, number>> {
  add(row: number, column: number, amount: number = 1): void {
    const counts = this.get(row) ?? this.set(row, new Map()).get(row)!;
    counts.set(column, (counts.get(column) ?? 0) + amount);
  }

  of(row: number, column: number): number {
    return this.get(row)?.get(column) ?? 0;
  }
}

/** Each node's main kind: a class or, where the data names none, a number beyond the last node's. */
export function findKinds(facts: Typing): Int32Array {
  const traits = new Traits(facts.graph, facts.uses);
  const kinds = new Int32Array(facts.graph.nodeCount).fill(NO_KIND);
  chooseClasses(facts, traits, kinds);
  for (let node = 0; node < kinds.length; node++)
    kinds[node] = facts.classNamesakes.get(kinds[node]) ?? kinds[node];
  widenSmallClasses(facts, kinds);
  guessFromTraits(facts.graph, traits, kinds);
  return kinds;
}

/** Of several classes, the widest ones compete, and the one whose members have most of the node's traits wins. */
function chooseClasses({ graph, types, vagueClasses }: Typing, traits: Traits, kinds: Int32Array): void {
  const { offsets, properties, nodes } = graph.out;
  const groups = new Map<string, { classes: number[]; members: number[] }>();
  const sizes = new Uint32Array(graph.nodeCount);
  for (let node = 0, classes: number[] = []; node < graph.nodeCount; node++, classes.length = 0) {
    for (let i = offsets[node]; i < offsets[node + 1]; i++) {
      const kind = nodes[i];
      const isClass = types.includes(properties[i]) && !vagueClasses[kind] && !graph.isBlank(kind);
      if (isClass && !classes.includes(kind)) classes.push(kind);
    }
    for (const kind of classes) sizes[(kinds[node] = kind)]++;
    if (classes.length < 2) continue;
    const key = classes.join();
    if (!groups.has(key)) groups.set(key, { classes: [...classes], members: [] });
    groups.get(key)!.members.push(node);
  }

  const together = new Counts();
  for (const { classes, members } of groups.values())
    for (const one of classes) for (const other of classes) together.add(one, other, members.length);
  const liesWithin = (kind: number, other: number): boolean =>
    (sizes[other] - sizes[kind] || kind - other) > 0 && together.of(kind, other) >= WITHIN * sizes[kind];
  const shares = new Map<number, Float32Array>();
  const fit = (node: number, kind: number): number => {
    if (!shares.has(kind)) {
      const share = new Float32Array(traits.holders.length);
      const count = (trait: number): unknown => (share[trait] += 1);
      for (const type of types) for (const member of follow(graph.in, kind, type)) traits.each(member, count);
      shares.set(kind, share);
    }
    // Only the other members count, or a tiny class would always fit best.
    let sum = 0;
    traits.each(node, (trait) => (sum += (shares.get(kind)![trait] - 1) / (sizes[kind] + FEW)));
    return sum;
  };
  for (const { classes, members } of groups.values()) {
    const widest = classes.filter((kind) => !classes.some((other) => liesWithin(kind, other)));
    for (const node of members) {
      const fits = widest.length > 1 ? widest.map((kind) => fit(node, kind)) : [0];
      kinds[node] = widest[fits.indexOf(Math.max(...fits))];
    }
  }
}

/** The members of a small class take the nearest superclass that holds enough, or else the one that holds most. */
function widenSmallClasses(facts: Typing, kinds: Int32Array): void {
  const { graph, vagueClasses } = facts;
  const sizes = new Map<number, number>();
  for (const kind of kinds) if (kind !== NO_KIND) sizes.set(kind, (sizes.get(kind) ?? 0) + 1);
  const small = [...sizes.keys()].filter((kind) => sizes.get(kind)! < FEW);
  const above = small.map((kind) =>
    [...facts.closure([kind], graph.out)].filter((node) => !vagueClasses[node] && !graph.isBlank(node)),
  );
  const gathered = new Map(sizes);
  small.forEach((kind, at) => {
    for (const node of above[at].slice(1)) gathered.set(node, (gathered.get(node) ?? 0) + sizes.get(kind)!);
  });
  const held = (kind: number): number => Math.min(gathered.get(kind)!, FEW);
  const widened = new Map(
    small.map((kind, at) => [
      kind,
      above[at].reduce((best, node) => (held(node) > held(best) ? node : best)),
    ]),
  );
  for (let node = 0; node < kinds.length; node++) kinds[node] = widened.get(kinds[node]) ?? kinds[node];
}

/** A node without a class goes by its commonest trait, and joins the kind that most holders of that trait are of. */
function guessFromTraits({ nodeCount }: Graph, traits: Traits, kinds: Int32Array): void {
  const leads = new Uint8Array(traits.holders.length);
  for (let node = 0; node < nodeCount; node++) {
    const trait = kinds[node] === NO_KIND ? traits.commonest(node) : undefined;
    if (trait !== undefined) [kinds[node], leads[trait]] = [nodeCount + trait, 1];
  }
  if (!leads.includes(1)) return;
  const votes = new Counts();
  for (let node = 0; node < nodeCount; node++)
    traits.each(node, (trait) => leads[trait] && votes.add(trait, kinds[node]));
  const majorities = new Map<number, number>();
  for (const [trait, counts] of votes)
    for (const [kind, count] of counts)
      if (2 * count > traits.holders[trait] && kind !== nodeCount + trait)
        majorities.set(nodeCount + trait, kind);
  // Each step leads to a class or to a commoner trait, so this ends.
  for (let node = 0; node < nodeCount; node++)
    while (majorities.has(kinds[node])) kinds[node] = majorities.get(kinds[node])!;
}

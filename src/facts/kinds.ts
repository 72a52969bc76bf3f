import type { Graph } from '../graph/graph.ts';
import { bothSchemas, RDF, RDFS, UNIVERSAL_CLASSES, XSD } from '../graph/namespaces.ts';
import { PairCounts } from '../graph/pair-counts.ts';
import { ClassChoice, classesAbove, type Typing } from './class-choice.ts';
import { Traits } from './traits.ts';

export const YAGO = 'http://dbpedia.org/class/yago/';
/** The kind of a node that has neither a class nor a property that tells. */
export const NO_KIND = -1;
/** A class with fewer members cannot fill a list, nor show what is rare among them. */
const FEW_MEMBERS = 8;
/** Where properties make more such kinds than this, they are not a schema but data, as `rdf:_1` and `rdf:_2` are. */
const MOST_SMALL_GUESSES = 500;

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

/** Each node's one kind: a class or, where the data names none, a number beyond the last node's. */
export function findKinds(facts: Typing): Int32Array {
  const traits = new Traits(facts.graph, facts.uses);
  const kinds = new Int32Array(facts.graph.nodeCount).fill(NO_KIND);
  new ClassChoice(facts, traits).choose(kinds);
  widenSmallClasses(facts, kinds);
  guessFromTraits(facts.graph, traits, kinds);
  poolSmallGuesses(facts.graph, traits, kinds);
  return kinds;
}

/** The members of a small class take the nearest superclass that holds enough, or else the one that holds most. */
function widenSmallClasses(facts: Typing, kinds: Int32Array): void {
  const { graph, vagueClasses } = facts;
  const sizes = new Map<number, number>();
  for (const kind of kinds) if (kind !== NO_KIND) sizes.set(kind, (sizes.get(kind) ?? 0) + 1);
  const small = [...sizes.keys()].filter((kind) => sizes.get(kind)! < FEW_MEMBERS);
  const above = small.map((kind) =>
    [...classesAbove(facts, kind)].filter((node) => !vagueClasses[node] && !graph.isBlank(node)),
  );
  const gathered = new Map(sizes);
  small.forEach((kind, at) => {
    for (const node of above[at].slice(1)) gathered.set(node, (gathered.get(node) ?? 0) + sizes.get(kind)!);
  });
  const held = (kind: number): number => Math.min(gathered.get(kind)!, FEW_MEMBERS);
  const widened = new Map(
    small.map((kind, at) => [
      kind,
      facts.sameName[above[at].reduce((best, node) => (held(node) > held(best) ? node : best))],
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
  const votes = new PairCounts();
  const majorities = new Map<number, number>();
  for (let node = 0; node < nodeCount; node++) {
    const kind = kinds[node];
    traits.each(node, (trait) => {
      if (leads[trait] && kind !== nodeCount + trait && 2 * votes.add(trait, kind) > traits.holders[trait])
        majorities.set(nodeCount + trait, kind);
    });
  }
  // Each step leads to a class or to a commoner trait, so this ends.
  for (let node = 0; node < nodeCount; node++)
    while (majorities.has(kinds[node])) kinds[node] = majorities.get(kinds[node])!;
}

function poolSmallGuesses({ nodeCount }: Graph, traits: Traits, kinds: Int32Array): void {
  const sizes = new Uint32Array(traits.holders.length);
  for (let node = 0; node < nodeCount; node++) if (kinds[node] >= nodeCount) sizes[kinds[node] - nodeCount]++;
  if (sizes.filter((size) => size > 0 && size < FEW_MEMBERS).length <= MOST_SMALL_GUESSES) return;
  for (let node = 0; node < nodeCount; node++)
    if (kinds[node] >= nodeCount && sizes[kinds[node] - nodeCount] < FEW_MEMBERS) kinds[node] = NO_KIND;
}

import { degree } from '../../graph/links.ts';
import { SKOS, UNIVERSAL_CLASSES } from '../../graph/namespaces.ts';

import type { Facts } from '../../facts/facts.ts';
import { decoded, readsAsName } from '../../facts/iri-names.ts';
import { isPlaceholder } from '../../facts/values/placeholders.ts';
import { localName } from '../../graph/term.ts';
import type { Names } from '../names.ts';
import { asidesOf } from '../asides.ts';
import { mostRewarding } from './interest.ts';
import { listOf } from './members.ts';

const MAX_STARTS = 12;
const MAX_CLASSES = 4;
/** A class that holds less than this share of the leading one's facts is a side issue. */
const LEAST_SHARE = 1 / 50;

/** The most rewarding members of the classes that the graph is mostly about, taken in turns. */
export function startingPoints(names: Names, members: Uint8Array, classes: number[]): number[] {
  const { facts } = names;
  const entities = presentable(names, members);
  // Reading every label would take long, so only the best few are looked at. A graph without names has no better.
  const hasNames = entities.some((is, node) => is && isWellNamed(names, node));
  const best = (nodes: Iterable<number>): number[] =>
    mostRewarding(facts, nodes, MAX_STARTS, (node) => !hasNames || isWellNamed(names, node));
  const lists = leadingClasses(facts, entities, classes).map(best);
  const starts = new Set<number>();
  for (let turn = 0; turn < MAX_STARTS; turn++) {
    for (const list of lists) if (turn < list.length) starts.add(list[turn]);
  }
  if (starts.size < MAX_STARTS) {
    const all = listOf(entities).filter((node) => !facts.isClass(node));
    for (const node of best(all)) starts.add(node);
  }
  return [...starts].slice(0, MAX_STARTS);
}

/** The entities with a label; in a graph without, those whose IRIs are words; else all that are no connectors, or all. */
function presentable(names: Names, members: Uint8Array): Uint8Array {
  const { facts } = names;
  const asides = asidesOf(facts);
  const main = members.map((isMember, node) => isMember & ~asides[node]);
  // Names on the vocabulary alone do not make the data a named one.
  const properties = facts.graph.propertyCounts();
  const isData = (node: number): boolean => !properties.has(node) && !facts.isClass(node);
  const labelled = main.map((isMain, node) => isMain && Number(facts.hasLabel(node)));
  if (labelled.some((is, node) => is && isData(node) && isWellNamed(names, node))) return labelled;
  const worded = main.map((isMain, node) => isMain && Number(isWellNamed(names, node)));
  if (worded.some((is, node) => is && isData(node))) return worded;
  return main.includes(1) ? main : members;
}

/** Whether the node is called by a name, and not "0", "Q42" or "Unknown". */
function isWellNamed(names: Names, node: number): boolean {
  const text = names.text(node) ?? decoded(localName(names.facts.graph.term(node)));
  return readsAsName(text) && !isPlaceholder(text);
}

/** The members of the classes that hold the most facts, leaving out a class that mostly repeats an earlier one. */
function leadingClasses(facts: Facts, entities: Uint8Array, classes: number[]): number[][] {
  const { graph } = facts;
  const told = new Float32Array(graph.nodeCount);
  for (let node = 0; node < told.length; node++) if (entities[node]) told[node] = factsOf(facts, node);
  const ranked = classes
    .filter((kind) => !UNIVERSAL_CLASSES.includes(graph.term(kind)))
    .map((kind) => {
      let sum = 0;
      facts.forEachMember(kind, (node) => (sum += told[node]));
      return { kind, sum };
    })
    .sort((a, b) => b.sum - a.sum);
  const taken = new Uint8Array(graph.nodeCount);
  const seenFor = new Int32Array(graph.nodeCount).fill(-1);
  const leading: number[][] = [];
  for (const { kind, sum } of ranked) {
    if (leading.length === MAX_CLASSES || sum <= ranked[0].sum * LEAST_SHARE) break;
    // Concepts are the subject of a thesaurus, but only the tags of any other graph.
    if (leading.length > 0 && graph.term(kind) === `${SKOS}Concept`) continue;
    const fresh: number[] = [];
    let repeats = 0;
    facts.forEachMember(kind, (node) => {
      if (taken[node]) repeats++;
      else if (told[node] > 0 && seenFor[node] !== kind) fresh.push(node);
      seenFor[node] = kind;
    });
    if (repeats > fresh.length / 2) continue;
    for (const node of fresh) taken[node] = 1;
    leading.push(fresh);
  }
  return leading;
}

/** Links beyond the class, name and link or so that any node has. Being mentioned counts less than being described. */
function factsOf(facts: Facts, node: number): number {
  const described = Math.max(0, degree(facts.graph.out, node) - 3);
  const mentioned = Math.max(0, degree(facts.graph.in, node) - 1);
  // A mere tag such as "American films" makes a dull start.
  if (described === 0 && mentioned > 100) return 0;
  return (described + Math.min(mentioned, 3) / 4 + 0.01) * (facts.hasLabel(node) ? 1 : 0.01);
}

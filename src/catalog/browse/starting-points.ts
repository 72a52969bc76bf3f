import { degree } from '../../graph/links.ts';
import { SKOS, UNIVERSAL_CLASSES } from '../../graph/namespaces.ts';

import type { Facts } from '../../facts/facts.ts';
import { asidesOf } from '../asides.ts';
import { mostRewarding } from './interest.ts';
import { listOf } from './members.ts';

const MAX_STARTS = 12;
const MAX_CLASSES = 4;
/** A class that holds less than this share of the leading one's facts is a side issue. */
const LEAST_SHARE = 1 / 50;

/** The most rewarding members of the classes that the graph is mostly about, taken in turns. */
export function startingPoints(facts: Facts, members: Uint8Array, classes: number[]): number[] {
  const entities = presentable(facts, members);
  const lists = leadingClasses(facts, entities, classes).map((leading) =>
    mostRewarding(facts, leading, MAX_STARTS),
  );
  const starts = new Set<number>();
  for (let turn = 0; turn < MAX_STARTS; turn++) {
    for (const list of lists) if (turn < list.length) starts.add(list[turn]);
  }
  if (starts.size < MAX_STARTS) {
    const all = listOf(entities).filter((node) => !facts.isClass(node));
    for (const node of mostRewarding(facts, all, MAX_STARTS)) starts.add(node);
  }
  return [...starts].slice(0, MAX_STARTS);
}

/** The named entities; in a graph that names none, all that are no mere connectors; failing those too, all. */
function presentable(facts: Facts, members: Uint8Array): Uint8Array {
  const asides = asidesOf(facts);
  const main = members.map((isMember, node) => isMember & ~asides[node]);
  const named = main.map((isMain, node) => isMain && Number(facts.hasLabel(node)));
  // Labels on the vocabulary alone do not make the data a named one.
  const properties = facts.graph.propertyCounts();
  const isData = (node: number): boolean => !properties.has(node) && !facts.isClass(node);
  if (named.some((isNamed, node) => isNamed && isData(node))) return named;
  return main.includes(1) ? main : members;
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

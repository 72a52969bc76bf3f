import { degree } from '../../graph/links.ts';
import { Best } from '../best.ts';
import { VAGUE_CLASSES } from '../kinds.ts';
import type { Schema } from '../schema.ts';
import { interestOf } from './interest.ts';

const MAX_STARTS = 12;
const MAX_CLASSES = 4;
/** A class that holds less than this share of the leading one's facts is a side issue. */
const LEAST_SHARE = 1 / 50;

/** The most rewarding members of the classes that the graph is mostly about, taken in turns. */
export function startingPoints(schema: Schema, entities: Uint8Array, classes: number[]): number[] {
  const lists = leadingClasses(schema, entities, classes).map((members) => mostRewarding(schema, members));
  const starts = new Set<number>();
  for (let turn = 0; turn < MAX_STARTS; turn++) {
    for (const list of lists) if (turn < list.length) starts.add(list[turn]);
  }
  if (starts.size < MAX_STARTS) {
    const all = [...entities.keys()].filter((node) => entities[node] && !schema.isClass(node));
    for (const node of mostRewarding(schema, all)) starts.add(node);
  }
  return [...starts].slice(0, MAX_STARTS);
}

function mostRewarding(schema: Schema, nodes: number[]): number[] {
  const best = new Best(MAX_STARTS);
  for (const node of nodes) best.offer(node, interestOf(schema, node));
  return best.items();
}

/** The members of the classes that hold the most facts, leaving out a class that mostly repeats an earlier one. */
function leadingClasses(schema: Schema, entities: Uint8Array, classes: number[]): number[][] {
  const { graph } = schema;
  const facts = Float32Array.from(entities, (isEntity, node) =>
    // Any node has a class, a name and a link or so. Being mentioned counts for less than being described.
    isEntity && !schema.isPart(node)
      ? (Math.max(0, degree(graph.out, node) - 3) +
          Math.min(Math.max(0, degree(graph.in, node) - 1), 3) / 4 +
          0.01) *
        (schema.hasLabel(node) ? 1 : 0.01)
      : 0,
  );
  const ranked = classes
    .filter((kind) => !VAGUE_CLASSES.has(graph.term(kind)))
    .map((kind) => {
      let sum = 0;
      schema.forEachMember(kind, (node) => (sum += facts[node]));
      return { kind, sum };
    })
    .sort((a, b) => b.sum - a.sum);
  const taken = new Uint8Array(graph.nodeCount);
  const leading: number[][] = [];
  for (const { kind, sum } of ranked) {
    if (leading.length === MAX_CLASSES || sum <= ranked[0].sum * LEAST_SHARE) break;
    const fresh: number[] = [];
    let repeats = 0;
    schema.forEachMember(kind, (node) => {
      if (taken[node]) repeats++;
      else if (facts[node] > 0) fresh.push(node);
    });
    if (repeats > fresh.length / 2) continue;
    for (const node of fresh) taken[node] = 1;
    leading.push(fresh);
  }
  return leading;
}

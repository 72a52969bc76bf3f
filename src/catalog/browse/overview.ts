import { degree } from '../../graph/links.ts';
import { Best } from '../best.ts';
import type { Reading } from '../reading.ts';
import type { Overview } from '../types.ts';
import { countClasses, directCounts, largest } from './classes.ts';
import { interestOf } from './interest.ts';
import { membersOf, sizeOf } from './members.ts';

const MAX_CLASSES = 40;
const MAX_STARTS = 12;
const START_CLASSES = 4;

export function overview(reading: Reading): Overview {
  const { graph, names } = reading;
  const members = membersOf(reading, []);
  const direct = directCounts(names.schema, members);
  const classes = countClasses(names.schema, largest(direct, MAX_CLASSES), members);
  return {
    classes: classes.map(({ kind, count }) => ({ node: names.node(kind), count })),
    starts: startingPoints(reading, members, largest(direct, MAX_CLASSES)).map((node) => names.entity(node)),
    totals: { entities: sizeOf(members), classes: direct.size, properties: graph.propertyCounts().size },
  };
}

/** The most rewarding members of the classes that the graph is mostly about, taken in turns. */
function startingPoints(
  { graph, names: { schema } }: Reading,
  members: Uint8Array,
  classes: number[],
): number[] {
  const lists = classes.map((kind) => {
    const best = new Best(MAX_STARTS);
    let facts = 0;
    schema.forEachMember(kind, (node) => {
      if (!members[node]) return;
      best.offer(node, interestOf(schema, node));
      // Every member has a type, and most have a name and one link that leads to them.
      if (schema.hasLabel(node))
        facts += Math.max(0, degree(graph.out, node) - 3) + Math.min(degree(graph.in, node) - 1, 3) / 4;
    });
    return { facts, nodes: best.items() };
  });
  lists.sort((a, b) => b.facts - a.facts);
  const leading = lists.slice(0, START_CLASSES).filter(({ facts }) => facts >= lists[0].facts / 50);
  const starts = new Set<number>();
  for (let turn = 0; turn < MAX_STARTS; turn++) {
    for (const { nodes } of leading) if (turn < nodes.length) starts.add(nodes[turn]);
  }
  if (starts.size < MAX_STARTS) {
    const best = new Best(MAX_STARTS);
    for (let node = 0; node < members.length; node++)
      if (members[node]) best.offer(node, interestOf(schema, node));
    for (const node of best.items()) starts.add(node);
  }
  return [...starts].slice(0, MAX_STARTS);
}

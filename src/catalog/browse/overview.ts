import type { Reading } from '../reading.ts';
import type { Overview } from '../types.ts';
import { countClasses, directCounts, largest } from './classes.ts';

import { listOf, membersOf } from './members.ts';
import { startingPoints } from './starting-points.ts';

const MAX_CLASSES = 40;

export function overview(reading: Reading): Overview {
  const { graph, names } = reading;
  const members = membersOf(reading, []);
  const direct = directCounts(names.facts, members);
  const classes = countClasses(names.facts, largest(direct, MAX_CLASSES), members);
  return {
    classes: classes.map(({ kind, count }) => ({ node: names.node(kind), count })),
    starts: startingPoints(names, members, largest(direct, MAX_CLASSES)).map((node) => names.entity(node)),
    totals: {
      entities: listOf(members).length,
      classes: direct.size,
      properties: graph.propertyCounts().size,
    },
  };
}

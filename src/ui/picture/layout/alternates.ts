import type { Comparison } from '../../../answers/answers.ts';
import type { Arrivals } from './arrivals.ts';
import type { Mark } from './marks.ts';
import type { Root } from './scene.ts';

/** The other drawn nodes from which the same last hop makes a path just as short. */
export function alternatesOf({ links }: Comparison, root: Root, arrivals: Arrivals): Map<Mark, Mark[]> {
  const marks = [...arrivals.keys()];
  const byTerm = new Map(marks.toReversed().map((mark) => [mark.node.term, mark]));
  const walked = links.filter((link) => (root === 'a' ? link.inA : link.inB));
  return new Map(
    marks.map((mark) => {
      const { distance, path } = mark.features[0][root]!;
      const { property, direction, node } = path.at(-1)!;
      const [from, to] =
        direction === 'out' ? (['subject', 'object'] as const) : (['object', 'subject'] as const);
      const others = (distance > 1 ? walked : [])
        .filter((link) => link[to] === node.term && link.property.term === property.term)
        .flatMap((link) => byTerm.get(link[from]) ?? [])
        .filter(
          (other) =>
            other !== arrivals.get(mark)!.parent && other.features[0][root]!.distance === distance - 1,
        );
      return [mark, others];
    }),
  );
}

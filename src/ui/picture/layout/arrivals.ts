import type { NodeRef } from '../../../catalog/refs.ts';
import type { Comparison, Hop } from '../../../answers/answers.ts';
import type { Mark } from './marks.ts';
import type { Root } from './scene.ts';

/** A property, with what a tag calls it. */
type Named = NodeRef & { words: string };

/** How a mark hangs on the nearest drawn node of its path from one root. */
export interface Arrival {
  /** Absent when that node is the root. */
  parent?: Mark;
  /** The properties of the hops to nodes that are not drawn: blank nodes, and folded ones. */
  through: Named[];
  /** Whether a folded node lies on the way, and which it is if the tag has room to say so. */
  skips: boolean;
  via?: NodeRef;
  /** The properties of the last hop. */
  properties: Named[];
  forwards: boolean;
  backwards: boolean;
  /** Neighbours in a column with the same key share one tag. */
  key: string;
}

export type Arrivals = Map<Mark, Arrival>;

type LastHop = Pick<Hop, 'property' | 'direction' | 'words'>;

const named = ({ property, words }: LastHop): Named => ({ ...property, words: words ?? property.label });

/** Finds the further properties that link two nodes in the same direction as `hop` does. */
function parallelHops({ links }: Comparison, root: Root): (from: string, hop: Hop) => LastHop[] {
  const properties = new Map<string, NodeRef[]>();
  for (const link of links) {
    if (!(root === 'a' ? link.inA : link.inB)) continue;
    const key = JSON.stringify([link.subject, link.object]);
    properties.set(key, [...(properties.get(key) ?? []), link.property]);
  }
  return (from, { node, direction }) =>
    (properties.get(JSON.stringify(direction === 'out' ? [from, node.term] : [node.term, from])) ?? []).map(
      (property) => ({ property, direction }),
    );
}

/** Returns a function that hangs any choice of marks on one root. */
export function arrivalFinder(comparison: Comparison, root: Root): (marks: readonly Mark[]) => Arrivals {
  const parallel = parallelHops(comparison, root);

  function arrive(mark: Mark, drawn: Map<string, Mark>): Arrival {
    const { path, distance } = mark.features[0][root]!;
    const before = mark.routes[root].slice(0, -1);
    const nearest = before.findLastIndex((route) => drawn.has(route));
    const from = (path.at(-2)?.node ?? comparison[root]).term;
    // A pair is shared or not by its own property, so only a bare node takes in the parallel ones.
    const hops = mark.features.flatMap((feature) => {
      const last = feature[root]!.path.at(-1)!;
      return feature.pair ? [last] : [last, ...parallel(from, last)];
    });
    const parent = drawn.get(before[nearest]);
    const through = path.slice(nearest + 1, -1).map(named);
    const properties = hops
      .filter((hop, at) => hops.findIndex(({ property }) => property.term === hop.property.term) === at)
      .map(named);
    const forwards = hops.some((hop) => hop.direction === 'out');
    const backwards = hops.some((hop) => hop.direction === 'in');
    const terms = [through, properties].map((list) => list.map(({ term }) => term));
    // A path has more hops than steps only where it passes through blank nodes, which are not folded features.
    const passes = path.length > distance;
    const skipped = path.slice(nearest + 1, -1).findLast(({ node }) => !passes || node.shape !== 'blank');
    const skips = skipped !== undefined;
    const via = mark.side === 'shared' ? undefined : skipped?.node;
    const key = JSON.stringify([parent?.id, skips, via?.term, terms, forwards, backwards]);
    return { parent, through, skips, via, properties, forwards, backwards, key };
  }

  return (marks) => {
    const reached = marks.filter((mark) => mark.features[0][root]);
    // Where two marks stand for one node, the earlier one carries the paths that go on from it.
    const drawn = new Map(reached.toReversed().map((mark) => [mark.routes[root].at(-1)!, mark]));
    return new Map(reached.map((mark) => [mark, arrive(mark, drawn)]));
  };
}

/** Ways to name an arrival, the fullest first. */
export function namesOf({ through, properties }: Arrival): string[] {
  const said = (list: Named[]): string[] => list.map(({ words }) => words).filter((words) => words !== '');
  const [before, last] = [said(through), said(properties)];
  // Where the last link goes unsaid, the one before it names the arrival.
  if (last.length === 0) last.push(before.pop() ?? properties[0].label);
  const first = last[0] + (last.length > 1 ? ` +${last.length - 1}` : '');
  // A word or a close value goes by the name of the link to its text.
  if (properties[0].derived && before.at(-1) === last[0]) before.pop();
  const way = before.map((words) => `${words} › `).join('');
  return [way + last.join(', '), way + first, (way && '› ') + first];
}

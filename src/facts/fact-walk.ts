import type { Direction } from '../graph/links.ts';
import { MOST_TIES } from './connectors.ts';
import type { Facts } from './facts.ts';
import type { Use } from './uses.ts';

const MOST_CONNECTORS = 4;

/** One link of a fact's path. */
export interface Leg {
  property: number;
  direction: Direction;
  /** Where it arrives. */
  node: number;
  /** How many values the property has where it began. */
  values: number;
}

/** Reads one node's facts: each is a path, through any connectors, to an entity or a literal. */
export class FactWalk {
  /** The path of the fact being visited is the first `length` of these. They are overwritten by the next. */
  readonly legs: Leg[] = Array.from({ length: MOST_CONNECTORS + 1 }, () => ({
    property: 0,
    direction: 'out',
    node: 0,
    values: 0,
  }));
  private readonly facts: Facts;
  private readonly uses: ReadonlyMap<number, Use>;
  private root = 0;
  /** For each node, the number of the last walk whose root links to it. */
  private readonly linked: Uint32Array;
  private walks = 0;

  /** Properties whose use is noise are not followed. */
  constructor(facts: Facts, uses: ReadonlyMap<number, Use>) {
    this.facts = facts;
    this.uses = uses;
    this.linked = new Uint32Array(facts.graph.nodeCount);
  }

  /** Visits the facts whose paths begin in one of the directions. */
  each(root: number, directions: readonly Direction[], visit: (length: number, use: Use) => void): void {
    this.root = root;
    this.walks++;
    for (const direction of directions) this.leave(root, 0, direction, visit);
  }

  private leave(
    from: number,
    depth: number,
    direction: Direction,
    visit: (length: number, use: Use) => void,
  ): void {
    const { graph, connectors } = this.facts;
    const { offsets, properties, nodes } = graph[direction];
    const leg = this.legs[depth];
    const came = depth > 0 ? this.legs[depth - 1] : undefined;
    for (let start = offsets[from], end = start, last = offsets[from + 1]; start < last; start = end) {
      const property = properties[start];
      while (end < last && properties[end] === property) end++;
      const use = this.uses.get(property)!;
      // A connector's class describes the modelling, not the entity.
      if (
        use === 'noise' ||
        (use === 'one way' && direction === 'in') ||
        (came && (use === 'type' || use === 'typing'))
      )
        continue;
      // From below, a node that lists many others would make each of them a fact of all the rest.
      if (came?.direction === 'in' && end - start > MOST_TIES) continue;
      for (let i = start; i < end; i++) {
        const node = nodes[i];
        if (this.isOnPath(node, depth) || this.facts.representative(node) !== node) continue;
        if (depth === 0 && direction === 'out') this.linked[node] = this.walks;
        // Data often states a link both ways, as `broader` and `narrower`. It is one fact.
        else if (depth === 0 && this.linked[node] === this.walks) continue;
        leg.property = property;
        leg.direction = direction;
        leg.node = node;
        leg.values = end - start;
        if (connectors[node] && use !== 'type' && this.mayEnter(node, depth)) {
          this.leave(node, depth + 1, 'out', visit);
          this.leave(node, depth + 1, 'in', visit);
        } else if (!connectors[node] || !graph.isBlank(node)) visit(depth + 1, use);
      }
    }
  }

  private isOnPath(node: number, depth: number): boolean {
    for (let i = 0; i < depth; i++) if (this.legs[i].node === node) return true;
    return node === this.root;
  }

  /** A path does not return to a kind that it has left, where it would only find its start's siblings. */
  private mayEnter(node: number, depth: number): boolean {
    const { kinds, graph } = this.facts;
    if (depth === MOST_CONNECTORS) return false;
    const isNested = graph.isBlank(node) && this.legs.every((leg, i) => i > depth || leg.direction === 'out');
    if (isNested) return true;
    for (let i = 0; i < depth; i++) if (kinds[this.legs[i].node] === kinds[node]) return false;
    return kinds[node] !== kinds[this.root];
  }
}

import { runEnd, type Direction } from '../graph/links.ts';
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

/** Is given the number of legs in the fact's path, and the use of the last one's property. */
type Visit = (length: number, use: Use) => void;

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
  /** Each property's use, by its place in `useList`. A Map is too slow for every link. */
  private readonly usePlaces: Uint8Array;
  private readonly useList: Use[];
  private readonly kinds: Int32Array;
  private readonly connectors: Uint8Array;
  /** For each node, the number of the last walk whose root links to it. */
  private readonly linked: Uint32Array;
  private walks = 0;
  private root = 0;
  private mostLinks = Infinity;

  /** Properties whose use is noise are not followed. */
  constructor(facts: Facts, uses: ReadonlyMap<number, Use>) {
    this.facts = facts;
    this.useList = [...new Set(uses.values())];
    this.usePlaces = new Uint8Array(facts.graph.nodeCount);
    for (const [property, use] of uses) this.usePlaces[property] = this.useList.indexOf(use);
    this.kinds = facts.kinds;
    this.connectors = facts.connectors;
    this.linked = new Uint32Array(facts.graph.nodeCount);
  }

  /** Visits the facts whose paths begin in one of the directions. Of a property with over `mostLinks` values, only literals. */
  each(root: number, directions: readonly Direction[], visit: Visit, mostLinks = Infinity): void {
    this.root = root;
    this.mostLinks = mostLinks;
    this.walks++;
    for (const direction of directions) this.leave(root, 0, direction, visit);
  }

  /** Visits the facts whose paths begin with this one link to a connector. */
  eachBehind(root: number, first: Leg, visit: (length: number, use: Use) => void): void {
    this.root = root;
    this.mostLinks = Infinity;
    Object.assign(this.legs[0], first);
    for (const direction of ['out', 'in'] as const) this.leave(first.node, 1, direction, visit);
  }

  private leave(from: number, depth: number, direction: Direction, visit: Visit): void {
    const { facts, connectors, linked, walks } = this;
    const { offsets, properties, nodes } = direction === 'out' ? facts.graph.out : facts.graph.in;
    const leg = this.legs[depth];
    for (let start = offsets[from], end = start, last = offsets[from + 1]; start < last; start = end) {
      const property = properties[start];
      end = runEnd(properties, start, last);
      // From below, a node that lists many others would make each of them a fact of all the rest.
      if (depth > 0 && end - start > MOST_TIES && this.legs[depth - 1].direction === 'in') continue;
      if (end - start === 1 && this.isOnPath(nodes[start], depth)) continue;
      const use = this.useList[this.usePlaces[property]];
      if (use === 'noise' || (use === 'one way' && direction === 'in')) continue;
      // A connector's class describes the modelling, not the entity.
      if (depth > 0 && (use === 'type' || use === 'typing')) continue;
      const onlyLiterals = end - start > this.mostLinks;
      if (onlyLiterals && direction === 'in') continue;
      for (let i = start; i < end; i++) {
        const node = nodes[i];
        if (onlyLiterals && !facts.graph.isLiteral(node)) continue;
        if (this.isOnPath(node, depth) || facts.representative(node) !== node) continue;
        // Its text is linked directly as well.
        if ((use === 'name' || use === 'description') && this.facts.isNameNode(node)) continue;
        if (depth === 0 && direction === 'out') linked[node] = walks;
        // Data often states a link both ways, as `broader` and `narrower`. It is one fact.
        else if (depth === 0 && linked[node] === walks) continue;
        leg.property = property;
        leg.direction = direction;
        leg.node = node;
        leg.values = end - start;
        if (connectors[node] && use !== 'type' && this.mayEnter(node, depth)) {
          this.leave(node, depth + 1, 'out', visit);
          this.leave(node, depth + 1, 'in', visit);
        } else if (!connectors[node] || !facts.graph.isBlank(node)) visit(depth + 1, use);
      }
    }
  }

  private isOnPath(node: number, depth: number): boolean {
    for (let i = 0; i < depth; i++) if (this.legs[i].node === node) return true;
    return node === this.root;
  }

  /** Unless it only goes deeper into blank nodes, a path does not return to a kind, where it would find siblings. */
  private mayEnter(node: number, depth: number): boolean {
    const { kinds, legs } = this;
    let isNested = this.facts.graph.isBlank(node) && legs[depth].direction === 'out';
    let returns = kinds[node] === kinds[this.root];
    for (let i = 0; i < depth; i++) {
      isNested &&= legs[i].direction === 'out';
      returns ||= kinds[legs[i].node] === kinds[node];
    }
    return depth < MOST_CONNECTORS && (isNested || !returns);
  }
}

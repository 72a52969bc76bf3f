import { LRUCache } from 'lru-cache';
import { follow, type Direction } from '../graph/links.ts';
import type { Facts } from './facts.ts';
import type { Use } from './uses.ts';

/** The last link of a shortest way from a node to something that lies above it, or that it inherits. */
export interface Reach {
  property: number;
  direction: Direction;
  node: number;
  /** How many links of the way lead up the hierarchy. */
  steps: number;
  before?: Reach;
}

/** Beyond these, what lies above is so general that it tells nothing. */
export const MOST_STEPS = 6;
const ENOUGH_ABOVE = 12;
const KEPT = 50_000;
const NONE: Reach[] = [];

/** What lies above classes and values: superclasses, broader concepts and hypernyms, and their restrictions. */
export class Hierarchy {
  private readonly facts: Facts;
  private readonly uses: ReadonlyMap<number, Use>;
  private readonly ways: Pick<Reach, 'property' | 'direction'>[];
  private readonly hasParent: Uint8Array;
  private readonly kept = new LRUCache<number, Reach[]>({ max: KEPT });

  constructor(facts: Facts, uses: ReadonlyMap<number, Use>) {
    const { graph } = facts;
    this.facts = facts;
    this.uses = uses;
    this.ways = [...uses]
      .filter(([, use]) => use === 'broader' || use === 'narrower')
      .map(([property, use]) => ({ property, direction: use === 'broader' ? 'out' : 'in' }));
    this.hasParent = new Uint8Array(graph.nodeCount);
    for (const { property, direction } of this.ways) {
      const { properties, nodes } = graph[direction === 'out' ? 'in' : 'out'];
      for (let i = 0; i < properties.length; i++)
        if (properties[i] === property) this.hasParent[nodes[i]] = 1;
    }
  }

  /** The nearest first. */
  above(node: number): Reach[] {
    if (!this.hasParent[node]) return NONE;
    let found = this.kept.get(node);
    if (!found) this.kept.set(node, (found = this.climb(node)));
    return found;
  }

  /** The values that restrictions give a class, its own and those of the classes above it. */
  inherited(kind: number): Reach[] {
    const { restrictions, graph } = this.facts;
    if (restrictions.size === 0) return NONE;
    return [undefined, ...this.above(kind)].flatMap((before) =>
      (restrictions.get(before?.node ?? kind) ?? [])
        .filter(([property, node]) => !graph.isBlank(node) && this.uses.get(property) !== 'noise')
        .map(([property, node]): Reach => ({
          property,
          direction: 'out',
          node,
          steps: before?.steps ?? 0,
          before,
        })),
    );
  }

  private climb(start: number): Reach[] {
    const { graph, vagueClasses } = this.facts;
    const found: Reach[] = [];
    const seen = new Set([start]);
    let level: (Reach | undefined)[] = [undefined];
    for (let steps = 1; steps <= MOST_STEPS && found.length < ENOUGH_ABOVE && level.length > 0; steps++) {
      const first = found.length;
      for (const before of level) {
        for (const { property, direction } of this.ways) {
          for (const node of follow(graph[direction], before?.node ?? start, property)) {
            if (seen.has(node) || vagueClasses[node] || graph.isBlank(node) || graph.isLiteral(node))
              continue;
            seen.add(node);
            found.push({ property, direction, node, steps, before });
          }
        }
      }
      level = found.slice(first);
    }
    return found;
  }
}

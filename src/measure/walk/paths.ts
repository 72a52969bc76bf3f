import type { Direction } from '../../graph/links.ts';
import type { Measure } from './measure.ts';
import { pairOf } from './step-graph.ts';

/** A link as a walk took it. */
export interface Move {
  from: number;
  property: number;
  direction: Direction;
  to: number;
}

/** The ways from one entity to its features. It walks only as far as it is asked to. */
export class Paths {
  private readonly measure: Measure;
  private readonly root: number;
  /** The nodes of each level, that is, of each number of steps from the root. */
  private readonly levels: number[][];
  private readonly linkCounts: number[] = [];
  private readonly depths = new Map<number, number>();
  private readonly arrivals = new Map<number, Move>();

  constructor(measure: Measure, entity: number) {
    this.measure = measure;
    this.root = measure.steps.rules.representative(entity);
    this.levels = [this.withPassed([this.root], 0)];
  }

  /** A shortest path to a feature that lies at this distance. If one ends by the same property as `like`, it is that. */
  to(feature: number, distance: number, like?: Move): Move[] {
    const path = [(like && this.lastMove(feature, distance, like)) ?? this.lastMove(feature, distance)!];
    while (path[0].from !== this.root) path.unshift(this.arrivals.get(path[0].from)!);
    return path;
  }

  /** Every link of the subgraph, or those that begin at the given nodes. */
  eachMove(visit: (move: Move) => void, nodes?: Iterable<number>): void {
    this.walkTo(this.measure.k - 1);
    for (const from of nodes ?? this.depths.keys()) {
      if (!this.depths.has(from)) continue;
      this.eachStep(from, (to, property, direction) => visit({ from, property, direction, to }));
    }
  }

  /**
   * A link from the level before to the feature. It is looked for from whichever end has fewer links, because the
   * feature may be a hub, and the level may be wide.
   */
  private lastMove(feature: number, distance: number, like?: Move): Move | undefined {
    const { steps } = this.measure;
    const { rules } = steps;
    const { graph } = rules;
    const to = steps.featureNodes[feature];
    const pair = pairOf(steps, feature);
    const fits = (move: Move): boolean =>
      move.to === to &&
      (!like || (move.property === like.property && move.direction === like.direction)) &&
      (pair
        ? move.property === pair.property && move.direction === pair.direction
        : rules.givesBareNode(move.property)) &&
      this.depths.get(move.from) === distance - 1 &&
      rules.allows(move.from, move.from === this.root, move.property, move.direction);
    this.walkTo(distance - 1);
    const level = this.levels[distance - 1];
    const forwards =
      (this.linkCounts[distance] ??= level.reduce((sum, node) => sum + graph.linkCount(node), 0)) <
      graph.linkCount(to);
    for (const direction of ['out', 'in'] as const) {
      const { offsets, properties, nodes } = graph[forwards === (direction === 'out') ? 'out' : 'in'];
      for (const node of forwards ? level : [to]) {
        for (let i = offsets[node]; i < offsets[node + 1]; i++) {
          const move = {
            from: forwards ? node : nodes[i],
            property: properties[i],
            direction,
            to: forwards ? nodes[i] : node,
          };
          if (fits(move)) return move;
        }
      }
    }
    if (like) return undefined;
    throw new Error(`Feature ${feature} does not lie at distance ${distance}.`);
  }

  private walkTo(depth: number): void {
    while (this.levels.length <= depth) {
      const nodes: number[] = [];
      const reached = this.levels.length;
      for (const from of this.levels[reached - 1]) this.extend(from, nodes, reached, false);
      this.levels.push(this.withPassed(nodes, reached));
    }
  }

  /** Adds to a level the blank nodes that are passed through from it, since entering those costs no step. */
  private withPassed(nodes: number[], depth: number): number[] {
    for (const node of nodes) this.depths.set(node, depth);
    const { blanks } = this.measure.steps.rules.graph;
    if (blanks.end > blanks.start) for (const from of nodes) this.extend(from, nodes, depth, true);
    return nodes;
  }

  private extend(from: number, nodes: number[], depth: number, passed: boolean): void {
    const { rules } = this.measure.steps;
    this.eachStep(from, (to, property, direction) => {
      if (Boolean(rules.passed[to]) !== passed || this.depths.has(to)) return;
      this.depths.set(to, depth);
      this.arrivals.set(to, { from, property, direction, to });
      nodes.push(to);
    });
  }

  private eachStep(from: number, visit: (to: number, property: number, direction: Direction) => void): void {
    this.measure.steps.rules.eachStep(from, from === this.root, visit);
  }
}

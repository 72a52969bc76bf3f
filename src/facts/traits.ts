import type { Graph } from '../graph/graph.ts';
import { runEnd } from '../graph/links.ts';
import type { Use } from './uses.ts';

const TELLING: Use[] = ['fact', 'typing', 'broader', 'narrower', 'name part'];

/** A trait is a telling property in one direction. Traits are numbered from 0, and the outgoing ones are even. */
export class Traits {
  /** How many nodes have each trait. */
  readonly holders: Uint32Array;
  private readonly graph: Graph;
  private readonly numbers: Int32Array;

  constructor(graph: Graph, uses: ReadonlyMap<number, Use>) {
    const telling = [...uses].filter(([, use]) => TELLING.includes(use));
    this.graph = graph;
    this.numbers = new Int32Array(graph.nodeCount).fill(-1);
    telling.forEach(([property], place) => (this.numbers[property] = 2 * place));
    this.holders = new Uint32Array(2 * telling.length);
    const count = (trait: number): unknown => this.holders[trait]++;
    for (let node = 0; node < graph.nodeCount; node++) this.each(node, count);
  }

  /** Whether the trait's property links entities, and does not only hold texts. */
  leadsToNodes(trait: number): boolean {
    return this.holders[trait | 1] > 0;
  }

  /** Visits a node's traits, each with its number of links. */
  each(node: number, visit: (trait: number, links: number) => void): void {
    const { graph, numbers } = this;
    if (graph.isLiteral(node)) return;
    for (let side = 0; side < 2; side++) {
      const { offsets, properties } = side === 0 ? graph.out : graph.in;
      for (let start = offsets[node], end = start, last = offsets[node + 1]; start < last; start = end) {
        end = runEnd(properties, start, last);
        if (numbers[properties[start]] >= 0) visit(numbers[properties[start]] + side, end - start);
      }
    }
  }

  /** What a node says of itself comes before what mentions it. Undefined if it has no trait. */
  commonest(node: number): number | undefined {
    const rankOf = (trait: number): number =>
      this.holders[trait] + (trait % 2 === 0 ? this.graph.nodeCount : 0);
    let best: number | undefined;
    this.each(node, (trait) => (best = best === undefined || rankOf(trait) > rankOf(best) ? trait : best));
    return best;
  }
}

import type { Graph } from '../graph/graph.ts';
import { follow, lowerBound } from '../graph/links.ts';
import { RDF } from '../graph/namespaces.ts';

/** RDF's lists, and its containers such as `rdf:Seq`, as their members. */
export class Collections {
  private readonly graph: Graph;
  private readonly first: number;
  private readonly rest: number;
  private readonly nil: number;
  /** `rdf:_1`, `rdf:_2` and so on lie together, since ids follow the order of the terms. */
  private readonly numbered: { start: number; end: number };

  constructor(graph: Graph) {
    this.graph = graph;
    [this.first, this.rest, this.nil] = ['first', 'rest', 'nil'].map(
      (name) => graph.find(RDF + name) ?? graph.nodeCount,
    );
    this.numbered = { start: graph.seek(`${RDF}_0`), end: graph.seek(`${RDF}_:`) };
  }

  get any(): boolean {
    return (
      this.nil < this.graph.nodeCount ||
      this.first < this.graph.nodeCount ||
      this.numbered.end > this.numbered.start
    );
  }

  /** A container with an IRI is a thing of its own, such as a playlist. */
  has(node: number): boolean {
    const { graph } = this;
    if (node === this.nil || graph.hasAny(graph.out, node, [this.first])) return true;
    return graph.isBlank(node) && this.numberedValues(node).length > 0;
  }

  /** Undefined if the node is no collection. */
  members(node: number): number[] | undefined {
    const { out } = this.graph;
    if (!this.has(node)) return undefined;
    // A set, since a damaged list can run in a circle.
    const cells = new Set([node]);
    for (const cell of cells) for (const next of follow(out, cell, this.rest)) cells.add(next);
    return [...cells].flatMap((cell) => [...follow(out, cell, this.first), ...this.numberedValues(cell)]);
  }

  private numberedValues(node: number): Uint32Array {
    const { offsets, properties, nodes } = this.graph.out;
    const at = (property: number): number =>
      lowerBound(properties, property, offsets[node], offsets[node + 1]);
    return nodes.subarray(at(this.numbered.start), at(this.numbered.end));
  }
}

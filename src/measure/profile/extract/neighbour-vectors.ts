import { forEachRun } from '../../../facts/facts.ts';
import { IntList } from '../../../graph/int-list.ts';
import { inSteps, type Work } from '../../../graph/work.ts';
import type { Accumulator } from '../accumulator.ts';
import { VectorsWriter, type Vectors } from '../vectors.ts';
import { WEIGHTS } from '../weights.ts';
import { saysSameTo, SEVERAL_KINDS, type Extractor } from './extractor.ts';
import type { Sink } from './sink.ts';

/** What nodes say of themselves as neighbours. Most say the same to every kind, and so are extracted only once. */
export class NeighbourVectors {
  private readonly writer = new VectorsWriter(0);
  /** For each node, the place of its latest vector plus 1. */
  private readonly places: Uint32Array;
  /** For each vector, what `extractNeighbour` returned. */
  private readonly linksTo = new IntList();

  constructor(private readonly extractor: Extractor) {
    this.places = new Uint32Array(extractor.facts.graph.nodeCount);
  }

  /** Gives vectors among which `placeOf` finds each of the nodes. `sum` is only worked in. */
  *extract(nodes: number[], kind: number, sum: Accumulator): Work<Vectors> {
    const { extractor, writer, places, linksTo } = this;
    const sink: Sink = { feature: (feature, weight, { path }) => sum.add(feature, weight * weight, path) };
    const missing = nodes.filter(
      (node) => places[node] === 0 || !saysSameTo(kind, linksTo.items[places[node] - 1] | 0),
    );
    writer.expect(missing.length);
    yield* inSteps(missing.length, (at) => {
      const node = missing[at];
      linksTo.push(this.isCatalogue(node) ? SEVERAL_KINDS : extractor.extractNeighbour(node, kind, sink));
      sum.writeTo(writer);
      places[node] = linksTo.length;
    });
    return writer.finish();
  }

  placeOf(node: number): number {
    return this.places[node] - 1;
  }

  /** A playlist with a property for each place would hand all its items to each of them. */
  private isCatalogue(node: number): boolean {
    const { graph } = this.extractor.facts;
    if (graph.linkCount(node) <= WEIGHTS.mostProperties) return false;
    let properties = 0;
    for (const links of [graph.out, graph.in]) forEachRun(links, node, () => properties++);
    return properties > WEIGHTS.mostProperties;
  }
}

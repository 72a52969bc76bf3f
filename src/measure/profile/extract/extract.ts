import type { Accumulator } from '../accumulator.ts';
import type { Sums } from '../../../graph/sums.ts';
import { inSteps, type Work } from '../../../graph/work.ts';
import { VectorsWriter, type Vectors } from '../vectors.ts';
import type { Extractor } from './extractor.ts';
import type { Sink } from './sink.ts';

const MOST_ATTRIBUTES = 2;

/** What some entities say of themselves, before any counting. Vector `n` is that of the `n`th entity. */
export interface Extracted {
  own: Vectors;
  /**
   * The links to entities whose features may stand in for them. The `attributes` lead to those that
   * it names as its one or two, such as a laureate's prize. The rest, such as a town's residents, say less about it.
   */
  attributes: Vectors;
  neighbours: Vectors;
}

/** `sum` and `linked` are only worked in, and are left empty. */
export function* extractAll(
  extractor: Extractor,
  entities: Uint32Array,
  sum: Accumulator,
  linked: Sums,
): Work<Extracted> {
  const [own, attributes, neighbours] = [0, 1, 2].map(() => new VectorsWriter(entities.length));
  const sink: Sink = {
    feature: (feature, weight, { path }) => sum.add(feature, weight * weight, path),
    neighbour(feature, weight, { path, link: { node }, isIncoming, siblings }) {
      if (linked.at(node) > 0) return;
      linked.add(node, 1);
      (isIncoming || siblings > MOST_ATTRIBUTES ? neighbours : attributes).push(feature, weight, path);
    },
  };
  yield* inSteps(entities.length, (at) => {
    extractor.extract(entities[at], sink);
    sum.writeTo(own);
    attributes.end();
    neighbours.end();
    linked.clear();
  });
  return { own: own.finish(), attributes: attributes.finish(), neighbours: neighbours.finish() };
}

/** What some nodes say of themselves to the entities of one kind. */
export function* extractNeighbours(
  extractor: Extractor,
  nodes: number[],
  kind: number,
  sum: Accumulator,
): Work<Vectors> {
  const vectors = new VectorsWriter(nodes.length);
  const sink: Sink = { feature: (feature, weight, { path }) => sum.add(feature, weight * weight, path) };
  yield* inSteps(nodes.length, (at) => {
    extractor.extractNeighbour(nodes[at], kind, sink);
    sum.writeTo(vectors);
  });
  return vectors.finish();
}

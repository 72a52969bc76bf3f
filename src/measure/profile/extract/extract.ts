import type { Accumulator } from '../accumulator.ts';
import type { NodeSet } from '../../../graph/node-set.ts';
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
  linked: NodeSet,
): Work<Extracted> {
  const [own, attributes, neighbours] = [0, 1, 2].map(() => new VectorsWriter(entities.length));
  const sink: Sink = {
    feature: (feature, weight, { path }) => sum.add(feature, weight * weight, path),
    neighbour(feature, weight, { path, link: { node }, isIncoming, siblings }) {
      if (linked.has(node)) return;
      linked.add(node);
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

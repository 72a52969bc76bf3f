import type { Iri } from '../../graph/term.ts';
import { inSteps, type Work } from '../../graph/work.ts';
import type { Describer } from './describer.ts';
import { VectorsWriter, type Vectors } from './vectors.ts';

/** The user's factors on properties. Rarity is left as it was counted, so a change need not read the facts again. */
export class Importance {
  readonly given: readonly (readonly [Iri, number])[];
  private readonly describer: Describer;
  private readonly byProperty: Map<number, number>;
  private byPath: Float64Array = new Float64Array();

  constructor(describer: Describer, given: Importance['given']) {
    const { facts, namesakes } = describer;
    const properties = facts.graph.propertyCounts();
    this.given = given;
    this.describer = describer;
    this.byProperty = new Map(
      given.flatMap(([iri, factor]) =>
        facts.graph
          .findAll([iri])
          .flatMap((id): [number, number][] => (properties.has(id) ? [[namesakes[id], factor]] : [])),
      ),
    );
  }

  ofPath(path: number): number {
    if (path >= this.byPath.length) this.byPath = this.describer.paths.factors(this.byProperty);
    return this.byPath[path];
  }

  *weigh({ offsets, features, weights, paths }: Vectors): Work<Vectors> {
    const numbering = this.describer.features;
    const weighed = new VectorsWriter(features.length);
    yield* inSteps(offsets.length - 1, (member) => {
      for (let i = offsets[member]; i < offsets[member + 1]; i++) {
        const weight = weights[i] * this.ofPath(paths[i]) * this.ofPath(numbering.pathBefore(features[i]));
        if (Math.fround(weight) > 0) weighed.push(features[i], weight, paths[i]);
      }
      weighed.end();
    });
    return weighed.finish();
  }
}

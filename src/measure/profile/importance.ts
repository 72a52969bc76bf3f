import type { Iri } from '../../graph/term.ts';
import { inSteps, type Work } from '../../graph/work.ts';
import type { Describer } from './describer.ts';
import type { Vectors } from './vectors.ts';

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

  /** The same entries with other weights, of which some may be 0. */
  *weigh(plain: Vectors): Work<Vectors> {
    const { offsets, features, paths } = plain;
    const { features: numbering } = this.describer;
    const factors = this.describer.paths.factors(this.byProperty);
    const weights = plain.weights.slice();
    yield* inSteps(offsets.length - 1, (member) => {
      for (let i = offsets[member], end = offsets[member + 1]; i < end; i++)
        weights[i] *= factors[paths[i]] * factors[numbering.pathBefore(features[i])];
    });
    return { ...plain, weights };
  }
}

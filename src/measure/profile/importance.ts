import type { Iri } from '../../graph/term.ts';
import type { Extractor } from './extract/extractor.ts';
import type { Vector, Vectors } from './vectors.ts';

/** The user's factors on properties. They apply as a profile is read, so a change makes nothing again. */
export class Importance {
  readonly given: readonly (readonly [Iri, number])[];
  /** Whether any property counts less than usual. */
  readonly lowers: boolean;
  private readonly extractor: Extractor;
  private readonly byProperty: Map<number, number>;
  private byPath: Float64Array = new Float64Array();

  constructor(extractor: Extractor, given: Importance['given']) {
    const { facts } = extractor;
    const properties = facts.graph.propertyCounts();
    this.given = given;
    this.extractor = extractor;
    this.byProperty = new Map(
      given.flatMap(([iri, factor]) =>
        facts.graph
          .findAll([iri])
          .flatMap((id): [number, number][] => (properties.has(id) ? [[facts.sameName[id], factor]] : [])),
      ),
    );
    this.lowers = [...this.byProperty.values()].some((factor) => factor < 1);
  }

  /** The factor of each path. */
  get factors(): Float64Array {
    const { paths } = this.extractor;
    if (this.byPath.length < paths.count) this.byPath = paths.factors(this.byProperty);
    return this.byPath;
  }

  /** The weight of entry `i`, in the single precision of a profile. */
  weightAt({ weights, paths }: Vectors, i: number): number {
    return Math.fround(weights[i] * this.factors[paths[i]]);
  }

  /** Vector `n` with its weights multiplied, and without the features that are left none. */
  weigh(plain: Vectors, n: number): Vector {
    const { offsets, features } = plain;
    const [from, to] = [offsets[n], offsets[n + 1]];
    const weighed = { features: new Uint32Array(to - from), weights: new Float32Array(to - from) };
    let count = 0;
    for (let i = from; i < to; i++) {
      weighed.features[count] = features[i];
      weighed.weights[count] = this.weightAt(plain, i);
      if (weighed.weights[count] > 0) count++;
    }
    return { features: weighed.features.subarray(0, count), weights: weighed.weights.subarray(0, count) };
  }
}

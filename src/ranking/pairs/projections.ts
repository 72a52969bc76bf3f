import type { EquivalenceClasses } from './equivalence-classes.ts';
import { EPSILON, suffixNormOf } from './prefix-index.ts';

/** A position in a group's vector, and the squared suffix norm there. */
interface Cursor {
  group: number;
  at: number;
  square: number;
}

/**
 * Projects the vectors on each feature from `first` on, as pattern-growth mining does. A projection has the vectors
 * that contain the feature, each reduced to the later features, with the feature itself moved to the end. A prefix
 * filter then finds a pair only if it shares a second feature, or if this one alone reaches the threshold.
 */
export class Projections {
  private readonly side: EquivalenceClasses;
  /** The cursors, by the next feature of their vector. */
  private readonly waiting = new Map<number, Cursor[]>();

  constructor(side: EquivalenceClasses, groups: Iterable<number>, first: number) {
    this.side = side;
    for (const group of groups) {
      const cursor = { group, at: side.vectors.offsets[group], square: side.norms[group] ** 2 };
      while (this.featureAt(cursor) < first) this.step(cursor);
      this.wait(cursor);
    }
  }

  /**
   * The projection on a feature. Call it in rising order. A group whose suffix norm is below `least` is dropped for
   * good.
   */
  of(feature: number, least: number): EquivalenceClasses {
    const { members, profileNorms, vectors, featureCount } = this.side;
    const cursors = (this.waiting.get(feature) ?? []).filter(
      ({ square }) => suffixNormOf(square) + EPSILON >= least,
    );
    this.waiting.delete(feature);
    const offsets = new Uint32Array(cursors.length + 1);
    cursors.forEach(({ group, at }, n) => (offsets[n + 1] = offsets[n] + vectors.offsets[group + 1] - at));
    const [features, weights] = [new Uint32Array(offsets.at(-1)!), new Float32Array(offsets.at(-1)!)];
    const norms = cursors.map((cursor, n) => {
      const last = offsets[n + 1] - 1;
      let square = 0;
      for (let i = offsets[n]; i <= last; i++) {
        const from = i < last ? cursor.at + 1 + i - offsets[n] : cursor.at;
        features[i] = (i < last ? vectors.features[from] : featureCount) - feature - 1;
        square += (weights[i] = vectors.weights[from]) ** 2;
      }
      this.step(cursor);
      this.wait(cursor);
      return Math.sqrt(square);
    });
    return {
      members: cursors.map(({ group }) => members[group]),
      vectors: { offsets, features, weights },
      profileNorms: cursors.map(({ group }) => profileNorms[group]),
      norms,
      featureCount: featureCount - feature,
    };
  }

  private featureAt({ group, at }: Cursor): number {
    const { offsets, features } = this.side.vectors;
    return at < offsets[group + 1] ? features[at] : Infinity;
  }

  private step(cursor: Cursor): void {
    cursor.square -= this.side.vectors.weights[cursor.at++] ** 2;
  }

  private wait(cursor: Cursor): void {
    const feature = this.featureAt(cursor);
    if (feature === Infinity) return;
    if (!this.waiting.has(feature)) this.waiting.set(feature, []);
    this.waiting.get(feature)!.push(cursor);
  }
}

import type { Lookalikes } from './lookalikes.ts';
import { SLACK, tailOf } from './partners.ts';

/** Where a group stands in its vector, and the square of its tail there. */
interface Cursor {
  group: number;
  at: number;
  square: number;
}

/**
 * Gives, for each feature from `first` on, its holders as a side of their own. Their vectors begin after the feature
 * and end with it, since all have it. Two of them then meet only if they share a second feature, or if this one is enough.
 */
export class Crowds {
  private readonly side: Lookalikes;
  /** Each group waits under the next feature that it has. */
  private readonly waiting = new Map<number, Cursor[]>();

  constructor(side: Lookalikes, groups: Iterable<number>, first: number) {
    this.side = side;
    for (const group of groups) {
      const cursor = { group, at: side.vectors.offsets[group], square: side.reaches[group] ** 2 };
      while (this.featureAt(cursor) < first) this.step(cursor);
      this.wait(cursor);
    }
  }

  /** Take the features in rising order. A group whose tail is below `least` is dropped for good. */
  of(feature: number, least: number): Lookalikes {
    const { members, lengths, vectors, featureCount } = this.side;
    const cursors = (this.waiting.get(feature) ?? []).filter(({ square }) => tailOf(square) + SLACK >= least);
    this.waiting.delete(feature);
    const offsets = new Uint32Array(cursors.length + 1);
    cursors.forEach(({ group, at }, n) => (offsets[n + 1] = offsets[n] + vectors.offsets[group + 1] - at));
    const [features, weights] = [new Uint32Array(offsets.at(-1)!), new Float32Array(offsets.at(-1)!)];
    const reaches = cursors.map((cursor, n) => {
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
      lengths: cursors.map(({ group }) => lengths[group]),
      reaches,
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

import { inSteps, type Work } from '../graph/work.ts';
import { pairKey } from './pair-keys.ts';
import type { Records } from './records.ts';
import type { UnitVectors } from './unit-vectors.ts';

/** For each feature and file, the records that hold it, with their weights. */
function invert({ offsets, features, weights, featureCount }: UnitVectors, split: number) {
  const starts = new Uint32Array(2 * featureCount + 2);
  const listOf = (entry: number): number => 2 * features[entry] + Number(entry >= offsets[split]);
  for (let i = 0; i < features.length; i++) starts[listOf(i) + 2]++;
  for (let list = 2; list < starts.length; list++) starts[list] += starts[list - 1];
  const [holders, held] = [new Uint32Array(features.length), new Float32Array(features.length)];
  for (let record = 0, i = 0; i < features.length; record++)
    for (; i < offsets[record + 1]; i++) {
      const at = starts[listOf(i) + 1]++;
      holders[at] = record;
      held[at] = weights[i];
    }
  return { starts, holders, held };
}

/**
 * Pairs each record with the `count` that share most with it. It reads only a record's rarest
 * features, as far as a `budget` of holders goes, so the time grows with the records and not with their square.
 */
export function* nearestPairs(
  { rows, split, across }: Records,
  vectors: UnitVectors,
  { count, budget }: { count: number; budget: number },
  searches: (record: number) => boolean = () => true,
): Work<number[]> {
  const { offsets, features, weights } = vectors;
  const { starts, holders, held } = invert(vectors, split);
  const products = new Float32Array(rows.length);
  const met = new Uint32Array(rows.length);
  /** How many holders a record's lists have together, by the number of bits in a list's length. */
  const costs = new Uint32Array(33);
  const [best, scores] = [new Uint32Array(count + 1), new Float32Array(count + 1)];
  const keys: number[] = [];
  yield* inSteps(rows.length, (record) => {
    if (!searches(record)) return;
    const side = Number(across && record < split);
    costs.fill(0);
    for (let i = offsets[record]; i < offsets[record + 1]; i++) {
      const list = 2 * features[i] + side;
      const length = starts[list + 1] - starts[list];
      costs[32 - Math.clz32(length)] += length;
    }
    let bits = 0;
    for (let spent = 0; bits < 30 && (spent += costs[bits + 1]) <= budget;) bits++;

    let metCount = 0;
    for (let i = offsets[record]; i < offsets[record + 1]; i++) {
      const list = 2 * features[i] + side;
      const from = starts[list];
      const to = starts[list + 1];
      if ((to - from) >> bits > 0) continue;
      const weight = weights[i];
      for (let j = from; j < to; j++) {
        const other = holders[j];
        if (products[other] === 0) met[metCount++] = other;
        products[other] += weight * held[j];
      }
    }

    let kept = 0;
    for (let i = 0; i < metCount; i++) {
      const other = met[i];
      const score = products[other];
      products[other] = 0;
      if (kept === count && score <= scores[count - 1]) continue;
      if (other === record || rows[other].sort !== rows[record].sort) continue;
      let place = kept < count ? kept++ : count - 1;
      for (; place > 0 && scores[place - 1] < score; place--) {
        scores[place] = scores[place - 1];
        best[place] = best[place - 1];
      }
      scores[place] = score;
      best[place] = other;
    }
    for (let i = 0; i < kept; i++) keys.push(pairKey(record, best[i]));
  });
  return keys;
}

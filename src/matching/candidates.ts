import type { Lists } from '../graph/lists.ts';
import { stage, type Work } from '../graph/work.ts';
import type { Extractor } from '../measure/profile/extract/extractor.ts';
import type { Sides } from '../ranking/pairs/pair.ts';
import { alignByValues, type Aligned } from './alignment.ts';
import { firstOf, nearestPairs, secondOf, union } from './blocking.ts';
import { likenessVectors } from './likeness.ts';
import { clearPartners, linksOf, propagate, type Propagated } from './propagation.ts';
import { readRecords, type Records } from './records.ts';
import type { UnitVectors } from './unit-vectors.ts';

const BY_LIKENESS = { count: 10, budget: 1500 };
/** So many of each record's pairs are compared in full. */
const KEPT = 4;
/** A seed is this alike at least, and no rival reaches this share of its score. */
const [LEAST_SEED, SEED_MARGIN] = [0.4, 0.8];

/** The pairs worth comparing. Nothing here depends on what the user says. */
export interface Candidates extends Omit<Propagated, 'scores'> {
  records: Records;
  likeness: UnitVectors;
  links: Lists;
  /** Across files, each record's partner where that is beyond much doubt, or else -1. */
  seeds: Int32Array;
  alignedByValues: Aligned[];
}

export function* findCandidates(extractor: Extractor, sides: Sides): Work<Candidates> {
  const records = yield* stage(readRecords(extractor, sides), 0, 0.3);
  const likeness = yield* stage(likenessVectors(records), 0.3, 0.45);
  const alike = union(
    yield* stage(
      nearestPairs(records, likeness, records.across ? BY_LIKENESS : { ...BY_LIKENESS, count: 30 }),
      0.45,
      0.65,
    ),
  );
  const links = linksOf(records);
  const { keys, scores, ...rest } = yield* stage(propagate(records, links, likeness, alike), 0.65, 0.97);
  const { length } = records.rows;
  const seeds = clearPartners(length, keys, scores, SEED_MARGIN, SEED_MARGIN * LEAST_SEED);
  const pairs = [...seeds.entries()].filter(([a, b]) => a < b);
  const alignedByValues = records.across ? yield* stage(alignByValues(records, pairs), 0.97, 1) : [];
  const kept = closest(length, keys, scores, records.across ? KEPT : 5, records.across ? 9 : 0.4);
  return { ...rest, keys: kept, records, likeness, links, seeds, alignedByValues };
}

/** The keys that are among the `count` best of either record. */
function closest(
  records: number,
  keys: Float64Array,
  scores: Float32Array,
  count: number,
  high: number,
): Float64Array {
  const best = new Float32Array(records * count);
  const offer = (record: number, score: number): void => {
    let at = (record + 1) * count - 1;
    if (score <= best[at]) return;
    for (; at > record * count && best[at - 1] < score; at--) best[at] = best[at - 1];
    best[at] = score;
  };
  keys.forEach((key, at) => {
    offer(firstOf(key), scores[at]);
    offer(secondOf(key), scores[at]);
  });
  const least = (record: number): number => best[(record + 1) * count - 1];
  return keys.filter((key, at) => scores[at] >= Math.min(high, least(firstOf(key)), least(secondOf(key))));
}

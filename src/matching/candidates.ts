import type { Lists } from '../graph/lists.ts';
import { stage, type Work } from '../graph/work.ts';
import type { Extractor } from '../measure/profile/extract/extractor.ts';
import type { Sides } from '../ranking/pairs/pair.ts';
import { alignByValues, alternatives, type Aligned } from './alignment.ts';
import { nearestPairs } from './blocking.ts';
import { likenessVectors } from './likeness.ts';
import { linksOf } from './neighbours.ts';
import { clearPartners, closest, scorePairs, union } from './pair-keys.ts';
import { propagate, type Propagated } from './propagation.ts';
import { readRecords, type Records } from './records.ts';
import type { UnitVectors } from './unit-vectors.ts';

/** Blocking finds so many for each record. Within one file it needs more, since a group may be large. */
const ACROSS = { count: 10, budget: 1000 };
const WITHIN = { count: 30, budget: 1000 };
/** So many of each record's pairs are compared in full. Within one file more are, and all that are this alike. */
const [KEPT, KEPT_WITHIN, ALIKE] = [4, 8, 0.4];
/** A seed scores this much at least, and no rival reaches this share of its score. */
const [LEAST_SEED, SEED_MARGIN] = [0.4, 0.8];

/** The pairs worth comparing. Nothing here depends on what the user says. */
export interface Candidates {
  records: Records;
  likeness: UnitVectors;
  links: Lists;
  keys: Float64Array;
  /** For each record: its likely partner in the other file, and one beyond much doubt, or -1. */
  partners: Int32Array;
  seeds: Int32Array;
  neighbours?: UnitVectors;
  alignedByValues: Aligned[];
}

export function* findCandidates(extractor: Extractor, sides: Sides): Work<Candidates> {
  const records = yield* stage(readRecords(extractor, sides), 0, 0.25);
  const { length } = records.rows;
  const links = linksOf(records);
  const likeness = yield* stage(likenessVectors(records), 0.25, 0.4);
  const near = yield* stage(nearestPairs(records, likeness, records.across ? ACROSS : WITHIN), 0.4, 0.6);
  const alike = yield* stage(
    scorePairs(union(near), (a, b) => likeness.cosine(a, b)),
    0.6,
    0.7,
  );
  const { pairs, partners, neighbours }: Propagated = records.across
    ? yield* stage(propagate(records, links, likeness, closest(alike, length, KEPT)), 0.7, 0.97)
    : { pairs: alike, partners: new Int32Array(length).fill(-1) };
  const { keys } = records.across ? closest(pairs, length, KEPT) : closest(pairs, length, KEPT_WITHIN, ALIKE);
  yield 0.97;
  const seeds = clearPartners(pairs, length, SEED_MARGIN, () => LEAST_SEED);
  const seedPairs = [...seeds.entries()].filter(([a, b]) => a < b);
  const aligned = yield* stage(alignByValues(records, seedPairs), 0.97, 1);
  const alignedByValues = records.across ? aligned : alternatives(records, aligned);
  return { records, likeness, links, keys, partners, seeds, neighbours, alignedByValues };
}

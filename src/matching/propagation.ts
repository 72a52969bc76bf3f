import type { Lists } from '../graph/lists.ts';
import { stage, type Work } from '../graph/work.ts';
import { nearestPairs } from './blocking.ts';
import { shareScript } from './levels.ts';
import { neighbourVectors } from './neighbours.ts';
import { clearPartners, closest, scorePairs, union, type ScoredPairs } from './pair-keys.ts';
import { cellOf, NAME, type Records } from './records.ts';
import type { UnitVectors } from './unit-vectors.ts';

const MOST_ROUNDS = 30;
/** The rounds end when the number of sure pairs moves by less than this share. */
const SETTLED = 0.005;
/** A pair is sure if no rival reaches this share of its score. */
const MARGIN = 0.97;
/**
 * It must also score this much, or unrelated graphs would be matched through one common neighbour. Where the names
 * cannot be compared, the neighbours are all there is, and less will do.
 */
const [LEAST_SCORE, LEAST_WITHOUT_NAMES] = [0.5, 0.1];
const NEIGHBOURS_WEIGHT = 2;
const RIVALS = 3;
const BY_NEIGHBOURS = { count: RIVALS, budget: 400 };

export interface Propagated {
  /** Scored by likeness and by neighbours together. */
  pairs: ScoredPairs;
  /** For each record, the other of its sure pair, or -1. */
  partners: Int32Array;
  neighbours?: UnitVectors;
}

/** Lets sure pairs vouch for their neighbours, round after round, so that a match spreads through two graphs. */
export function* propagate(
  records: Records,
  links: Lists,
  likeness: UnitVectors,
  alike: ScoredPairs,
): Work<Propagated> {
  const { rows, split, vocabulary } = records;
  const leastScore = (a: number, b: number): number => {
    const [x, y] = [cellOf(rows[a], NAME), cellOf(rows[b], NAME)];
    return x && y && shareScript(x, y, vocabulary) ? LEAST_SCORE : LEAST_WITHOUT_NAMES;
  };
  let byLikeness = alike;
  function* next({ partners }: Propagated): Work<Propagated> {
    const neighbours = yield* stage(neighbourVectors(records, links, partners), 0, 0.3);
    const isOpen = (record: number): boolean => partners[record] < 0;
    const found = yield* stage(nearestPairs(records, neighbours, BY_NEIGHBOURS, isOpen), 0.3, 0.6);
    // A sure pair does not search, but meets its old rivals again.
    const before = closest(state.pairs, rows.length, RIVALS).keys;
    const keys = union(alike.keys, before, found);
    byLikeness = yield* stage(
      scorePairs(keys, (a, b) => likeness.cosine(a, b), byLikeness),
      0.6,
      0.8,
    );
    const { scores } = byLikeness;
    const pairs = yield* stage(
      scorePairs(keys, (a, b, at) => scores[at] + NEIGHBOURS_WEIGHT * neighbours.cosine(a, b)),
      0.8,
      1,
    );
    return { pairs, neighbours, partners: clearPartners(pairs, rows.length, MARGIN, leastScore) };
  }

  let state: Propagated = {
    pairs: alike,
    partners: clearPartners(alike, rows.length, MARGIN, () => LEAST_SCORE),
  };
  const { offsets } = links;
  const areLinked = offsets[split] > 0 && offsets[rows.length] > offsets[split];
  for (let round = 0, before = 0; areLinked && round < MOST_ROUNDS; round++) {
    const sure = state.partners.filter((partner) => partner >= 0).length;
    if (Math.abs(sure - before) <= SETTLED * sure) break;
    before = sure;
    // Nobody knows how many rounds it will take.
    state = yield* stage(next(state), 1 - 0.85 ** round, 1 - 0.85 ** (round + 1));
  }
  return state;
}

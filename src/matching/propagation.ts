import { ListsWriter, type Lists } from '../graph/lists.ts';
import { PairTable } from '../graph/pair-table.ts';
import { inSteps, stage, type Work } from '../graph/work.ts';
import { firstOf, nearestPairs, secondOf, union } from './blocking.ts';
import { valuesOf } from './cells.ts';
import type { Records } from './records.ts';
import { UnitVectorsWriter, type UnitVectors } from './unit-vectors.ts';

const MOST_ROUNDS = 30;
/** The rounds end when the number of sure pairs moves by less than this share. */
const SETTLED = 0.005;
/** A pair is sure if no rival reaches this share of its score, and nor does the least score that means anything. */
const [MARGIN, LEAST_SCORE] = [0.9, 0.15];
/** The factor on a neighbour without a partner. It may yet get one, so it hardly counts against. */
const UNMATCHED = 0.05;
const BY_NEIGHBOURS = { count: 5, budget: 400 };

/** For each record, the records of its own file that it links to or from: a path, then the record, and so on. */
export function linksOf({ rows, recordOf, split }: Records): Lists {
  const links = new ListsWriter(rows.length, rows.length);
  rows.forEach(({ paths, cells }, record) => {
    cells.forEach((cell, at) => {
      for (const { node } of valuesOf(cell)) {
        if (node < 0 || recordOf[node] < 0 || recordOf[node] < split !== record < split) continue;
        links.items.push(paths[at]);
        links.items.push(recordOf[node]);
      }
    });
    links.end();
  });
  return links.finish();
}

/** For each record, the one that it is clearly closest to and that is clearly closest to it, or else -1. */
export function clearPartners(
  count: number,
  keys: Float64Array,
  scores: ArrayLike<number>,
  margin: number,
  least: number,
): Int32Array {
  const [best, rival] = [new Float64Array(count), new Float64Array(count).fill(least)];
  const closest = new Int32Array(count).fill(-1);
  const offer = (record: number, other: number, score: number): void => {
    rival[record] = Math.max(rival[record], Math.min(score, best[record]));
    if (score <= best[record]) return;
    best[record] = score;
    closest[record] = other;
  };
  for (let i = 0; i < keys.length; i++) {
    offer(firstOf(keys[i]), secondOf(keys[i]), scores[i]);
    offer(secondOf(keys[i]), firstOf(keys[i]), scores[i]);
  }
  return closest.map((other, record) =>
    closest[other] === record && Math.max(rival[record], rival[other]) < margin * best[record] ? other : -1,
  );
}

/** For each path of the second file, that of the first with which it most often joins the same two sure pairs. */
function mapPaths({ paths, split }: Records, { offsets, items }: Lists, partners: Int32Array): number[] {
  const mapped = paths.map((_, path) => path);
  const most = paths.map(() => 1);
  const table = new PairTable();
  const votes: number[] = [];
  const linkTo = new Int32Array(partners.length).fill(-1);
  for (let a = 0; a < split; a++) {
    const b = partners[a];
    if (b < 0) continue;
    for (let i = offsets[a]; i < offsets[a + 1]; i += 2) linkTo[items[i + 1]] = i;
    for (let j = offsets[b]; j < offsets[b + 1]; j += 2) {
      const neighbour = partners[items[j + 1]];
      const i = neighbour < 0 ? -1 : linkTo[neighbour];
      if (i < offsets[a]) continue;
      const vote = table.number(items[i], items[j]);
      votes[vote] = (votes[vote] ?? 0) + 1;
      if (votes[vote] > most[items[j]]) [most[items[j]], mapped[items[j]]] = [votes[vote], items[i]];
    }
  }
  return mapped;
}

/** Each record's neighbours, alone and with their paths. Two partners are one neighbour. */
export function* neighbourVectors(records: Records, links: Lists, partners: Int32Array): Work<UnitVectors> {
  const { rows, split } = records;
  const { offsets, items } = links;
  const mapped = mapPaths(records, links, partners);
  const withPath = new PairTable();
  const writer = new UnitVectorsWriter();
  yield* inSteps(rows.length, (record) => {
    for (let i = offsets[record]; i < offsets[record + 1]; i += 2) {
      const partner = partners[items[i + 1]];
      const neighbour = record < split || partner < 0 ? items[i + 1] : partner;
      const path = record < split ? items[i] : mapped[items[i]];
      writer.add(neighbour, partner < 0 ? UNMATCHED : 1);
      if (partner >= 0) writer.add(rows.length + withPath.number(path, neighbour), 1);
    }
    writer.end();
  });
  return writer.finish(split, 1, (first, second) => 1 / Math.log2(Math.max(2, first + second)));
}

export interface Propagated {
  keys: Float64Array;
  /** For each key, the likeness of the two and of their neighbours together. */
  scores: Float32Array;
  partners: Int32Array;
  neighbours?: UnitVectors;
}

/** Lets sure pairs vouch for their neighbours, round after round, so that a match spreads through two graphs. */
export function* propagate(
  records: Records,
  links: Lists,
  likeness: UnitVectors,
  alike: Float64Array,
): Work<Propagated> {
  function* scored(keys: Float64Array, neighbours?: UnitVectors): Work<Propagated> {
    const scores = new Float32Array(keys.length);
    yield* inSteps(keys.length, (at) => {
      const [a, b] = [firstOf(keys[at]), secondOf(keys[at])];
      scores[at] = likeness.cosine(a, b) + (neighbours ? 1 * neighbours.cosine(a, b) : 0);
    });
    const partners = clearPartners(records.rows.length, keys, scores, MARGIN, LEAST_SCORE);
    return { keys, scores, partners, neighbours };
  }
  function* next({ partners }: Propagated): Work<Propagated> {
    const neighbours = yield* stage(neighbourVectors(records, links, partners), 0, 0.2);
    const found = yield* stage(nearestPairs(records, neighbours, BY_NEIGHBOURS), 0.2, 0.6);
    return yield* stage(scored(union(alike, found), neighbours), 0.6, 1);
  }
  const sureIn = ({ partners }: Propagated): number => partners.filter((partner) => partner >= 0).length;

  let state = yield* stage(scored(alike), 0, 0.1);
  const { offsets } = links;
  const areLinked = records.across && offsets[records.split] > 0 && offsets.at(-1)! > offsets[records.split];
  for (let round = 0, before = 0; areLinked && round < MOST_ROUNDS; round++) {
    const sure = sureIn(state);
    if (Math.abs(sure - before) <= SETTLED * sure) break;
    before = sure;
    state = yield* stage(next(state), 1 - 0.9 * 0.8 ** round, 1 - 0.9 * 0.8 ** (round + 1));
  }
  return state;
}

import { ListsWriter, type Lists } from '../graph/lists.ts';
import { PairTable } from '../graph/pair-table.ts';
import { inSteps, type Work } from '../graph/work.ts';
import { valuesOf } from './cells.ts';
import type { Records } from './records.ts';
import { UnitVectorsWriter, type UnitVectors } from './unit-vectors.ts';

/** The factor on a neighbour without a partner. It may yet get one, so it hardly counts against. */
const UNMATCHED = 0.02;
/** The squared weight of what is not known of a record. With it, one common neighbour makes a cosine of a half at most. */
const UNKNOWN = 2;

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

/** For each path of the second file, that of the first with which it most often joins the same two pairs of partners. */
function mapPaths({ paths, split }: Records, { offsets, items }: Lists, partners: Int32Array): number[] {
  const mapped = paths.map((_, path) => path);
  // Once may be chance.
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
  return writer.finish(split, UNKNOWN, (first, second) => 1 / Math.log2(Math.max(2, first + second)));
}

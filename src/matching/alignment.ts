import { inSteps, type Work } from '../graph/work.ts';
import { wordCosine } from './levels.ts';
import { NAME, type Records } from './records.ts';

/** A path of the first record, and the path of the second that says the same. */
export interface Aligned {
  a: number;
  b: number;
}

/** More would slow the fit, and the rarest say least. */
const MOST_ALIGNED = 40;
const MOST_COMPARED = 400;
const MOST_SEEDS = 1000;
/** Two paths must meet in so many seeds, or in half of them. */
const LEAST_SEEDS = 5;
/** By this much the cosine of their words must be higher in the seeds than in other pairs. */
const LEAST_GAIN = 0.2;

/** So many of the items, evenly spread. */
export const spread = <T>(items: T[], most: number): T[] =>
  items.length <= most
    ? items
    : Array.from({ length: most }, (_, at) => items[Math.floor((at * items.length) / most)]);

/** The paths that both sides have under one name, the commonest first. */
export function commonPaths({ paths, across }: Records): Aligned[] {
  return paths
    .map(({ holders, key }, path) => ({ path, key, count: across ? Math.min(...holders) : holders[0] - 1 }))
    .filter(({ path, count }) => path === NAME || (count > 0 && (across || paths[path].use !== 'name part')))
    .sort((x, y) => Number(y.path === NAME) - Number(x.path === NAME) || y.count - x.count || x.key - y.key)
    .slice(0, across ? MOST_ALIGNED : MOST_COMPARED)
    .map(({ path }) => ({ a: path, b: path }));
}

/** Paths of different names whose values agree in the `seeds`, which are pairs that are likely right. */
export function* alignByValues(
  { rows, paths, vocabulary }: Records,
  seeds: [number, number][],
): Work<Aligned[]> {
  const sample = spread(seeds, MOST_SEEDS);
  const tallies = new Map<
    number,
    Aligned & { count: number; sum: number; others: number; otherSum: number }
  >();
  const eachTwo = (a: number, b: number, visit: (key: number, cosine: number) => void): void =>
    rows[a].cells.forEach((x, i) =>
      rows[b].cells.forEach((y, j) =>
        visit(rows[a].paths[i] * paths.length + rows[b].paths[j], wordCosine(x, y, vocabulary)),
      ),
    );
  yield* inSteps(sample.length, (at) =>
    eachTwo(...sample[at], (key, cosine) => {
      if (!tallies.has(key)) {
        const [a, b] = [Math.floor(key / paths.length), key % paths.length];
        tallies.set(key, { a, b, count: 0, sum: 0, others: 0, otherSum: 0 });
      }
      const tally = tallies.get(key)!;
      tally.count++;
      tally.sum += cosine;
    }),
  );
  sample.forEach(([a], at) =>
    eachTwo(a, sample[(at + (sample.length >> 1)) % sample.length][1], (key, cosine) => {
      const tally = tallies.get(key);
      if (tally) [tally.others, tally.otherSum] = [tally.others + 1, tally.otherSum + cosine];
    }),
  );
  const ranked = [...tallies.values()]
    .filter(({ count }) => count >= Math.min(LEAST_SEEDS, sample.length / 2))
    .map((tally) => ({ ...tally, gain: tally.sum / tally.count - tally.otherSum / (tally.others || 1) }))
    .filter(({ gain }) => gain > LEAST_GAIN)
    .sort(
      (x, y) =>
        y.gain * y.count - x.gain * x.count ||
        paths[x.a].key - paths[y.a].key ||
        paths[x.b].key - paths[y.b].key,
    );
  // Each must be the best for one of its two paths.
  const [takenA, takenB] = [new Set<number>(), new Set<number>()];
  return ranked
    .filter(({ a, b }) => {
      const isBest = !takenA.has(a) || !takenB.has(b);
      takenA.add(a);
      takenB.add(b);
      return isBest && a !== b;
    })
    .slice(0, MOST_ALIGNED)
    .map(({ a, b }) => ({ a, b }));
}

/** A file that was merged from two may say one thing by two paths. No record then has both, and either may come first. */
export function alternatives({ rows }: Records, aligned: Aligned[]): Aligned[] {
  const apart = aligned.filter(
    ({ a, b }) =>
      a !== NAME && b !== NAME && !rows.some(({ paths }) => paths.includes(a) && paths.includes(b)),
  );
  const bothWays = apart.flatMap(({ a, b }) => [
    { a, b },
    { a: b, b: a },
  ]);
  return [...new Map(bothWays.map((each) => [`${each.a} ${each.b}`, each])).values()];
}

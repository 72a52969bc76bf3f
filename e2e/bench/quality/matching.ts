import type { MatchRow } from '../../../src/answers/matches.ts';
import { MAIN_KINDS } from '../../../src/answers/pairs.ts';
import { lensesOn } from '../../../src/answers/lenses.ts';
import type { Graph } from '../../../src/graph/graph.ts';
import { PRESETS } from '../../../src/measure/settings.ts';
import { createFileSource } from '../../../src/sources/file/file-source.ts';

const call = { signal: new AbortController().signal };
const lens = { settings: PRESETS.auto, languages: ['en'] };
const BANDS = [0.01, 0.1, 0.3, 0.5, 0.7, 0.9, 0.99];

export interface JudgedRow {
  chance: number;
  isRight: boolean;
}

export interface JudgedMatching {
  precision: number;
  recall: number;
  f1: number;
  rows: JudgedRow[];
}

/** All pairs of each group that the pairs join. */
function closure(pairs: string[][]): string[][] {
  const groups = new Map<string, string[]>();
  const groupOf = (term: string) => groups.get(term) ?? groups.set(term, [term]).get(term)!;
  for (const [a, b] of pairs) {
    const [kept, gone] = [groupOf(a), groupOf(b)];
    if (kept !== gone) for (const term of gone) groups.set(term, kept).get(term)!.push(term);
  }
  return [...new Set(groups.values())].flatMap((group) =>
    group.flatMap((a, at) => group.slice(at + 1).map((b) => [a, b])),
  );
}

/**
 * Judges what the Pairs tab suggests as it opens. Within one file, a group counts as all its pairs. A pair in which
 * neither entity is of a kind that the reference covers is not judged.
 */
export async function judgeMatching(graph: Graph, reference: string[][]): Promise<JudgedMatching> {
  const across = graph.data.provenance !== undefined;
  const list = await createFileSource(graph).matches(
    { ...lens, across, kind: MAIN_KINDS, limit: Infinity },
    call,
  );
  const facts = lensesOn(graph, {}).facts(lens);
  const nodesOf = (terms: string[]) =>
    graph.findAll(terms.slice(0, 2)).map((node) => facts.representative(node));
  const keyOf = (terms: string[]) =>
    nodesOf(terms)
      .sort((x, y) => x - y)
      .join();
  const right = new Set(reference.map(keyOf));
  const covered = new Set(reference.flatMap(nodesOf).map((node) => facts.kinds[node]));
  const isJudged = (terms: string[]) => nodesOf(terms).some((node) => covered.has(facts.kinds[node]));
  const termsOf = ({ a, b }: MatchRow) => [a.term, b.term];

  const suggested = list.rows.filter((row) => row.suggested).map(termsOf);
  const judged = (across ? suggested : closure(suggested)).filter(isJudged);
  const found = judged.filter((terms) => right.has(keyOf(terms))).length;
  return {
    precision: found / (judged.length || 1),
    recall: found / right.size,
    f1: (2 * found) / (judged.length + right.size),
    rows: list.rows
      .filter((row) => isJudged(termsOf(row)))
      .map((row) => ({ chance: row.chance, isRight: right.has(keyOf(termsOf(row))) })),
  };
}

export const shareRight = (rows: JudgedRow[]): number =>
  rows.filter(({ isRight }) => isRight).length / rows.length;

/** For each band of chances, how many of its pairs are right. */
export const calibration = (rows: JudgedRow[]): Record<string, string>[] =>
  BANDS.flatMap((from, at) => {
    const band = rows.filter(({ chance }) => chance >= from && chance < (BANDS[at + 1] ?? Infinity));
    if (band.length === 0) return [];
    return {
      Chance: `${from} to ${BANDS[at + 1] ?? 1}`,
      Pairs: band.length.toLocaleString('en'),
      'Mean chance': (band.reduce((sum, { chance }) => sum + chance, 0) / band.length).toFixed(3),
      'Share right': shareRight(band).toFixed(3),
    };
  });

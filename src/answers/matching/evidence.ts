import type { Names } from '../../catalog/names.ts';
import {
  alignedOf,
  BIAS,
  levelIn,
  LIKENESS,
  LINKED,
  LOG_SCORE,
  NEIGHBOURS,
  UNSAID,
} from '../../matching/comparer.ts';
import { MOSTLY, NUMBERED, PARTLY } from '../../matching/levels.ts';
import { logOddsOf, weightsFor } from '../../matching/model.ts';
import type { Outcome } from '../../matching/outcome.ts';
import { NAME } from '../../matching/records.ts';
import type { Extractor } from '../../measure/profile/extract/extractor.ts';
import type { MatchEvidence } from '../matches.ts';
import type { Weighed } from '../profile/aligned-rows.ts';
import { PartWords } from '../profile/part-words.ts';
import { SideBySide } from '../profile/side-by-side.ts';
import type { TableSize } from '../property-table.ts';

export const BEYOND = {
  prior: 'Before any evidence',
  likeness: 'Overall likeness',
  neighbours: 'Matched neighbours',
  linked: 'One links to the other',
  rivals: 'Other candidates',
  group: 'Others in their groups',
};

/** Splits the log odds of two records among the rows of their table, and what lies beyond it. */
export function weighEvidence(
  outcome: Outcome,
  extractor: Extractor,
  names: Names,
  [a, b]: number[],
  size: TableSize,
): MatchEvidence {
  const { model } = outcome;
  const { rows, paths, across } = model.found.records;
  const pair = outcome.compare(a, b);
  const weights = weightsFor(model, pair);
  const terms = pair.values.map((value, column) => value * weights[column]);
  const keyOf = (path: number): Weighed['a'] => (path === NAME ? 'name' : paths[path].key);
  const weighed: Weighed[] = [];
  for (const column of pair.ones) {
    const aligned = model.comparer.aligned[alignedOf(column)];
    const [first, second] = a < b ? [aligned.a, aligned.b] : [aligned.b, aligned.a];
    const level = levelIn(column);
    const isPartly = paths[first].isText && (level <= PARTLY || level === NUMBERED);
    const atLeast = level <= MOSTLY ? 'close' : isPartly ? 'overlap' : undefined;
    // Classes say how often such things match at all, and Book against Product may well speak for a pair.
    if (paths[first].use === 'type') terms[BIAS] += weights[column];
    else weighed.push({ a: keyOf(first), b: keyOf(second), weight: weights[column], atLeast });
  }
  const unsaid = terms.slice(UNSAID).reduce((sum, term) => sum + term, 0);
  if (unsaid !== 0) weighed.push({ a: 'name', b: 'name', weight: unsaid });

  const logOdds = outcome.logOdds(pair);
  const sideBySide = new SideBySide(extractor, names, new PartWords(names));
  return {
    chance: outcome.chance(pair),
    logOdds,
    table: sideBySide.weighedTable(rows[a].node, rows[b].node, weighed, size),
    beyond: [
      { text: BEYOND.prior, weight: terms[BIAS] },
      { text: BEYOND.likeness, weight: terms[LOG_SCORE] + terms[LIKENESS] },
      { text: BEYOND.neighbours, weight: terms[NEIGHBOURS] },
      { text: BEYOND.linked, weight: terms[LINKED] },
      { text: across ? BEYOND.rivals : BEYOND.group, weight: logOdds - logOddsOf(model, pair) },
    ].filter(({ weight }) => Math.abs(weight) > 1e-9),
  };
}

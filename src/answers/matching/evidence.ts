import type { Names } from '../../catalog/names.ts';
import { alignedOf, BIAS, LIKENESS, LINKED, LOG_SCORE, NEIGHBOURS, UNSAID } from '../../matching/comparer.ts';
import { logOddsOf, weightsFor } from '../../matching/model.ts';
import type { Outcome } from '../../matching/outcome.ts';
import { NAME } from '../../matching/records.ts';
import type { Extractor } from '../../measure/profile/extract/extractor.ts';
import type { MatchEvidence, MatchReason } from '../matches.ts';
import type { Weighed } from '../profile/aligned-rows.ts';
import { PartWords } from '../profile/part-words.ts';
import { SideBySide } from '../profile/side-by-side.ts';
import type { TableSize } from '../property-table.ts';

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
  const weighed = pair.ones.map((column): Weighed => {
    const aligned = model.comparer.aligned[alignedOf(column)];
    const [first, second] = a < b ? [aligned.a, aligned.b] : [aligned.b, aligned.a];
    return { a: keyOf(first), b: keyOf(second), weight: weights[column] };
  });
  const unsaid = terms.slice(UNSAID).reduce((sum, term) => sum + term, 0);
  if (unsaid !== 0) weighed.push({ a: 'name', b: 'name', weight: unsaid });

  const logOdds = outcome.logOdds(pair);
  const beyond: MatchReason[] = [
    { text: 'Before any evidence', weight: terms[BIAS] },
    { text: 'Overall likeness', weight: terms[LOG_SCORE] + terms[LIKENESS] },
    { text: 'Matched neighbours', weight: terms[NEIGHBOURS] },
    { text: 'One links to the other', weight: terms[LINKED] },
    {
      text: across ? 'Other candidates' : 'Others in their groups',
      weight: logOdds - logOddsOf(model, pair),
    },
  ];
  const sideBySide = new SideBySide(extractor, names, new PartWords(names));
  return {
    chance: outcome.chance(pair),
    logOdds,
    table: sideBySide.weighedTable(rows[a].node, rows[b].node, weighed, size),
    beyond: beyond.filter(({ weight }) => Math.abs(weight) > 1e-9),
  };
}

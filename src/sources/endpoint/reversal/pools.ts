import type { Step } from '../../../measure/settings.ts';
import type { Inquiry } from '../policy.ts';
import { onlyIris } from '../protocol/escape.ts';
import type { Clue } from './clues.ts';
import type { Estimate } from './estimate.ts';
import { holdersOf } from './patterns.ts';
import type { Target } from './target.ts';

// A pool is a subquery that gives candidates `?y`, each with its sums over the clues that it holds.

const SUMS = '(SUM(?a) AS ?own) (SUM(?b2) AS ?other) (SUM(?c) AS ?cost) (COUNT(*) AS ?known)';
const COLUMNS = ['?i', '?a', '?b2', '?c'];

/** Every holder of any of the clues. */
export function wholePool(inquiry: Inquiry, target: Target, estimate: Estimate, clues: Clue[]): string {
  const places = new Map(clues.map((clue, i) => [clue, i]));
  const values = (clue: Clue): number[] => [places.get(clue)!, ...estimate.columns(clue)];
  const holders = holdersOf(inquiry, { clues, routes: target.routes, columns: [COLUMNS.join(' '), values] });
  return `SELECT ?y ${SUMS} WHERE { SELECT DISTINCT ?y ${COLUMNS.join(' ')} WHERE {\n${holders}\n${onlyIris('?y')} } } GROUP BY ?y`;
}

/** Matches the `?y` that hold a clue of every group. */
export function holdersOfEach(inquiry: Inquiry, groups: readonly (readonly Clue[])[]): string {
  const stepsOf = (clues: readonly Clue[]): Step[] => [...new Set(clues.flatMap(({ by }) => by?.step ?? []))];
  const holders = groups.map((clues) => holdersOf(inquiry, { clues, steps: stepsOf(clues) }));
  return holders.map((pattern) => `{ SELECT ?y WHERE { ${pattern} } }`).join('\n');
}

/** The first so many entities that hold a clue of every group. What the clues are worth is left to look-ups. */
export const intersectionPool = (inquiry: Inquiry, groups: Clue[][], most: number): string =>
  `SELECT ?y (0 AS ?own) (0 AS ?other) (0 AS ?cost) (0 AS ?known) WHERE {
{ SELECT DISTINCT ?y WHERE { ${holdersOfEach(inquiry, groups)} ${onlyIris('?y')} } LIMIT ${most} } }`;

import type { Step } from '../../../measure/settings.ts';
import { spellings } from '../fetching/counts.ts';
import type { Inquiry } from '../policy.ts';
import { isWritable, sparqlTerm, onlyIris, union } from '../protocol/escape.ts';
import type { Clue } from './clues.ts';
import type { Estimate } from './estimate.ts';
import { holdersOf, link } from './patterns.ts';
import type { Target } from './target.ts';

// A pool is a subquery that gives candidates `?y`, each with its sums over the clues that it holds.

const SUMS = '(SUM(?a) AS ?own) (SUM(?b2) AS ?other) (SUM(?c) AS ?cost) (COUNT(*) AS ?known)';
const MOST_SAMPLED_CLUES = 40;
const SAMPLE = 200;
const BEST_OF_SAMPLE = 300;

const COLUMNS = ['?i', '?a', '?b2', '?c'];

/** Every holder of any of the clues. */
export function wholePool(
  inquiry: Inquiry,
  target: Target,
  estimate: Estimate,
  clues: readonly Clue[],
): string {
  const places = new Map(clues.map((clue, i) => [clue, i]));
  const values = (clue: Clue): number[] => [places.get(clue)!, ...estimate.columns(clue)];
  const holders = holdersOf(inquiry, { clues, routes: target.routes, columns: [COLUMNS.join(' '), values] });
  return `SELECT ?y ${SUMS} WHERE { SELECT DISTINCT ?y ${COLUMNS.join(' ')} WHERE {\n${holders}\n${onlyIris('?y')} } } GROUP BY ?y`;
}

/**
 * A few holders of each first-step feature: all of a rare one's, and a sample of a hub's. It needs no counts, so it
 * can come first. Of very many features, those with few siblings say most.
 */
export function sampledPool(
  inquiry: Inquiry,
  target: Target,
  estimate: Estimate,
  clues: readonly Clue[],
): string {
  const chosen = clues.toSorted((x, y) => x.by!.siblings - y.by!.siblings).slice(0, MOST_SAMPLED_CLUES);
  const samples = chosen.map((clue, i) => {
    const { property, direction, direct } = clue.by!;
    // A sample needs no filter on properties, and is much quicker to plan without one.
    const by =
      inquiry.policy.settings.match === 'pairs' && isWritable(property) ? sparqlTerm(property) : '?p';
    const holders = direct
      ? union(
          spellings(inquiry.endpoint, clue.feature.node).map((node) =>
            link('?y', by, sparqlTerm(node), direction),
          ),
        )
      : holdersOf(inquiry, { clues: [clue], routes: target.routes });
    const columns = [i, ...estimate.columns(clue)].map((value, place) => `(${value} AS ${COLUMNS[place]})`);
    return `SELECT DISTINCT ?y ${columns.join(' ')} WHERE { ${holders} ${onlyIris('?y')} } LIMIT ${SAMPLE}`;
  });
  return `SELECT ?y ${SUMS} WHERE {\n${union(samples)}\n} GROUP BY ?y ORDER BY DESC(SUM(?a)) LIMIT ${BEST_OF_SAMPLE}`;
}

/** Matches the `?y` that hold a clue of every group. */
export function holdersOfEach(inquiry: Inquiry, groups: readonly (readonly Clue[])[]): string {
  const stepsOf = (clues: readonly Clue[]): Step[] => [...new Set(clues.flatMap(({ by }) => by?.step ?? []))];
  const parts = groups.map(
    (clues) => `{ SELECT ?y WHERE { ${holdersOf(inquiry, { clues, steps: stepsOf(clues) })} } }`,
  );
  return parts.join('\n');
}

/** The first so many entities that hold a clue of every group. What the clues are worth is left to look-ups. */
export const intersectionPool = (
  inquiry: Inquiry,
  groups: readonly (readonly Clue[])[],
  most: number,
): string =>
  `SELECT ?y (0 AS ?own) (0 AS ?other) (0 AS ?cost) (0 AS ?known) WHERE {
{ SELECT DISTINCT ?y WHERE { ${holdersOfEach(inquiry, groups)} ${onlyIris('?y')} } LIMIT ${most} } }`;

import type { Step } from '../../../measure/settings.ts';
import type { CallContext } from '../policy.ts';
import { onlyIris } from '../protocol/escape.ts';
import type { WeightedLink } from './weighted-links.ts';
import type { Estimate } from './estimate.ts';
import { holdersOf } from './patterns.ts';
import type { Target } from './target.ts';

// Each subquery gives candidates `?y`, with the summed gains and costs of the weighted links that they have.

const SUMS = '(SUM(?a) AS ?own) (SUM(?b2) AS ?other) (SUM(?c) AS ?cost) (COUNT(*) AS ?known)';
const COLUMNS = ['?i', '?a', '?b2', '?c'];

/** Every entity that has any of the links. */
export function unionSubquery(
  context: CallContext,
  target: Target,
  estimate: Estimate,
  links: WeightedLink[],
): string {
  const places = new Map(links.map((link, i) => [link, i]));
  const values = (link: WeightedLink): number[] => [places.get(link)!, ...estimate.columns(link)];
  const holders = holdersOf(context, { links, routes: target.routes, columns: [COLUMNS.join(' '), values] });
  return `SELECT ?y ${SUMS} WHERE { SELECT DISTINCT ?y ${COLUMNS.join(' ')} WHERE {\n${holders}\n${onlyIris('?y')} } } GROUP BY ?y`;
}

/** Matches each `?y` that has a link of every group. */
export function holdersOfEach(context: CallContext, groups: readonly (readonly WeightedLink[])[]): string {
  const stepsOf = (links: readonly WeightedLink[]): Step[] => [
    ...new Set(links.flatMap(({ by }) => by?.step ?? [])),
  ];
  const holders = groups.map((links) => holdersOf(context, { links, steps: stepsOf(links) }));
  return holders.map((pattern) => `{ SELECT ?y WHERE { ${pattern} } }`).join('\n');
}

/** The first `most` entities that have a link of every group. The sums are 0: `Ranking.lookUp` adds the weights. */
export const intersectionSubquery = (context: CallContext, groups: WeightedLink[][], most: number): string =>
  `SELECT ?y (0 AS ?own) (0 AS ?other) (0 AS ?cost) (0 AS ?known) WHERE {
{ SELECT DISTINCT ?y WHERE { ${holdersOfEach(context, groups)} ${onlyIris('?y')} } LIMIT ${most} } }`;

import { compareTerms, type Iri } from '../../../graph/term.ts';
import type { CallContext } from '../policy.ts';
import { MAX_ROWS } from '../protocol/complete.ts';
import { numberOf } from '../protocol/results.ts';
import type { WeightedLink } from './weighted-links.ts';
import type { Estimate } from './estimate.ts';
import { featuresOf, matchesLink } from './patterns.ts';

export interface Ranking {
  purpose: string;
  /** Gives the candidates: see `subqueries.ts`. */
  subquery: string;
  estimate: Estimate;
  /** A pattern that `?y` must match. */
  restriction: string;
  limit: number;
  /** Candidates that cannot reach this value are dropped before their links are counted. */
  threshold?: number;
  /** Counting a candidate's links is the dear part, so it is done only for so many of the most promising. */
  shortlist?: number;
  /** Links that the subquery leaves out, and that are looked for on each candidate. */
  lookUp?: readonly WeightedLink[];
  /** Links that the subquery leaves out, and that every candidate is assumed to have. */
  granted?: readonly WeightedLink[];
  countsBlanks?: boolean;
}

export interface Candidate {
  entity: Iri;
  gain: number;
  cost: number;
  value: number;
}

export interface RankedCandidates {
  /** The best first, ties by IRI. */
  candidates: Candidate[];
  /** No other candidate of the subquery reaches the threshold. */
  all: boolean;
}

const MOST_LOOKED_UP = 24;
const sum = (parts: (string | number)[]): string => `(${parts.join(' + ')})`;

function rankingText({ policy }: CallContext, ranking: Ranking, limit: number): string {
  const {
    subquery,
    estimate,
    restriction,
    threshold = 0,
    shortlist,
    granted = [],
    countsBlanks = true,
  } = ranking;
  const lookUp = (ranking.lookUp ?? []).toSorted((x, y) => y.gain - x.gain).slice(0, MOST_LOOKED_UP);
  const total = (variable: string, of: (link: WeightedLink) => number, held: (i: number) => string): string =>
    sum([
      variable,
      granted.reduce((amount, link) => amount + of(link), 0),
      ...lookUp.flatMap((link, i) => (of(link) > 0 ? [`${of(link)} * ${held(i)}`] : [])),
    ]);
  const column = (place: number) => (link: WeightedLink) => estimate.columns(link)[place];
  const gain = (held: (i: number) => string): string =>
    estimate.gainText(total('?own', column(0), held), total('?other', column(1), held));
  const found = (i: number): string => `?has${i}`;
  const known = total('?known', () => 1, found);
  const atBest = estimate.valueText(
    gain(() => '1'),
    '?cost',
  );
  const promising = `SELECT DISTINCT ?y ?own ?other ?cost ?known WHERE {\n{ ${subquery} }
FILTER(?own + ?other + ${lookUp.length} > 0 && ${atBest} >= ${threshold.toExponential()})
${restriction} }${shortlist ? ` ORDER BY DESC(${atBest}) LIMIT ${Math.min(Math.max(shortlist, limit), MAX_ROWS)}` : ''}`;
  const countsLinks = estimate.defaultCost > 0 || lookUp.length > 0;
  const counted = `SELECT ?y ?own ?other ?cost ?known (COUNT(DISTINCT ?o) ${policy.settings.match === 'values' ? '' : '+ COUNT(?q) '}AS ?links)
${lookUp.map((link, i) => `(MAX(IF(${matchesLink(link)}, 1, 0)) AS ?has${i})`).join(' ')}
WHERE { { ${promising} }\n${featuresOf(policy, countsBlanks)}\n} GROUP BY ?y ?own ?other ?cost ?known`;
  const otherCosts = countsLinks
    ? `${estimate.defaultCost} * IF(?links > ${known}, ?links - ${known}, 0)`
    : 0;
  const cost = sum([total('?cost', column(2), found), otherCosts]);
  return `SELECT ?y ?gain ?rest WHERE {
{ SELECT ?y (${gain(found)} AS ?gain) (${cost} AS ?rest) WHERE { ${countsLinks ? counted : promising} } }
} ORDER BY DESC(${estimate.valueText('?gain', '?rest')}) STR(?y) LIMIT ${limit}`;
}

/** Has the endpoint count what each candidate shares and what it does not, and send only the best. */
export async function rank(context: CallContext, ranking: Ranking): Promise<RankedCandidates> {
  let { limit } = ranking;
  const rows = await context.endpoint.checked.marked(context.budget, { purpose: ranking.purpose }, (room) =>
    rankingText(context, ranking, (limit = Math.min(limit, room))),
  );
  const candidates = rows.map((row) => {
    const [gain, cost] = [numberOf(row.gain), numberOf(row.rest)];
    return { entity: row.y, gain, cost, value: ranking.estimate.value(gain, cost) };
  });
  return {
    candidates: candidates.sort((x, y) => y.value - x.value || compareTerms(x.entity, y.entity)),
    all: rows.length < limit,
  };
}

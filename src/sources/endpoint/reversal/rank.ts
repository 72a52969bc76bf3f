import { compareTerms, type Iri } from '../../../graph/term.ts';
import type { Inquiry } from '../policy.ts';
import { MAX_ROWS } from '../protocol/complete.ts';
import { numberOf } from '../protocol/results.ts';
import type { Clue } from './clues.ts';
import type { Estimate } from './estimate.ts';
import { featuresOf, isClue } from './patterns.ts';

export interface Ranking {
  purpose: string;
  pool: string;
  estimate: Estimate;
  /** A pattern that `?y` must match. */
  restriction: string;
  limit: number;
  /** Candidates that cannot reach this value are dropped before their links are counted. */
  floor?: number;
  /** Counting links is the dear part, so it is done only for so many of the most hopeful. */
  shortlist?: number;
  /** Clues outside the pool that are looked for among each candidate's links. */
  lookUp?: readonly Clue[];
  /** Clues outside the pool that every candidate is granted. */
  granted?: readonly Clue[];
  countsBlanks?: boolean;
}

export interface Offer {
  entity: Iri;
  gain: number;
  cost: number;
  value: number;
}

export interface Offers {
  /** The best first, ties by IRI. */
  offers: Offer[];
  /** No other candidate of the pool reaches the floor. */
  all: boolean;
}

const MOST_LOOKED_UP = 24;
const sum = (parts: (string | number)[]): string => `(${parts.join(' + ')})`;

function rankingText({ policy }: Inquiry, ranking: Ranking, limit: number): string {
  const { pool, estimate, restriction, floor = 0, shortlist, granted = [], countsBlanks = true } = ranking;
  const lookUp = (ranking.lookUp ?? []).toSorted((x, y) => y.gain - x.gain).slice(0, MOST_LOOKED_UP);
  const total = (variable: string, of: (clue: Clue) => number, held: (i: number) => string): string =>
    sum([
      variable,
      granted.reduce((amount, clue) => amount + of(clue), 0),
      ...lookUp.flatMap((clue, i) => (of(clue) > 0 ? [`${of(clue)} * ${held(i)}`] : [])),
    ]);
  const column = (place: number) => (clue: Clue) => estimate.columns(clue)[place];
  const gain = (held: (i: number) => string): string =>
    estimate.gainText(total('?own', column(0), held), total('?other', column(1), held));
  const found = (i: number): string => `?has${i}`;
  const known = total('?known', () => 1, found);
  const atBest = estimate.valueText(
    gain(() => '1'),
    '?cost',
  );
  const hopeful = `SELECT DISTINCT ?y ?own ?other ?cost ?known WHERE {\n{ ${pool} }
FILTER(?own + ?other + ${lookUp.length} > 0 && ${atBest} >= ${floor.toExponential()})
${restriction} }${shortlist ? ` ORDER BY DESC(${atBest}) LIMIT ${Math.min(Math.max(shortlist, limit), MAX_ROWS)}` : ''}`;
  const countsLinks = estimate.stranger > 0 || lookUp.length > 0;
  const counted = `SELECT ?y ?own ?other ?cost ?known (COUNT(DISTINCT ?o) ${policy.settings.match === 'values' ? '' : '+ COUNT(?q) '}AS ?links)
${lookUp.map((clue, i) => `(MAX(IF(${isClue(clue)}, 1, 0)) AS ?has${i})`).join(' ')}
WHERE { { ${hopeful} }\n${featuresOf(policy, countsBlanks)}\n} GROUP BY ?y ?own ?other ?cost ?known`;
  const strangers = countsLinks ? `${estimate.stranger} * IF(?links > ${known}, ?links - ${known}, 0)` : 0;
  const cost = sum([total('?cost', column(2), found), strangers]);
  return `SELECT ?y ?gain ?rest WHERE {
{ SELECT ?y (${gain(found)} AS ?gain) (${cost} AS ?rest) WHERE { ${countsLinks ? counted : hopeful} } }
} ORDER BY DESC(${estimate.valueText('?gain', '?rest')}) STR(?y) LIMIT ${limit}`;
}

/** Has the endpoint count what each candidate of a pool shares and what it does not, and send only the best. */
export async function rank(inquiry: Inquiry, ranking: Ranking): Promise<Offers> {
  let { limit } = ranking;
  const rows = await inquiry.endpoint.checked.marked(inquiry.ledger, { purpose: ranking.purpose }, (room) =>
    rankingText(inquiry, ranking, (limit = Math.min(limit, room))),
  );
  const offers = rows.map((row) => {
    const [gain, cost] = [numberOf(row.gain), numberOf(row.rest)];
    return { entity: row.y, gain, cost, value: ranking.estimate.value(gain, cost) };
  });
  return {
    offers: offers.sort((x, y) => y.value - x.value || compareTerms(x.entity, y.entity)),
    all: rows.length < limit,
  };
}

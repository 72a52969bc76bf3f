import { FactWalk } from '../../facts/fact-walk.ts';
import type { Use } from '../../facts/uses.ts';
import { buildGraph } from '../../graph/builder.ts';
import { isLiteral, type Iri, type Term, type Triple } from '../../graph/term.ts';
import { WEIGHTS } from '../../measure/profile/weights.ts';
import { canAskFor, spellings, type Feature } from './fetching/counts.ts';
import { readingOf } from './fetching/labels.ts';
import { searchProperties, noiseFilter, noiseFiltered } from './noise.ts';
import { DIRECTIONS, type CallContext, type Policy } from './policy.ts';
import { isWritable, onlyIris, sparqlTerm, union } from './protocol/escape.ts';
import { unlessTooHeavy } from './protocol/faults.ts';
import { numberOf } from './protocol/results.ts';
import { pathTo, type Leg } from './reversal/patterns.ts';

/**
 * A feature through which candidates are found: one of an entity's facts, its name, or the entity itself. As in record
 * linkage, only entities that share a blocking key with it are compared with it.
 */
export interface BlockingKey extends Feature {
  legs: Leg[];
  /** What sharing it is worth, where a plain link is worth 1. */
  weight: number;
  /** How many values of its property come before it. */
  position: number;
  isClass?: boolean;
}

/** `sample` entities are taken for each key. Of those that match `restriction`, the best `limit` are sent. */
type Bounds = { purpose: string; sample: number; limit: number; restriction: string };

/** `worth` is the weight of the keys that it shares, for its number of links. It only orders candidates. */
type Candidate = { entity: Iri; worth: number };

/** A candidate's own links count against it, but less than they would in the score, since many of them are shared. */
const LINKS_A_KEY = 4;
/** Links are counted for this many times the candidates wanted. */
const SHORTLIST = 5;
/** A query that is too much for the endpoint is retried with fewer keys and smaller samples, down to these. */
const [FEW_KEYS, LEAST_SAMPLE] = [20, 50];
/** The weight of a link to the entity itself. The paper's measure counts it only if a walk goes on from it both ways. */
const [DIRECT, LAST_RESORT] = [1.2, 0.01];
/** What a whole name is worth, with the three words that it may have. */
const NAME = WEIGHTS.mostName ** 2 * (WEIGHTS.name ** 2 + 3 * WEIGHTS.nameWord ** 2);

export function blockingKeysOf(policy: Policy, triples: Triple[], entity: Term): BlockingKey[] {
  const { graph, names } = readingOf(buildGraph(triples, [entity]), policy);
  const useOf = (id: number): Use => (policy.ignores(graph.term(id)) ? 'noise' : 'fact');
  const walk = new FactWalk(names.facts, new Map([...names.facts.uses.keys()].map((id) => [id, useOf(id)])));
  const importance = new Map(policy.isProfile ? policy.settings.importance : []);
  const likesNeighbours = policy.isProfile || (policy.k > 1 && policy.goes('in'));
  const itself = { node: entity, weight: likesNeighbours ? DIRECT : LAST_RESORT, position: 0 };
  const keys = DIRECTIONS.map((direction): BlockingKey => ({ ...itself, legs: [{ direction }] }));
  walk.each(graph.find(entity)!, DIRECTIONS, (length) => {
    const path = walk.legs.slice(0, length).map((leg) => ({ ...leg, property: graph.term(leg.property) }));
    const [pair, last] = [path[length - 1], keys.at(-1)!];
    const [node, isOut] = [graph.term(pair.node), pair.direction === 'out'];
    if (!path.every((leg) => policy.step(leg.property, leg.direction) && isWritable(leg.property))) return;
    if (!canAskFor({ node }) || (policy.isProfile && names.facts.vagueClasses[pair.node])) return;
    // The automatic measure prefers the same path. An incoming link, such as a film to its actor, will do in any role.
    const legs = policy.isProfile && isOut ? path : [...path.slice(0, -1), { direction: pair.direction }];
    const isClass = isOut && policy.roles.type.includes(pair.property);
    const worth = !policy.isProfile ? 1 : isClass ? WEIGHTS.class : isLiteral(node) ? WEIGHTS.shortValue : 1;
    const weighed = path.reduce((factor, { property }) => factor * (importance.get(property) ?? 1), worth);
    const weight = weighed ** 2 * Math.min(1, (isOut ? WEIGHTS.mostValues : WEIGHTS.mostIn) / path[0].values);
    const position = last.pair?.property === pair.property ? last.position + 1 : 0;
    keys.push({ node, pair, legs, isClass, position, weight });
  });
  // A namesake, such as a remake, may share hardly a link.
  for (const property of policy.isProfile ? searchProperties(policy, 'label') : []) {
    const weight = policy.ignored.includes(property) ? 0 : NAME * (importance.get(property) ?? 1) ** 2;
    const own = triples.filter(([s, p, node]) => s === entity && p === property && canAskFor({ node }));
    const legs: Leg[] = [{ property, direction: 'out' }];
    keys.push(...own.map(([, , node], position) => ({ node, legs, position, weight })));
  }
  return keys;
}

/** Has the endpoint sample the entities that have each key, and send those that share most, the best first. */
export async function findCandidates(
  context: CallContext,
  keys: BlockingKey[],
  bounds: Bounds,
): Promise<Candidate[]> {
  const { endpoint, budget, policy } = context;
  const { purpose, sample, limit, restriction } = bounds;
  const samples = keys.map(({ node, legs, weight }) => {
    const holders = union(spellings(endpoint, node).map((end) => pathTo(legs, sparqlTerm(end), '?b')));
    const telling = legs.at(-1)!.property ? holders : noiseFiltered(policy, holders, '?bBy');
    return `SELECT DISTINCT ?y (${Math.round(1000 * weight)} AS ?w) WHERE { ${telling} ${onlyIris('?y')} } LIMIT ${sample}`;
  });
  const sums = `SELECT ?y (SUM(?w) AS ?sum) WHERE {\n${union(samples)}\n} GROUP BY ?y`;
  const best = `SELECT DISTINCT ?y ?sum WHERE { { ${sums} }\n${restriction} } ORDER BY DESC(?sum) LIMIT ${Math.min(SHORTLIST * limit, endpoint.checked.cap)}`;
  const worth = `(1e0 * ?sum / (${LINKS_A_KEY * keys.length} + COUNT(?m)))`;
  const links = `OPTIONAL { ?y ?p ?m ${noiseFilter(policy, '?p')} FILTER(!isLiteral(?m)) }`;
  const text = `SELECT ?y (${worth} AS ?worth) WHERE { { ${best} } ${links} } GROUP BY ?y ?sum ORDER BY DESC(${worth}) LIMIT ${limit}`;
  const asking = endpoint.client.select(budget, { purpose, text });
  const rows = await (sample > LEAST_SAMPLE ? unlessTooHeavy(asking) : asking);
  if (!rows) {
    const fewer = keys.slice(0, Math.max(FEW_KEYS, keys.length / 2));
    return findCandidates(context, fewer, { ...bounds, sample: Math.ceil(sample / 8) });
  }
  return rows
    .filter(({ y }) => y && isWritable(y))
    .map((row) => ({ entity: row.y, worth: numberOf(row.worth) }));
}

import type { Ask } from '../../answers/source.ts';
import { UNIVERSAL_CLASSES } from '../../graph/namespaces.ts';
import type { Term } from '../../graph/term.ts';
import { loadEntities } from './fetching/entities.ts';
import { loadFacts } from './fetching/facts.ts';
import type { CandidatePool } from './fetching/link-list.ts';
import { findCandidates, blockingKeysOf, type BlockingKey } from './blocking-keys.ts';
import { renewPolicy, type CallContext, type Policy } from './policy.ts';
import { sparqlList } from './protocol/escape.ts';
import { unlessTooHeavy } from './protocol/faults.ts';
import { conditionsOf, kindRestriction, type Conditions } from './reversal/restrictions.ts';
import { findStoredList, type StoredList } from './stored-lists.ts';

/** How every search begins. It waits for no count, so rows can be on the screen after a few requests. */
export interface FirstRound extends Conditions {
  /** The blocking keys. The first value of each property comes before the second of any. */
  keys: BlockingKey[];
  /** A pattern for candidates of the entity's own kind, which come first. */
  kind: string;
  offered: Term[];
  pool: CandidatePool;
  /** The endpoint's precomputed list. Its rows are then the candidates in `offered`. */
  stored?: StoredList;
}

export const FIRST_ROUND = 'Rare features, and samples of common ones';
const [MOST_KEYS, SAMPLE, MOST_CANDIDATES] = [40, 200, 13];
/** Requests for the candidates' outgoing links and their blank nodes. Incoming links get one more. */
const CANDIDATE_REQUESTS = 2;

function kindOf(policy: Policy, keys: BlockingKey[]): string {
  if (policy.settings.candidates === 'any') return '';
  const named = keys.filter(({ isClass }) => isClass).map(({ node }) => node);
  const classes = named.filter((node) => !UNIVERSAL_CLASSES.includes(node));
  // Under the automatic measure, an entity without a class is of a kind by its properties.
  const properties = new Set(keys.flatMap(({ pair }) => (pair?.direction === 'out' ? pair.property : [])));
  if (!policy.isProfile || classes.length > 0 || properties.size === 0)
    return kindRestriction(policy, classes, true);
  return `?y ?trait ?any FILTER(?trait IN (${sparqlList(properties)}))`;
}

export async function firstRound(context: CallContext, ask: Ask<'similar'>): Promise<FirstRound> {
  const { entity, more = [], less = [] } = context.policy.isProfile ? ask : { entity: ask.entity };
  const pool: CandidatePool = { facts: new Map(), size: 0, holders: new Map() };
  await loadEntities(context, pool, [entity, ...more, ...less]);
  const { budget, policy } = context;
  const [own, ...others] = [entity, ...more].map((term) =>
    blockingKeysOf(policy, pool.facts.get(term)!, term),
  );
  const keys = [own, ...others].flat().sort((x, y) => x.position - y.position);
  const conditions = await conditionsOf(context, ask.filters);
  const kind = kindOf(policy, own);
  // An endpoint cannot show that its data is what a list was made from, so "Search further" sets the list aside.
  const stored = ask.effort === 1 ? await findStoredList(context, ask) : undefined;
  const candidatesOf = async (only: string): Promise<Term[]> => {
    const restriction = [...conditions.patterns, only].join('\n');
    const bounds = {
      purpose: FIRST_ROUND,
      restriction,
      sample: SAMPLE,
      limit: MOST_CANDIDATES + more.length,
    };
    const candidates = await unlessTooHeavy(findCandidates(context, keys.slice(0, MOST_KEYS), bounds));
    return (candidates ?? []).map((candidate) => candidate.entity).filter((term) => !pool.facts.has(term));
  };
  let offered = stored?.rows.map((row) => row.entity) ?? (await candidatesOf(kind));
  if (offered.length === 0 && kind && policy.isProfile) offered = await candidatesOf('');
  const requests = CANDIDATE_REQUESTS + Number(policy.goes('in'));
  await budget.within(requests, () => loadFacts(context, pool, offered, 'candidates'));
  // The paper's measure splits candidates by kind, so a newly detected role means choosing them again.
  if (renewPolicy(context) && !policy.isProfile) return firstRound(context, ask);
  return { ...conditions, keys, kind, offered, pool, stored };
}

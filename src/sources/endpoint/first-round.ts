import type { Ask } from '../../answers/source.ts';
import { UNIVERSAL_CLASSES } from '../../graph/namespaces.ts';
import type { Term } from '../../graph/term.ts';
import { loadEntities } from './fetching/entities.ts';
import { loadFacts } from './fetching/facts.ts';
import type { Pool } from './fetching/link-list.ts';
import { followLeads, leadsOf, type Lead } from './leads.ts';
import { renewPolicy, type Inquiry, type Policy } from './policy.ts';
import { sparqlList } from './protocol/escape.ts';
import { unlessTooHeavy } from './protocol/faults.ts';
import { conditionsOf, kindRestriction, type Conditions } from './reversal/restrictions.ts';
import { findStoredList, type StoredList } from './stored-lists.ts';

/** How every search begins. It waits for no count, so rows can be on the screen after a few requests. */
export interface FirstRound extends Conditions {
  /** The first value of each property comes before the second of any. */
  leads: Lead[];
  /** A pattern for the candidates that come first. */
  kind: string;
  offered: Term[];
  pool: Pool;
  /** The endpoint's precomputed list. Its rows are then the offers. */
  stored?: StoredList;
}

export const FIRST_ROUND = 'Rare features, and samples of common ones';
const [MOST_LEADS, SAMPLE, MOST_OFFERS] = [40, 200, 13];
/** For the offers' outgoing links and their blank nodes. Incoming links get one more. */
const OFFER_REQUESTS = 2;

function kindOf(policy: Policy, leads: Lead[]): string {
  if (policy.settings.candidates === 'any') return '';
  const named = leads.filter(({ isClass }) => isClass).map(({ node }) => node);
  const classes = named.filter((node) => !UNIVERSAL_CLASSES.includes(node));
  // Under the automatic measure, an entity without a class is of a kind by its properties.
  const traits = new Set(leads.flatMap(({ pair }) => (pair?.direction === 'out' ? pair.property : [])));
  if (!policy.isProfile || classes.length > 0 || traits.size === 0)
    return kindRestriction(policy, classes, true);
  return `?y ?trait ?any FILTER(?trait IN (${sparqlList(traits)}))`;
}

export async function firstRound(inquiry: Inquiry, ask: Ask<'similar'>): Promise<FirstRound> {
  const { entity, more = [], less = [] } = inquiry.policy.isProfile ? ask : { entity: ask.entity };
  const pool: Pool = { facts: new Map(), size: 0, holders: new Map() };
  await loadEntities(inquiry, pool, [entity, ...more, ...less]);
  const { ledger, policy } = inquiry;
  const [own, ...others] = [entity, ...more].map((term) => leadsOf(policy, pool.facts.get(term)!, term));
  const leads = [own, ...others].flat().sort((x, y) => x.place - y.place);
  const conditions = await conditionsOf(inquiry, ask.filters);
  const kind = kindOf(policy, own);
  // An endpoint cannot show that its data is what a list was made from, so "Search further" sets the list aside.
  const stored = ask.effort === 1 ? await findStoredList(inquiry, ask) : undefined;
  const offersOf = async (only: string): Promise<Term[]> => {
    const restriction = [...conditions.patterns, only].join('\n');
    const bounds = { purpose: FIRST_ROUND, restriction, sample: SAMPLE, limit: MOST_OFFERS + more.length };
    const offers = await unlessTooHeavy(followLeads(inquiry, leads.slice(0, MOST_LEADS), bounds));
    return (offers ?? []).map((offer) => offer.entity).filter((term) => !pool.facts.has(term));
  };
  let offered = stored?.rows.map((row) => row.entity) ?? (await offersOf(kind));
  if (offered.length === 0 && kind && policy.isProfile) offered = await offersOf('');
  const requests = OFFER_REQUESTS + Number(policy.goes('in'));
  await ledger.within(requests, () => loadFacts(inquiry, pool, offered, 'candidates'));
  // The paper's measure files the offers by kind, so they must have been chosen by the right roles.
  if (renewPolicy(inquiry) && !policy.isProfile) return firstRound(inquiry, ask);
  return { ...conditions, leads, kind, offered, pool, stored };
}

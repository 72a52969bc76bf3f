import type { Ask } from '../../answers/source.ts';
import type { Term } from '../../graph/term.ts';
import { idf } from '../../measure/profile/weigh/idf.ts';
import { WEIGHTS } from '../../measure/profile/weights.ts';
import { featureId, loadUses } from './fetching/counts.ts';
import { loadFacts } from './fetching/facts.ts';
import type { CandidatePool } from './fetching/link-list.ts';
import type { Findings } from './findings.ts';
import { FIRST_ROUND, type FirstRound } from './first-round.ts';
import { findCandidates, type BlockingKey } from './blocking-keys.ts';
import { readPool } from './measured.ts';
import type { CallContext } from './policy.ts';

const ESTIMATES = 'Scores are estimates, from these candidates and a few counts. A file gives exact ones.';
/** At effort 1. */
const [MOST_KEYS, SAMPLE, CANDIDATES] = [120, 3000, 60];
const COUNT_REQUESTS = 2;
/** Without a class to count, a kind is taken to have this many members. Rarity changes little with it. */
const ASSUMED_SIZE = 10_000;
/** A candidate is fetched if its worth is at least this share of that of the first one beyond the list's length. */
const LEAST_SHARE = 0.5;

/**
 * Weighs each key by its rarity, and notes the endpoint's counts in the pool. A key not counted in time keeps its
 * weight.
 */
async function weighByRarity(
  context: CallContext,
  pool: CandidatePool,
  keys: BlockingKey[],
): Promise<BlockingKey[]> {
  const facts = keys.filter(({ pair }) => pair);
  const uses = await context.budget.within(COUNT_REQUESTS, () => loadUses(context, facts));
  const countOf = (key: BlockingKey): number =>
    Math.min(uses.get(featureId(key)) ?? 0, context.endpoint.work);
  const { holders } = pool;
  for (const key of facts) holders.set(key.node, Math.max(countOf(key), holders.get(key.node) ?? 0));
  const hasCountedClass = facts.some((key) => key.isClass && countOf(key) > 0);
  pool.size = Math.max(hasCountedClass ? 0 : ASSUMED_SIZE, ...holders.values());
  const rarity = (key: BlockingKey): number => idf(countOf(key), pool.size) ** (2 * WEIGHTS.factRarity);
  return keys.map((key) => ({ ...key, weight: key.weight * rarity(key) }));
}

/** A list under the automatic measure: candidates are found through their links, and ranked as a file's entities are. */
export async function searchByProfile(
  context: CallContext,
  ask: Ask<'similar'>,
  first: FirstRound,
  found: Findings,
): Promise<void> {
  const { limit, effort } = ask;
  const { pool } = first;
  const candidates = new Set<Term>();
  const rank = (name: string, offered: Term[]): void => {
    const fresh = offered.filter((term) => pool.facts.has(term) && !candidates.has(term));
    for (const term of fresh) candidates.add(term);
    const reader = readPool(context.policy, pool, ask);
    found.read = reader.read;
    found.rows = reader.rank(ask.entity, limit, [...candidates]);
    found.candidates = candidates.size;
    const entered = found.rows.filter((row) => fresh.includes(row.entity)).length;
    found.endRound({ name, offered: offered.length, scored: fresh.length, entered });
  };
  for (const note of [ESTIMATES, ...first.doubts]) found.notes.add(note);
  rank(first.stored ? 'The precomputed list' : FIRST_ROUND, first.offered);
  await found.showNamed();
  const keys = await weighByRarity(context, pool, first.keys.slice(0, MOST_KEYS * effort));
  const round = async (purpose: string, kind: string): Promise<void> => {
    const restriction = [...first.patterns, kind].join('\n');
    const size = { sample: SAMPLE * effort, limit: Math.max(CANDIDATES, 3 * limit) * effort };
    const ranked = await findCandidates(context, keys, { purpose, restriction, ...size });
    const threshold = (LEAST_SHARE / effort) * (ranked[limit + 1]?.worth ?? 0);
    const promising = ranked.filter(({ entity, worth }) => worth >= threshold && entity !== ask.entity);
    const offered = promising.map(({ entity }) => entity);
    await loadFacts(context, pool, offered, 'candidates');
    rank(purpose, offered);
  };
  await round('Shared links, the rare ones weighing most', first.kind);
  if (first.kind && found.rows.length < limit) await round('Other kinds', '');
}

import type { Term } from '../../graph/term.ts';
import { DEFAULT_LIMIT } from '../../measure/settings.ts';
import type { Comparison, Matrix } from '../../answers/answers.ts';
import type { Ask, Extent, Lens, Steering } from '../../answers/source.ts';
import { gatherEntities, loadEntities } from './fetching/entities.ts';
import { isMarked } from './fetching/fragment.ts';
import type { CandidatePool } from './fetching/link-list.ts';
import { INCOMING_SAMPLE, loadIncomingSamples } from './fetching/samples.ts';
import { withNames, readPool, readWalks, type Reader } from './measured.ts';
import type { CallContext } from './policy.ts';
import { findSimilar, poolKey } from './similar.ts';

type Asked = Lens & Steering & { list?: Extent };

const USUAL: Extent = { limit: DEFAULT_LIMIT, filters: [], effort: 1 };

/** Fetches the entities, and says of each whether it is cut. */
async function read(context: CallContext, ask: Asked, terms: Term[]): Promise<[Reader, boolean[]]> {
  const { endpoint, budget } = context;
  if (!context.policy.isProfile) {
    const parts = await gatherEntities(context, terms);
    return [readWalks(context.policy, parts), parts.map(isMarked)];
  }
  // Rarity is estimated among the first entity's candidates, so that a comparison has the score of its row.
  await endpoint.waitForPriority(budget);
  let listed: CandidatePool | undefined;
  while (!(listed = await endpoint.pools.get(poolKey(ask, terms[0], ask.list))))
    await findSimilar(context, { ...ask, ...(ask.list ?? USUAL), entity: terms[0] });
  const pool = { ...listed, facts: new Map(listed.facts) };
  await loadEntities(context, pool, terms);
  return [readPool(context.policy, pool, ask).read, terms.map(() => false)];
}

export async function compare(context: CallContext, ask: Ask<'compare'>): Promise<Comparison> {
  const [reader, cut] = await read(context, ask, [ask.a, ask.b]);
  const made = withNames(context, reader, ({ explainer, id }) =>
    explainer.compare(id(ask.a), id(ask.b), ask.rows, ask.table),
  );
  const comparison = { ...(await made), cut: cut.includes(true) };
  const incoming = comparison.table?.rows.filter(({ isIncoming }) => isIncoming) ?? [];
  if (incoming.length > 0 && !(await hasAllIncoming(context, [ask.a, ask.b, ...(ask.more ?? [])])))
    for (const row of incoming) row.isPartial = true;
  return comparison;
}

/** Only the first incoming links of an entity are fetched. The samples are in the cache by now. */
async function hasAllIncoming(context: CallContext, entities: Term[]): Promise<boolean> {
  const samples = await loadIncomingSamples(context, entities);
  return entities.every((entity) => (samples.get(entity)?.triples.length ?? Infinity) < INCOMING_SAMPLE);
}

export async function matrix(context: CallContext, ask: Ask<'matrix'>): Promise<Matrix> {
  if (ask.entities.length === 0) return { entities: [], scores: [], cut: [] };
  const [reader, cut] = await read(context, ask, ask.entities);
  return withNames(context, reader, ({ explainer, measure, id }) => ({
    entities: ask.entities.map((entity) => explainer.names.entity(id(entity))),
    scores: ask.entities.map((a) => ask.entities.map((b) => measure.score(id(a), id(b)))),
    cut,
    ...(context.policy.isProfile && { estimated: true }),
  }));
}

export async function subgraphs(context: CallContext, ask: Ask<'subgraphs'>): Promise<string> {
  const [reader, cut] = await read(context, ask, [ask.a, ask.b]);
  const { explainer, id } = reader([]);
  const warning = '# Incomplete: the endpoint could not send a neighbourhood whole.\n';
  return (cut.includes(true) ? warning : '') + explainer.subgraphs(id(ask.a), id(ask.b));
}

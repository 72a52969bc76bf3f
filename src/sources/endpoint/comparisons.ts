import type { Term } from '../../graph/term.ts';
import { DEFAULT_LIMIT } from '../../measure/settings.ts';
import type { Comparison, Matrix } from '../../answers/answers.ts';
import type { Ask, Extent, Lens, Steering } from '../../answers/source.ts';
import { gatherEntities, loadEntities } from './fetching/entities.ts';
import { isMarked } from './fetching/fragment.ts';
import type { Pool } from './fetching/link-list.ts';
import { inWords, readPool, readWalks, type Reader } from './measured.ts';
import type { Inquiry } from './policy.ts';
import { findSimilar, poolKey } from './similar.ts';

type Asked = Lens & Steering & { list?: Extent };

const USUAL: Extent = { limit: DEFAULT_LIMIT, filters: [], effort: 1 };

/** Fetches the entities, and says of each whether it is cut. */
async function read(inquiry: Inquiry, ask: Asked, terms: Term[]): Promise<[Reader, boolean[]]> {
  const { endpoint, ledger } = inquiry;
  if (!inquiry.policy.isProfile) {
    const parts = await gatherEntities(inquiry, terms);
    return [readWalks(inquiry.policy, parts), parts.map(isMarked)];
  }
  // Rarity is estimated among the first entity's candidates, so that a comparison has the score of its row.
  await endpoint.giveWay(ledger);
  let listed: Pool | undefined;
  while (!(listed = await endpoint.pools.get(poolKey(ask, terms[0], ask.list))))
    await findSimilar(inquiry, { ...ask, ...(ask.list ?? USUAL), entity: terms[0] });
  const pool = { ...listed, facts: new Map(listed.facts) };
  await loadEntities(inquiry, pool, terms);
  return [readPool(inquiry.policy, pool, ask).read, terms.map(() => false)];
}

export async function compare(inquiry: Inquiry, ask: Ask<'compare'>): Promise<Comparison> {
  const [reader, cut] = await read(inquiry, ask, [ask.a, ask.b]);
  const made = inWords(inquiry, reader, ({ explainer, id }) =>
    explainer.compare(id(ask.a), id(ask.b), ask.rows),
  );
  return { ...(await made), cut: cut.includes(true) };
}

export async function matrix(inquiry: Inquiry, ask: Ask<'matrix'>): Promise<Matrix> {
  if (ask.entities.length === 0) return { entities: [], scores: [], cut: [] };
  const [reader, cut] = await read(inquiry, ask, ask.entities);
  return inWords(inquiry, reader, ({ explainer, measure, id }) => ({
    entities: ask.entities.map((entity) => explainer.names.entity(id(entity))),
    scores: ask.entities.map((a) => ask.entities.map((b) => measure.score(id(a), id(b)))),
    cut,
    ...(inquiry.policy.isProfile && { estimated: true }),
  }));
}

export async function subgraphs(inquiry: Inquiry, ask: Ask<'subgraphs'>): Promise<string> {
  const [reader, cut] = await read(inquiry, ask, [ask.a, ask.b]);
  const { explainer, id } = reader([]);
  const warning = '# Incomplete: the endpoint could not send a neighbourhood whole.\n';
  return (cut.includes(true) ? warning : '') + explainer.subgraphs(id(ask.a), id(ask.b));
}

import { isBlank, type Term, type Triple } from '../../../graph/term.ts';
import { noiseFiltered } from '../noise.ts';
import type { CallContext } from '../policy.ts';
import { sparqlTerm, union } from '../protocol/escape.ts';
import { numberOf } from '../protocol/results.ts';
import { isAskable, listId, type ListKey, type Lists } from './link-list.ts';

const MOST_KEYS = 60;
/** How many incoming links are sampled where they were not counted. So a country costs no more than a film. */
export const INCOMING_SAMPLE = 150;

/** The first few incoming links by a property, or by any that counts. A hub's members are never downloaded. */
export function loadSamples(context: CallContext, keys: ListKey[], size: number): Promise<Lists> {
  const { endpoint, budget, policy } = context;
  const sample = ({ node, property }: ListKey, i: number): string =>
    property
      ? `SELECT DISTINCT (${i} AS ?i) ?m WHERE { ?m ${sparqlTerm(property)} ${sparqlTerm(node)} } LIMIT ${size}`
      : `SELECT DISTINCT (${i} AS ?i) ?p ?m WHERE { ${noiseFiltered(policy, `?m ?p ${sparqlTerm(node)}`, '?p')} } LIMIT ${size}`;
  return endpoint.lists.load(budget, keys.filter(isAskable), {
    keyOf: listId,
    tag: `${size} of ${keys[0]?.property ? '' : policy.noiseKey}`,
    size: () => Math.min(MOST_KEYS, Math.floor(endpoint.checked.cap / size)),
    giveUp() {},
    async run(batch, put) {
      const query = { purpose: 'The first few incoming links', isOptional: true };
      const text = `SELECT * WHERE {\n${union(batch.map(sample))}\n}`;
      const rows = await endpoint.client.select(budget, { ...query, text, canShrink: batch.length > 1 });
      batch.forEach((key, i) => {
        const own = rows.filter((row) => numberOf(row.i) === i);
        const triples = own.map(({ m, p }): Triple => [m, key.property ?? p, key.node]);
        put(key, { triples, around: [], cut: true, unsure: own.map(({ m }) => m).filter(isBlank) });
      });
    },
  });
}

/** A few incoming links of each node, by any property. */
export function loadIncomingSamples(context: CallContext, nodes: Term[]): Promise<Lists> {
  const keys = nodes.map((node) => ({ node }));
  return loadSamples(context, keys, INCOMING_SAMPLE);
}

import { isBlank, type Triple } from '../../../graph/term.ts';
import type { Inquiry } from '../policy.ts';
import { inBatches } from '../protocol/batches.ts';
import { isWritable, sparqlTerm, union } from '../protocol/escape.ts';
import { numberOf } from '../protocol/results.ts';
import { listId, type LinkList, type ListKey } from './link-list.ts';

const MOST_KEYS = 50;

/** The first few of each list of incoming links. It stands in for a hub's members, which are never downloaded. */
export async function loadSamples(
  { endpoint, ledger }: Inquiry,
  keys: Required<ListKey>[],
  size: number,
): Promise<Map<string, LinkList>> {
  const tag = `${size} of `;
  const found = await endpoint.lists.load(
    ledger,
    keys.filter(({ node, property }) => isWritable(node) && isWritable(property)),
    (key) => tag + listId(key),
    (missing, put) =>
      inBatches(
        missing,
        () => Math.min(MOST_KEYS, Math.floor(endpoint.checked.cap / size)),
        async (batch) => {
          const parts = batch.map(
            ({ node, property }, i) =>
              `SELECT DISTINCT (${i} AS ?i) ?m WHERE { ?m ${sparqlTerm(property)} ${sparqlTerm(node)} } LIMIT ${size}`,
          );
          const rows = await endpoint.client.select(ledger, {
            purpose: 'The first few incoming links',
            text: `SELECT ?i ?m WHERE {\n${union(parts)}\n}`,
            canShrink: batch.length > 1,
          });
          batch.forEach((key, i) => {
            const others = rows.filter((row) => numberOf(row.i) === i).map((row) => row.m);
            const triples = others.map((other): Triple => [other, key.property, key.node]);
            put(key, { triples, around: [], cut: true, unsure: others.filter(isBlank) });
          });
        },
      ),
  );
  return new Map([...found].map(([key, list]) => [key.slice(tag.length), list]));
}

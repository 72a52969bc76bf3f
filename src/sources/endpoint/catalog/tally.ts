import type { CallContext } from '../policy.ts';
import { BudgetSpent } from '../protocol/budget.ts';
import { numberOf, type Row } from '../protocol/results.ts';

/** Sends a query that counts only once, though the overview, the facets and each page all need its answer. */
export async function tally(
  { endpoint, budget }: CallContext,
  purpose: string,
  text: string,
): Promise<Row[]> {
  const found = await endpoint.tallies.load(budget, [text], {
    keyOf: String,
    size: () => 1,
    run: async (_, put) => put(text, await endpoint.client.select(budget, { purpose, text })),
  });
  if (!found.has(text)) throw new BudgetSpent();
  return found.get(text)!;
}

/** How many rows a SELECT has. */
export async function countRows(context: CallContext, purpose: string, select: string): Promise<number> {
  const [row] = await tally(context, purpose, `SELECT (COUNT(*) AS ?total) WHERE { ${select} }`);
  return numberOf(row?.total);
}

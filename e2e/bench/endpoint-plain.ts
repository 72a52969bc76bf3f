import { compareTerms, isLiteral, type Iri, type Term } from '../../src/graph/term.ts';
import { Endpoint } from '../../src/sources/endpoint/endpoint.ts';
import { buildFragment } from '../../src/sources/endpoint/fetching/fragment.ts';
import { gatherEntities } from '../../src/sources/endpoint/fetching/entities.ts';
import { Policy } from '../../src/sources/endpoint/policy.ts';
import { MAX_ROWS } from '../../src/sources/endpoint/protocol/complete.ts';
import { isWritable, matchEach, union } from '../../src/sources/endpoint/protocol/escape.ts';
import { BudgetSpent, Budget } from '../../src/sources/endpoint/protocol/budget.ts';
import type { Address } from '../../src/sources/endpoint/protocol/transport.ts';
import { Scoreboard } from '../../src/sources/endpoint/reversal/scoreboard.ts';
import { Target } from '../../src/sources/endpoint/reversal/target.ts';
import type { Graph } from '../../src/graph/graph.ts';
import { degree } from '../../src/graph/links.ts';
import type { Lens } from '../../src/answers/source.ts';
import { CALL, TOP, type ListedRow } from '../virtuoso/truth.ts';

// The paper's plain union reversal, for its forward steps: list everything that lies up to k links before any feature,
// then fetch and score it all. It uses Akin's own batching, and rows as large as the endpoint allows.

const NODES_A_QUERY = 1500;
const CANDIDATES_A_ROUND = 500;

/** Runs it until it is done or has sent `requests` requests. At most half of them go to listing candidates. */
export async function plainUnion(
  address: Address,
  lens: Lens,
  entity: Iri,
  requests: number,
): Promise<ListedRow[]> {
  const endpoint = new Endpoint(address);
  await endpoint.connect(CALL.signal);
  const budget = new Budget(CALL.signal, { requests: requests / 2, milliseconds: Infinity });
  const context = { endpoint, budget, policy: new Policy(endpoint, lens) };
  const [own] = await gatherEntities(context, [entity]);
  const { targetFeatures } = new Target(context.policy, buildFragment(context.policy, [own]), entity);
  const candidates = new Set<Term>();
  try {
    let level = [...targetFeatures.values()].map(({ feature }) => feature.node);
    for (let step = 0; step < context.policy.k; step++) {
      const known = candidates.size;
      for (const nodes = level.filter(isWritable); nodes.length > 0;) {
        const holders = union(
          matchEach(
            '?m',
            nodes.splice(0, NODES_A_QUERY).map((node) => [node]),
            (m) => `?y ?p ${m}`,
          ),
        );
        for (let offset = 0, count = MAX_ROWS; count === MAX_ROWS; offset += MAX_ROWS) {
          const text = `SELECT DISTINCT ?y WHERE { ${holders} } LIMIT ${MAX_ROWS} OFFSET ${offset}`;
          const rows = await endpoint.client.select(budget, { purpose: 'Candidates', text });
          for (const { y } of rows) candidates.add(y);
          count = rows.length;
        }
      }
      level = [...candidates].slice(known);
    }
  } catch (error) {
    if (!(error instanceof BudgetSpent)) throw error;
  }
  budget.extend({ requests: requests / 2 - 1, milliseconds: 0 });
  const board = new Scoreboard(context, own, TOP);
  const queue = [...candidates].filter((node) => node !== entity && !isLiteral(node)).sort(compareTerms);
  while (queue.length > 0 && budget.requestsLeft > 0) await board.add(queue.splice(0, CANDIDATES_A_ROUND));
  return board.top.map(({ entity: iri, score }) => ({ iri, score, marked: !board.isSure(iri) }));
}

/** What it would take to finish, counted on the file: the candidates, and the rows that list and describe them. */
export function plainUnionSize(graph: Graph, entity: Iri, k: number): { candidates: number; rows: number } {
  const within = (starts: number[], direction: 'out' | 'in', steps: number): number[] => {
    const { offsets, nodes } = graph[direction];
    const seen = new Uint8Array(graph.nodeCount);
    const found: number[] = [];
    for (let level = starts; steps > 0; steps--) {
      const known = found.length;
      for (const node of level)
        for (let i = offsets[node]; i < offsets[node + 1]; i++) {
          if (!seen[nodes[i]]) found.push(nodes[i]);
          seen[nodes[i]] = 1;
        }
      level = found.slice(known);
    }
    return found;
  };
  const candidates = within(within([graph.find(entity)!], 'out', k), 'in', k);
  let rows = candidates.length;
  for (const node of new Set([...candidates, ...within(candidates, 'out', k - 1)]))
    rows += degree(graph.out, node);
  return { candidates: candidates.length, rows };
}

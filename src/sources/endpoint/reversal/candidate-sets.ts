import type { Term } from '../../../graph/term.ts';
import type { Step } from '../../../measure/settings.ts';
import { canAskFor } from '../fetching/counts.ts';
import { buildFragment } from '../fetching/fragment.ts';
import { gatherEntities } from '../fetching/entities.ts';
import type { Inquiry } from '../policy.ts';
import { unlessTooHeavy } from '../protocol/faults.ts';
import { onlyIris, union } from '../protocol/escape.ts';
import { numberOf } from '../protocol/results.ts';
import type { CandidateSet } from '../../../answers/reversal-report.ts';
import { cluesAt } from './clues.ts';
import { powerset } from './descent.ts';
import { holdersOfEach } from './pools.ts';
import { Target } from './target.ts';

/** The sizes of the paper's candidate sets, the entity itself included, each counted as far as the work allows. */
export async function countCandidateSets(inquiry: Inquiry, entity: Term): Promise<CandidateSet[]> {
  // The automatic measure draws on none of them.
  if (inquiry.policy.isProfile) return [];
  const parts = await gatherEntities(inquiry, [entity]);
  const { endpoint, ledger, policy } = inquiry;
  const target = new Target(policy, buildFragment(policy, parts), entity);
  const nodes = powerset(cluesAt(target, 1, new Map()).filter(({ feature }) => canAskFor(feature)));
  const singles = nodes.flatMap(({ groups }) => (groups.length === 1 ? holdersOfEach(inquiry, groups) : []));
  const counted: CandidateSet[] = [];
  const count = async (steps: Step[], join: CandidateSet['join'], pattern: string): Promise<void> => {
    const select = `SELECT (COUNT(*) AS ?size) WHERE { SELECT DISTINCT ?y WHERE { ${pattern} ${onlyIris('?y')} } LIMIT ${endpoint.work} }`;
    const query = { purpose: 'Count candidates', isOptional: true };
    const rows = await unlessTooHeavy(endpoint.checked.marked(ledger, query, () => select));
    const size = numberOf(rows?.[0]?.size);
    counted.push({ steps, join, size, capped: !rows || size >= endpoint.work });
  };
  for (const { steps, groups } of nodes) await count(steps, 'intersection', holdersOfEach(inquiry, groups));
  if (singles.length > 1) await count(nodes[0].steps, 'union', union(singles));
  return counted;
}

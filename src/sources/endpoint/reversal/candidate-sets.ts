import type { Term } from '../../../graph/term.ts';
import type { Step } from '../../../measure/settings.ts';
import { canAskFor } from '../fetching/counts.ts';
import { buildFragment } from '../fetching/fragment.ts';
import { gatherEntities } from '../fetching/entities.ts';
import type { CallContext } from '../policy.ts';
import { unlessTooHeavy } from '../protocol/faults.ts';
import { onlyIris, union } from '../protocol/escape.ts';
import { numberOf } from '../protocol/results.ts';
import type { CandidateSet } from '../../../answers/reversal-report.ts';
import { weightedLinksAt } from './weighted-links.ts';
import { powerset } from './descent.ts';
import { holdersOfEach } from './subqueries.ts';
import { Target } from './target.ts';

/** The sizes of the paper's candidate sets, the entity itself included, each counted as far as the work allows. */
export async function countCandidateSets(context: CallContext, entity: Term): Promise<CandidateSet[]> {
  // The automatic measure draws on none of them.
  if (context.policy.isProfile) return [];
  const parts = await gatherEntities(context, [entity]);
  const { endpoint, budget, policy } = context;
  const target = new Target(policy, buildFragment(policy, parts), entity);
  const nodes = powerset(weightedLinksAt(target, 1, new Map()).filter(({ feature }) => canAskFor(feature)));
  const singles = nodes.flatMap(({ groups }) => (groups.length === 1 ? holdersOfEach(context, groups) : []));
  const counted: CandidateSet[] = [];
  const count = async (steps: Step[], join: CandidateSet['join'], pattern: string): Promise<void> => {
    const select = `SELECT (COUNT(*) AS ?size) WHERE { SELECT DISTINCT ?y WHERE { ${pattern} ${onlyIris('?y')} } LIMIT ${endpoint.work} }`;
    const query = { purpose: 'Count candidates', isOptional: true };
    const rows = await unlessTooHeavy(endpoint.checked.marked(budget, query, () => select));
    const size = numberOf(rows?.[0]?.size);
    counted.push({ steps, join, size, capped: !rows || size >= endpoint.work });
  };
  for (const { steps, groups } of nodes) await count(steps, 'intersection', holdersOfEach(context, groups));
  if (singles.length > 1) await count(nodes[0].steps, 'union', union(singles));
  return counted;
}
